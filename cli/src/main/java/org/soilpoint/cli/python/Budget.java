package org.soilpoint.cli.python;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;

/** Counts the work and memory of a run against the {@link Limits}. */
final class Budget {
  // Estimated bytes. A reference leaves room for its list to grow; an item is also a new number.
  static final int REFERENCE = 16;
  static final int ITEM = 32;
  static final int OBJECT = 64;

  private long steps;
  private long bytes;

  void work(long count) {
    if (count > Limits.STEPS - steps) {
      throw new ScriptError(
          0,
          "the file takes more than the limit of "
              + Limits.STEPS
              + " steps; shorten its loops or split it");
    }
    steps += Math.max(0, count);
  }

  void allocate(long count, int size) {
    if (count > (Limits.MEMORY - bytes) / size) {
      throw new ScriptError(
          0,
          "the file's lists, strings and tables pass the memory limit of "
              + (Limits.MEMORY >> 20)
              + " MB; shorten them or split the file");
    }
    bytes += Math.max(0, count) * size;
  }

  /** Pays for characters that are about to be written. */
  void characters(long count) {
    allocate(count, 4); // two bytes each, in a builder and then in the string
  }

  Text text(String value) {
    allocate(1, OBJECT);
    characters(value.length());
    return new Text(value);
  }

  /** Makes an empty list or tuple. */
  Sequence sequence(boolean isList) {
    allocate(1, OBJECT);
    return new Sequence(new ArrayList<>(0), isList);
  }

  /** Makes a list or tuple of values that have been paid for. */
  Sequence copy(List<Value> items, boolean isList) {
    Sequence result = sequence(isList);
    addAll(result, items);
    return result;
  }

  void add(Sequence to, Value item) {
    allocate(1, ITEM);
    to.items().add(item);
  }

  void addAll(Sequence to, List<Value> items) {
    allocate(items.size(), REFERENCE);
    to.items().addAll(items);
  }

  Dict dict() {
    allocate(3, OBJECT);
    return new Dict();
  }

  /** Sets an entry, whose key has been through {@link Comparison#key}; a line of 0 is unknown. */
  void put(Dict to, Value key, Value value, int line) {
    work(1);
    if (to.entries().put(key, value) == null) {
      allocate(line > 0 ? 3 : 2, OBJECT);
    }
    if (line > 0) {
      to.lines().put(key, line);
    }
    if (to.entries().size() > Limits.KEYS) {
      throw new ScriptError(0, "a dict passes the limit of " + Limits.KEYS + " keys");
    }
  }

  void putAll(Dict to, Dict from) {
    from.entries().forEach((key, value) -> put(to, key, value, from.lines().getOrDefault(key, 0)));
  }

  /** Pays for a visit to a value that lies {@code depth} containers deep. */
  void visit(int depth) {
    work(1);
    if (depth > Limits.NESTING) {
      throw new ScriptError(
          0,
          "a list or dict contains itself, or is nested beyond the limit of "
              + Limits.NESTING
              + " levels");
    }
  }
}
