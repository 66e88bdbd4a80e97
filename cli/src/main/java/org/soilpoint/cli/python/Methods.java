package org.soilpoint.cli.python;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Host;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.None;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/** The methods of lists, tuples, dicts and strings. */
final class Methods {
  private static final Pattern WORD = Pattern.compile("\\S+");

  private final Budget budget;
  private final Containers containers;
  private final Comparison comparison;

  Methods(Budget budget) {
    this.budget = budget;
    containers = new Containers(budget);
    comparison = new Comparison(budget);
  }

  Value attribute(Value owner, String name) {
    if (owner instanceof Host host) {
      return host.attribute(name);
    } else if (owner instanceof Unknown unknown) {
      return unknown.origin().length() > Limits.WIDTH
          ? owner
          : new Unknown(budget.text(unknown.origin() + "." + name).value());
    } else if (owner instanceof Sequence sequence) {
      return ofSequence(sequence, name);
    } else if (owner instanceof Dict dict) {
      return ofDict(dict, name);
    } else if (owner instanceof Text text) {
      return ofText(text, name);
    }
    throw missing(owner, name);
  }

  private static ScriptError missing(Value owner, String name) {
    return new ScriptError(
        0,
        Values.describe(owner)
            + " has no attribute "
            + Values.quote(name)
            + " that soilpoint supports");
  }

  /** A method that changes its owner, and so may not be skipped for an unknown argument. */
  private static Builtin action(
      String name, int fewest, int most, Set<String> options, BiConsumer<List<Value>, Dict> body) {
    return new Builtin(
        name,
        fewest,
        most,
        options,
        false,
        (a, k) -> {
          body.accept(a, k);
          return None.NONE;
        });
  }

  /** Adds items to a list. An unknown source leaves an unknown item, so that it is not lost. */
  void extend(Sequence list, Value source) {
    budget.addAll(list, source instanceof Unknown ? List.of(source) : containers.items(source));
  }

  private Value ofSequence(Sequence owner, String name) {
    List<Value> items = owner.items();
    if (!owner.isList() && !name.equals("index") && !name.equals("count")) {
      throw missing(owner, name);
    }
    return switch (name) {
      case "append" -> action(name, 1, 1, Set.of(), (a, k) -> budget.add(owner, a.get(0)));
      case "extend" -> action(name, 1, 1, Set.of(), (a, k) -> extend(owner, a.get(0)));
      case "insert" ->
          action(
              name,
              2,
              2,
              Set.of(),
              (a, k) -> {
                budget.work(items.size() / 16);
                budget.allocate(1, Budget.ITEM);
                items.add((int) Containers.bound(a.get(0), 0, 0, items.size()), a.get(1));
              });
      case "remove" ->
          action(name, 1, 1, Set.of(), (a, k) -> containers.remove(owner, index(items, a.get(0))));
      case "reverse" ->
          action(
              name,
              0,
              0,
              Set.of(),
              (a, k) -> {
                budget.work(items.size());
                Collections.reverse(items);
              });
      case "sort" ->
          action(
              name,
              0,
              0,
              Set.of("reverse"),
              (a, k) ->
                  comparison.sort(items, Values.truth(Builtin.option(k, "reverse", None.NONE))));
      case "pop" ->
          new Builtin(
              name,
              0,
              1,
              Set.of(),
              false,
              (a, k) -> containers.remove(owner, Builtin.optional(a, 0, new Int(-1))));
      case "copy" -> Builtin.of(name, 0, 0, a -> budget.copy(items, true));
      case "index" -> Builtin.of(name, 1, 1, a -> index(items, a.get(0)));
      case "count" ->
          Builtin.of(
              name,
              1,
              1,
              a ->
                  new Int(
                      items.stream()
                          .filter(item -> comparison.test("==", item, a.get(0)))
                          .count()));
      default -> throw missing(owner, name);
    };
  }

  private Value index(List<Value> items, Value item) {
    int index = comparison.indexOf(items, item);
    if (index < 0) {
      throw new ScriptError(0, "the value is not in the list");
    }
    return new Int(index);
  }

