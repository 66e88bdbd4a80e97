package org.soilpoint.cli.python;

import java.util.List;
import java.util.Map;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Real;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/** Equality, order and membership, bounded in depth and work. */
final class Comparison {
  private final Budget budget;

  Comparison(Budget budget) {
    this.budget = budget;
  }

  boolean test(String operator, Value a, Value b) {
    return switch (operator) {
      case "==" -> equal(a, b, 0);
      case "!=", "<>" -> !equal(a, b, 0);
      case "is" -> identical(a, b);
      case "is not" -> !identical(a, b);
      case "in" -> contains(b, a);
      case "not in" -> !contains(b, a);
      case "<" -> order(a, b, 0) < 0;
      case "<=" -> order(a, b, 0) <= 0;
      case ">" -> order(a, b, 0) > 0;
      default -> order(a, b, 0) >= 0;
    };
  }

  private boolean identical(Value a, Value b) {
    return (a instanceof Sequence || a instanceof Dict)
        ? same(a, b)
        : a.getClass() == b.getClass() && equal(a, b, 0);
  }

  private boolean contains(Value container, Value item) {
    if (container instanceof Text text) {
      return find(text.value(), Values.string(item), 0) >= 0;
    } else if (container instanceof Dict dict) {
      return dict.entries().containsKey(key(item));
    } else if (container instanceof Sequence sequence) {
      return indexOf(sequence.items(), item) >= 0;
    }
    throw Values.expected("a list, tuple, string or dict after 'in'", container);
  }

  int find(String text, String part, int from) {
    for (int at = from; at + part.length() <= text.length(); at++) {
      budget.work(1 + part.length() / 16);
      if (text.startsWith(part, at)) {
        return at;
      }
    }
    return -1;
  }

  int indexOf(List<Value> items, Value item) {
    for (int i = 0; i < items.size(); i++) {
      if (equal(items.get(i), item, 0)) {
        return i;
      }
    }
    return -1;
  }

  private boolean equal(Value a, Value b, int depth) {
    budget.visit(depth);
    if (a instanceof Unknown || b instanceof Unknown) {
      throw Values.expected("a value to compare", a instanceof Unknown ? a : b);
    } else if ((Values.isNumber(a) && Values.isNumber(b))
        || (a instanceof Text && b instanceof Text)) {
      return order(a, b, depth) == 0;
    } else if (a instanceof Sequence x && b instanceof Sequence y) {
      return x.isList() == y.isList()
          && x.items().size() == y.items().size()
          && difference(x, y, depth) == x.items().size();
    } else if (a instanceof Dict x && b instanceof Dict y) {
      for (Map.Entry<Value, Value> entry : x.entries().entrySet()) {
        Value other = y.entries().get(key(entry.getKey()));
        if (other == null || !equal(entry.getValue(), other, depth + 1)) {
          return false;
        }
      }
      return x.entries().size() == y.entries().size();
    }
    return same(a, b);
  }

  private static boolean same(Object a, Object b) {
    return a == b;
  }

  /** The first place where two sequences differ, or where one ends. */
  private int difference(Sequence x, Sequence y, int depth) {
    int i = 0;
    while (i < x.items().size()
        && i < y.items().size()
        && equal(x.items().get(i), y.items().get(i), depth + 1)) {
      i++;
    }
    return i;
  }

  /** Negative, zero or positive; NaN if either is. */
  private double order(Value a, Value b, int depth) {
    budget.visit(depth);
    if (Values.isInteger(a) && Values.isInteger(b)) {
      return Long.compare(Values.integer(a), Values.integer(b));
    } else if (Values.isNumber(a) && Values.isNumber(b)) {
      return Values.real(a) == Values.real(b) ? 0 : Values.real(a) - Values.real(b);
    } else if (a instanceof Text x && b instanceof Text y) {
      budget.work(x.value().length() / 16);
      return x.value().compareTo(y.value());
    } else if (a instanceof Sequence x && b instanceof Sequence y && x.isList() == y.isList()) {
      int i = difference(x, y, depth);
      return i < x.items().size() && i < y.items().size()
          ? order(x.items().get(i), y.items().get(i), depth + 1)
          : x.items().size() - y.items().size();
    }
    throw new ScriptError(0, "cannot order " + Values.describe(a) + " and " + Values.describe(b));
  }

  void sort(List<Value> items, boolean reverse) {
    try {
      items.sort((a, b) -> (int) Math.signum(order(a, b, 0)) * (reverse ? -1 : 1));
    } catch (IllegalArgumentException e) {
      throw new ScriptError(0, "cannot sort a list that holds nan");
    }
  }

  /** Gives the form of a value as a key of a dict, in which 1, 1.0 and True are one. */
  Value key(Value value) {
    return key(value, 0);
  }

  private Value key(Value value, int depth) {
    budget.visit(depth);
    if (value instanceof Sequence tuple && !tuple.isList()) {
      Sequence result = budget.sequence(false);
      for (Value item : tuple.items()) {
        budget.add(result, key(item, depth + 1));
      }
      return result;
    } else if (value instanceof Sequence || value instanceof Dict || value instanceof Unknown) {
      throw Values.expected("a string, number or tuple as a key", value);
    } else if (value instanceof Text text) {
      budget.work(text.value().length() / 16);
    }
    boolean whole = value instanceof Bool || (value instanceof Real real && real.value() % 1 == 0);
    return whole ? Numbers.whole(Values.real(value)) : value;
  }
}
