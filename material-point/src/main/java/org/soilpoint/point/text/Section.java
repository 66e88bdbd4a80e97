package org.soilpoint.point.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.wording.Words;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A table of a {@link TomlDocument}; one that the file lacks reads as empty. Asking for a key makes
 * it valid, so ask for every key that the table may have.
 */
public final class Section {
  private final TomlDocument document;
  private final String path;
  private final String name;
  private final int line;
  private final boolean present;
  private final Map<String, Setting> given = new LinkedHashMap<>();
  private final Set<String> valid = new LinkedHashSet<>();
  private final Map<String, String> refusals = new HashMap<>();
  private final Map<String, List<String>> lacks = new LinkedHashMap<>();
  private boolean skipped;

  /**
   * Wraps a table.
   *
   * @param path the dotted keys that lead to it, with a final dot; empty at the top
   * @param name how messages name it
   */
  Section(TomlDocument document, String path, String name, @Nullable TomlTable table, int line) {
    this.document = document;
    this.path = path;
    this.name = name;
    this.line = line;
    this.present = table != null;
    if (table != null) {
      for (String key : table.keySet()) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        int at = position == null ? line : position.line();
        Object value = document.valueAt(table, key, table.get(List.of(key)));
        given.put(key, new Setting(document, path, key, value, at));
      }
    }
  }

  /** Tells whether the file has this table. */
  public boolean isPresent() {
    return present;
  }

  /** Returns the keys that the file gives, in order. */
  public List<String> keys() {
    return List.copyOf(given.keySet());
  }

  /** Tells whether the file gives this key, without making it valid. */
  public boolean has(String key) {
    return given.containsKey(key);
  }

  /** Returns a key's setting, which may be absent. */
  public Setting get(String key) {
    valid.add(key);
    return peek(key);
  }

  /** Returns a key's setting. If it is absent, that is an error, which ends with the advice. */
  public Setting require(String key, String advice) {
    if (!has(key)) {
      missing(List.of(key), "missing '" + key + "'; " + advice);
    }
    return get(key);
  }

  /** Returns the first of these alternatives that is given. Any other is an error. */
  public Optional<Setting> oneOf(List<String> keys) {
    valid.addAll(keys);
    List<Setting> found = keys().stream().filter(keys::contains).map(this::get).toList();
    for (int i = 1; i < found.size(); i++) {
      Setting extra = found.get(i);
      extra.error("'%s' cannot go with '%s'; keep one".formatted(extra.key(), found.get(0).key()));
    }
    return found.stream().findFirst();
  }

  /** Reports the lack of one of these keys, unless an unknown key is a misspelling of one. */
  public void missing(List<String> keys, String message) {
    valid.addAll(keys);
    lacks.put(message, keys);
  }

  /** Gives the message for a key that is not valid here, in place of the usual one. */
  public void refuse(String key, String message) {
    refusals.put(key, message);
  }

  /** Accepts all keys, where an earlier error leaves no way to tell which are valid. */
  public void skipRest() {
    skipped = true;
  }

  /** Reports an error at the table's first line. */
  public void error(String message) {
    document.error(line, message);
  }

  /** Reports a doubt at the table's first line. */
  public void warn(String message) {
    document.warn(line, message);
  }

  /** Runs an action, and reports its problems at the keys that are their subjects. */
  public <T> Optional<T> attempt(Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (InputException e) {
      for (Problem problem : e.problems()) {
        find(problem.subject()).reject(problem.message());
      }
      return Optional.empty();
    }
  }

  /**
   * Returns the setting at a dotted path, such as {@code stage.2.until}, or else the last one on
   * the way to it. Lists count from 1.
   */
  public Setting find(String dottedPath) {
    String[] steps = dottedPath.split("\\.", 2);
    return has(dottedPath) || steps.length == 1 ? peek(dottedPath) : peek(steps[0]).find(steps[1]);
  }

  /** Reports the unknown keys and the missing ones, once all tables have been read. */
  void reportKeys(List<Section> all) {
    List<String> meant = new ArrayList<>();
    given.forEach(
        (key, setting) -> {
          if (!valid.contains(key) && !skipped) {
            setting.error(describeUnknown(key, all));
            Words.nearest(key, valid).ifPresent(meant::add);
          }
        });
    lacks.forEach(
        (message, keys) -> {
          if (keys.stream().noneMatch(key -> meant.contains(key) || isMisplaced(key, all))) {
            error(message);
          }
        });
  }

  private String describeUnknown(String key, List<Section> all) {
    Collection<String> homes =
        all.stream().filter(s -> s.valid.contains(key)).map(s -> s.name).distinct().toList();
    if (!homes.isEmpty() && !homes.contains(name) && !refusals.containsKey(key)) {
      return "'" + key + "' is in the wrong place; move it to " + Words.list(homes, "or");
    }
    return refusals.getOrDefault(key, "unknown key '" + key + "'; " + Words.suggestion(key, valid));
  }

  private boolean isMisplaced(String key, List<Section> all) {
    return all.stream()
        .anyMatch(s -> s.has(key) && !s.valid.contains(key) && !s.skipped && !s.name.equals(name));
  }

  private Setting peek(String key) {
    Setting setting = given.get(key);
    return setting != null ? setting : new Setting(document, path, key, null, line);
  }
}
