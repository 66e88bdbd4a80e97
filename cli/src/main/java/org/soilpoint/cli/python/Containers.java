package org.soilpoint.cli.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Host;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.None;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/** Items, slices and operators of lists, tuples, strings and dicts. */
final class Containers {
  private final Budget budget;
  private final Comparison comparison;

  Containers(Budget budget) {
    this.budget = budget;
    comparison = new Comparison(budget);
  }

  /** What a loop visits. For a list this is the list itself, not a copy. */
  List<Value> items(Value value) {
    if (value instanceof Sequence sequence) {
      return sequence.items();
    } else if (value instanceof Dict dict) {
      return budget.copy(List.copyOf(dict.entries().keySet()), true).items();
    }
    Sequence letters = budget.sequence(true);
    for (int i = 0; i < Values.length(value); i++) {
      budget.add(letters, item(value, new Int(i)));
    }
    return letters.items();
  }

  static int position(Value index, int size) {
    long i = Values.integer(index);
    if (i < -size || i >= size) {
      throw new ScriptError(0, "index " + i + " is out of range: there are " + size + " items");
    }
    return (int) (i < 0 ? i + size : i);
  }

  Value item(Value owner, Value index) {
    if (owner instanceof Unknown || index instanceof Unknown) {
      return owner instanceof Unknown ? owner : index;
    } else if (owner instanceof Host host) {
      return host.item(index);
    } else if (owner instanceof Dict dict) {
      Value value = dict.entries().get(comparison.key(index));
      if (value == null) {
        throw new ScriptError(
            0, "the dict has no key " + Values.quote(new Printer(budget).str(index)));
      }
      return value;
    }
    int i = position(index, Values.length(owner));
    return owner instanceof Text text
        ? budget.text(text.value().substring(i, i + 1))
        : items(owner).get(i);
  }

  void set(Value owner, Value index, Value value, int line) {
    if (owner instanceof Dict dict) {
      budget.put(dict, comparison.key(index), value, line);
    } else if (!(owner instanceof Unknown)) {
      List<Value> items = changeable(owner);
      budget.allocate(1, Budget.ITEM);
      items.set(position(index, items.size()), value);
    }
  }

  /** Adds a dict or a list of pairs, then keywords, as {@code dict.update} does. */
  void update(Dict target, List<Value> sources, Dict keywords) {
    for (Value source : sources) {
      if (source instanceof Dict dict) {
        budget.putAll(target, dict);
        continue;
      }
      for (Value pair : items(source)) {
        if (Values.length(pair) != 2) {
          throw Values.expected("a pair of a key and a value", pair);
        }
        set(target, items(pair).get(0), items(pair).get(1), 0);
      }
    }
    budget.putAll(target, keywords);
  }

  Value remove(Value owner, Value index) {
    Value removed = item(owner, index);
    if (owner instanceof Dict dict) {
      dict.entries().remove(comparison.key(index));
      dict.lines().remove(comparison.key(index));
    } else if (!(owner instanceof Unknown)) {
      List<Value> items = changeable(owner);
      int i = position(index, items.size());
      budget.work((items.size() - i) / 16);
      items.remove(i);
    }
    return removed;
  }

  private static List<Value> changeable(Value owner) {
    if (owner instanceof Sequence list && list.isList()) {
      return list.items();
    }
    throw Values.expected("a list or dict to change", owner);
  }

  Value slice(Value owner, Value start, Value stop, Value stride) {
    Optional<Value> unknown = Values.unknown(List.of(owner, start, stop, stride));
    if (unknown.isPresent()) {
      return unknown.get();
    }
    if (!(owner instanceof Sequence || owner instanceof Text)) {
      throw Values.expected("a list, tuple or string to slice", owner);
    }
    int size = Values.length(owner);
    long step = stride instanceof None ? 1 : Values.integer(stride);
    long low = step < 0 ? -1 : 0;
    long high = size + low;
    List<Value> places =
        new Range(
            bound(start, step < 0 ? high : low, low, size),
            bound(stop, step < 0 ? low : high, low, size),
            step);
    budget.work(places.size());
    budget.allocate(places.size(), Budget.REFERENCE);
    IntStream indices = places.stream().mapToInt(place -> (int) Values.integer(place));
    if (owner instanceof Sequence sequence) {
      Sequence result = budget.sequence(sequence.isList());
      indices.forEach(i -> result.items().add(sequence.items().get(i)));
      return result;
    }
    StringBuilder result = new StringBuilder();
    indices.forEach(i -> result.append(Values.string(owner).charAt(i)));
    return budget.text(result.toString());
  }

  /** Brings an end of a slice within a sequence. */
  static long bound(Value given, long absent, long low, int size) {
    if (given instanceof None) {
      return absent;
    }
    long i = Values.integer(given);
    return Math.max(low, Math.min(size + low, i < 0 ? i + size : i));
  }

  /** Applies an arithmetic operator to any two values. */
  Value apply(String operator, Value a, Value b) {
    if (Values.isNumber(a) && Values.isNumber(b)) {
      return Numbers.apply(operator, a, b);
    } else if (a instanceof Unknown || b instanceof Unknown) {
      return a instanceof Unknown ? a : b;
    } else if (operator.equals("%") && a instanceof Text format) {
      return new Formats(budget).percent(format.value(), b);
    } else if (operator.equals("+") && a instanceof Text x && b instanceof Text y) {
      budget.allocate(Budget.ITEM + x.value().length() + y.value().length(), 2);
      return new Text(x.value() + y.value());
    } else if (operator.equals("+")
        && a instanceof Sequence x
        && b instanceof Sequence y
        && x.isList() == y.isList()) {
      Sequence result = budget.copy(x.items(), x.isList());
      budget.addAll(result, y.items());
      return result;
    } else if (operator.equals("*")
        && Values.isInteger(b)
        && (a instanceof Text || a instanceof Sequence)) {
      return repeat(
          a,
          Values.length(a) == 0
              ? 0
              : (int) Math.max(0, Math.min(Integer.MAX_VALUE, Values.integer(b))));
    } else if (operator.equals("*") && Values.isInteger(a)) {
      return apply(operator, b, a);
    }
    throw new ScriptError(
        0,
        "cannot apply '" + operator + "' to " + Values.describe(a) + " and " + Values.describe(b));
  }

  private Value repeat(Value value, int times) {
    long size = (long) times * Values.length(value);
    budget.allocate(size + Budget.ITEM, Budget.REFERENCE);
    if (value instanceof Sequence sequence) {
      budget.work(size);
      List<Value> items = new ArrayList<>((int) size);
      for (int i = 0; i < times; i++) {
        items.addAll(sequence.items());
      }
      return new Sequence(items, sequence.isList());
    }
    return new Text(Values.string(value).repeat(times));
  }
}