  private Value ofDict(Dict owner, String name) {
    Map<Value, Value> entries = owner.entries();
    return switch (name) {
      case "keys", "iterkeys" ->
          Builtin.of(name, 0, 0, a -> new Sequence(containers.items(owner), true));
      case "values", "itervalues" ->
          Builtin.of(name, 0, 0, a -> budget.copy(List.copyOf(entries.values()), true));
      case "items", "iteritems" ->
          Builtin.of(
              name,
              0,
              0,
              a -> {
                Sequence pairs = budget.sequence(true);
                entries.forEach(
                    (key, value) -> budget.add(pairs, budget.copy(List.of(key, value), false)));
                return pairs;
              });
      case "get" ->
          Builtin.of(
              name,
              1,
              2,
              a ->
                  entries.getOrDefault(
                      comparison.key(a.get(0)), Builtin.optional(a, 1, None.NONE)));
      case "has_key" ->
          Builtin.of(name, 1, 1, a -> new Bool(comparison.test("in", a.get(0), owner)));
      case "pop" ->
          new Builtin(
              name,
              1,
              2,
              Set.of(),
              false,
              (a, k) ->
                  comparison.test("in", a.get(0), owner) || a.size() == 1
                      ? containers.remove(owner, a.get(0))
                      : a.get(1));
      case "update" -> action(name, 0, 1, Set.of("*"), (a, k) -> containers.update(owner, a, k));
      case "copy" ->
          Builtin.of(
              name,
              0,
              0,
              a -> {
                Dict copy = budget.dict();
                budget.putAll(copy, owner);
                return copy;
              });
      default -> throw missing(owner, name);
    };
  }

  private Value ofText(Text owner, String name) {
    String text = owner.value();
    budget.work(text.length() / 16);
    return switch (name) {
      case "format" ->
          new Builtin(
              name,
              0,
              Builtin.ANY,
              Set.of("*"),
              true,
              (a, k) -> new Formats(budget).format(text, a, k));
      case "upper" -> Builtin.of(name, 0, 0, a -> budget.text(text.toUpperCase(Locale.ROOT)));
      case "lower" -> Builtin.of(name, 0, 0, a -> budget.text(text.toLowerCase(Locale.ROOT)));
      case "strip" -> Builtin.of(name, 0, 0, a -> budget.text(text.strip()));
      case "lstrip" -> Builtin.of(name, 0, 0, a -> budget.text(text.stripLeading()));
      case "rstrip" -> Builtin.of(name, 0, 0, a -> budget.text(text.stripTrailing()));
      case "startswith" ->
          Builtin.of(name, 1, 1, a -> new Bool(text.startsWith(Values.string(a.get(0)))));
      case "endswith" ->
          Builtin.of(name, 1, 1, a -> new Bool(text.endsWith(Values.string(a.get(0)))));
      case "zfill" ->
          Builtin.of(
              name,
              1,
              1,
              a -> {
                int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
                Value zeros =
                    containers.apply(
                        "*", new Text("0"), Numbers.apply("-", a.get(0), new Int(text.length())));
                return budget.text(
                    text.substring(0, sign) + Values.string(zeros) + text.substring(sign));
              });
      case "join" -> Builtin.of(name, 1, 1, a -> join(text, containers.items(a.get(0))));
      case "split" ->
          Builtin.of(
              name, 0, 1, a -> a.isEmpty() ? words(text) : split(text, Values.string(a.get(0))));
      case "replace" ->
          Builtin.of(
              name,
              2,
              2,
              a -> join(Values.string(a.get(1)), split(text, Values.string(a.get(0))).items()));
      default -> throw missing(owner, name);
    };
  }

  Value join(String separator, List<Value> parts) {
    budget.work(parts.size());
    return Values.unknown(parts)
        .orElseGet(
            () -> {
              budget.characters(
                  Budget.ITEM
                      + parts.stream()
                          .mapToLong(
                              part -> (long) Values.string(part).length() + separator.length())
                          .sum());
              return new Text(parts.stream().map(Values::string).collect(joining(separator)));
            });
  }

  private Sequence words(String text) {
    Sequence words = budget.sequence(true);
    budget.work(text.length());
    WORD.matcher(text).results().forEach(word -> budget.add(words, budget.text(word.group())));
    return words;
  }

  private Sequence split(String text, String separator) {
    if (separator.isEmpty()) {
      throw new ScriptError(0, "the string to look for is empty");
    }
    Sequence parts = budget.sequence(true);
    int at = 0;
    for (int next = comparison.find(text, separator, 0);
        next >= 0;
        next = comparison.find(text, separator, at)) {
      budget.add(parts, budget.text(text.substring(at, next)));
      at = next + separator.length();
    }
    budget.add(parts, budget.text(text.substring(at)));
    return parts;
  }
}
