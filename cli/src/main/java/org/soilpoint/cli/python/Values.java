package org.soilpoint.cli.python;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Host;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.None;
import org.soilpoint.cli.python.Value.Real;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/** Conversions of values, with the messages for those that fail. */
final class Values {
  private static final int QUOTED = 60;

  private Values() {}

  /** Shows a text in a message: short, and in ASCII. */
  static String quote(String text) {
    StringBuilder out = new StringBuilder("'");
    text.chars()
        .limit(QUOTED)
        .forEach(
            c ->
                out.append(
                    c >= ' ' && c <= '~'
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\u%04x", c)));
    return out + (text.length() > QUOTED ? "...'" : "'");
  }

  static String describe(Value value) {
    if (value instanceof Host host) {
      return host.describe();
    } else if (value instanceof Sequence sequence) {
      return sequence.isList() ? "a list" : "a tuple";
    } else if (value instanceof Unknown unknown) {
      return "a value from " + quote(unknown.origin()) + ", which soilpoint does not have";
    } else if (isInteger(value)) {
      return "an integer";
    }
    return value instanceof Real
        ? "a float"
        : value instanceof Text ? "a string" : value instanceof Dict ? "a dict" : "None";
  }

  static ScriptError expected(String what, Value found) {
    return new ScriptError(0, "expected " + what + ", found " + describe(found));
  }

  static boolean isInteger(Value value) {
    return value instanceof Int || value instanceof Bool;
  }

  static boolean isNumber(Value value) {
    return value instanceof Real || isInteger(value);
  }

  static long integer(Value value) {
    if (value instanceof Int whole) {
      return whole.value();
    } else if (value instanceof Bool bool) {
      return bool.value() ? 1 : 0;
    }
    throw expected("an integer", value);
  }

  static double real(Value value) {
    if (!isNumber(value)) {
      throw expected("a number", value);
    }
    return value instanceof Real real ? real.value() : (double) integer(value);
  }

  static String string(Value value) {
    if (value instanceof Text text) {
      return text.value();
    }
    throw expected("a string", value);
  }

  static Dict dict(Value value) {
    if (value instanceof Dict dict) {
      return dict;
    }
    throw expected("a dict", value);
  }

  static int length(Value value) {
    if (value instanceof Sequence sequence) {
      return sequence.items().size();
    } else if (value instanceof Text text) {
      return text.value().length();
    } else if (value instanceof Dict dict) {
      return dict.entries().size();
    }
    throw expected("a list, tuple, string or dict", value);
  }

  static boolean truth(Value value) {
    if (value instanceof Unknown) {
      throw expected("a condition", value);
    }
    return isNumber(value)
        ? real(value) != 0
        : !(value instanceof None) && (value instanceof Host || length(value) > 0);
  }

  static Optional<Value> unknown(Collection<Value> values) {
    return values.stream().filter(Unknown.class::isInstance).findFirst();
  }
}
