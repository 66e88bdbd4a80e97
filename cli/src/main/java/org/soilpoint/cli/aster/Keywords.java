package org.soilpoint.cli.aster;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;
import org.soilpoint.wording.Words;

/**
 * The keywords of a command or of one of its groups. Each must be read, ignored or refused; {@link
 * #finish} refuses the rest. A keyword that is None is absent, and one value is a list of one.
 */
final class Keywords {
  private final String name;
  private final int line;
  private final Map<String, Value> values = new LinkedHashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final Map<String, List<Keywords>> groups = new LinkedHashMap<>();

  Keywords(String name, Value.Dict given, int line) {
    this.name = name;
    this.line = line;
    given
        .entries()
        .forEach(
            (key, value) -> {
              if (!(key instanceof Value.Text word)) {
                throw new ScriptError(line, name + ": a keyword must be a name");
              } else if (value != Value.None.NONE) {
                values.put(word.value(), value);
                lines.put(word.value(), given.lines().getOrDefault(key, line));
              }
            });
  }

  int line() {
    return line;
  }

  /** Returns the keywords that are given, in order. */
  List<String> keys() {
    return List.copyOf(values.keySet());
  }

  /** Tells whether a keyword is given, and makes it a known one. */
  boolean has(String key) {
    known.add(key);
    return values.containsKey(key);
  }

  /** Returns a keyword's value as it was given. */
  Value raw(String key) {
    if (!has(key)) {
      Optional<String> slip =
          values.keySet().stream()
              .filter(
                  other ->
                      !known.contains(other)
                          && other.length() >= key.length() - 1
                          && other.length() <= key.length() + 1
                          && Words.nearest(other, List.of(key)).isPresent())
              .findFirst();
      throw new ScriptError(
          line,
          name
              + " needs "
              + key
              + slip.map(other -> "; is " + other + " a slip for it?").orElse(""));
    }
    return requireNonNull(values.get(key));
  }

  /** Returns a required keyword's values. */
  List<Value> values(String key) {
    List<Value> all = raw(key) instanceof Value.Sequence list ? list.items() : List.of(raw(key));
    for (Value value : all) {
      if (value instanceof Value.Unknown unknown) {
        throw error(
            key,
            "comes from "
                + unknown.origin()
                + ", which soilpoint does not have; write the values, or use math");
      }
    }
    return all;
  }

  Value value(String key) {
    List<Value> all = values(key);
    if (all.size() != 1) {
      throw error(key, "has " + all.size() + " values, expected one");
    }
    return all.get(0);
  }

  double real(String key) {
    return real(key, value(key));
  }

  double real(String key, double otherwise) {
    return has(key) ? real(key) : otherwise;
  }

  double[] reals(String key) {
    return values(key).stream().mapToDouble(value -> real(key, value)).toArray();
  }

  int integer(String key) {
    return integer(key, value(key));
  }

  int integer(String key, int otherwise) {
    return has(key) ? integer(key) : otherwise;
  }

  int[] integers(String key) {
    return values(key).stream().mapToInt(value -> integer(key, value)).toArray();
  }

  /** Returns a string without its trailing blanks. */
  String text(String key) {
    return text(key, value(key));
  }

  List<String> texts(String key) {
    return values(key).stream().map(value -> text(key, value)).toList();
  }

  /** Returns one of the options; the first, if the keyword is absent. */
  String choice(String key, String... options) {
    String word = has(key) ? text(key) : options[0];
    if (!List.of(options).contains(word)) {
      throw error(
          key, "= '" + word + "' is not supported; expected " + Words.list(List.of(options), "or"));
    }
    return word;
  }

  /**
   * Returns the result of an earlier command.
   *
   * @param expected what it should be, as in "a table"
   */
  <T> T result(String key, Class<T> type, String expected) {
    Value value = value(key);
    if (!type.isInstance(value)) {
      throw error(key, "must be " + expected);
    }
    return type.cast(value);
  }

  /** Returns the groups of a keyword; none if it is absent. */
  List<Keywords> groups(String key) {
    if (!has(key)) {
      return List.of();
    }
    return groups.computeIfAbsent(
        key,
        any ->
            values(key).stream()
                .map(
                    value -> {
                      if (!(value instanceof Value.Dict dict)) {
                        throw error(key, "must be a group, as in " + key + "=_F(...)");
                      }
                      return new Keywords(name + "/" + key, dict, lineOf(key));
                    })
                .toList());
  }

  /** Returns the one group of a keyword; an empty one if it is absent. */
  Keywords group(String key) {
    List<Keywords> all = groups(key);
    if (all.size() > 1) {
      throw error(key, "has " + all.size() + " groups, expected one");
    }
    return all.isEmpty() ? new Keywords(name + "/" + key, new Value.Dict(), line) : all.get(0);
  }

  /** Returns which of these alternatives is given; exactly one must be. */
  String oneOf(String... keys) {
    List<String> given = Stream.of(keys).filter(this::has).toList();
    if (given.size() != 1) {
      throw new ScriptError(
          given.isEmpty() ? line : lineOf(given.get(1)),
          name + " takes exactly one of " + Words.list(List.of(keys), "and"));
    }
    return given.get(0);
  }

  /** Accepts the keywords that match these patterns, whatever they hold. */
  void ignore(String... patterns) {
    for (String pattern : patterns) {
      values.keySet().stream().filter(key -> key.matches(pattern)).forEach(known::add);
    }
  }

  /** Refuses a keyword if it is given. */
  void refuse(String key, String reason) {
    if (values.containsKey(key)) {
      throw error(key, "is not supported: " + reason);
    }
  }

  /** Returns a fault at a keyword's line. The message follows its name. */
  ScriptError error(String key, String message) {
    return new ScriptError(lineOf(key), name + ": " + key + " " + message);
  }

  /** Refuses any keyword that nobody asked for, here or in the groups that were read. */
  void finish() {
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        throw error(
            key, "is not a keyword that soilpoint knows here; " + Words.suggestion(key, known));
      }
    }
    groups.values().forEach(all -> all.forEach(Keywords::finish));
  }

  private int lineOf(String key) {
    return lines.getOrDefault(key, line);
  }

  private double real(String key, Value value) {
    double number = Cells.number(value);
    if (!Double.isFinite(number)) {
      throw error(key, "must be a finite number");
    }
    return number;
  }

  private int integer(String key, Value value) {
    double number = real(key, value);
    if (number != (int) number) {
      throw error(
          key,
          "= " + Words.number(number) + ", expected a whole number under two thousand million");
    }
    return (int) number;
  }

  private String text(String key, Value value) {
    if (!(value instanceof Value.Text text)) {
      throw error(key, "must be a string");
    }
    return text.value().stripTrailing();
  }
}
