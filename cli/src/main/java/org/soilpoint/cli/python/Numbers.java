package org.soilpoint.cli.python;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.Real;

/** Python's arithmetic on numbers. */
final class Numbers {
  private Numbers() {}

  static Value literal(String source, int line) {
    String text = source.replace("_", "").toLowerCase(Locale.ROOT);
    text = text.endsWith("l") ? text.substring(0, text.length() - 1) : text;
    try {
      if (text.startsWith("0x")) {
        return whole(new BigInteger(text.substring(2), 16));
      }
      if (text.contains(".") || text.contains("e")) {
        return new Real(Double.parseDouble(text));
      }
      return whole(new BigInteger(text, text.startsWith("0") ? 8 : 10)); // Python 2's octal
    } catch (NumberFormatException e) {
      throw new ScriptError(
          line, Values.quote(source) + " is not a number; remove its leading zero");
    } catch (ScriptError e) {
      throw e.at(line);
    }
  }

  static Value whole(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? new Int(value.longValue())
        : bounded(value.doubleValue());
  }

  /** Drops the fraction. */
  static Value whole(double value) {
    return Math.abs(value) < 0x1p63 ? new Int((long) value) : bounded(value);
  }

  private static Real bounded(double value) {
    if (Math.abs(value) <= Limits.MAGNITUDE) {
      return new Real(value);
    }
    throw new ScriptError(
        0,
        Double.isNaN(value)
            ? "the result is not a real number"
            : "the result is beyond the limit of 1.8e308");
  }

  static Value apply(String operator, Value left, Value right) {
    double x = Values.real(left);
    double y = Values.real(right);
    if (operator.equals("**") ? x == 0 && y < 0 : y == 0 && "//%".contains(operator)) {
      throw new ScriptError(0, "division by zero");
    }
    if (Values.isInteger(left)
        && Values.isInteger(right)
        && !operator.equals("/")
        && !(operator.equals("**") && y < 0)) {
      try {
        Value result = integers(operator, Values.integer(left), Values.integer(right));
        boolean logical = left instanceof Bool && right instanceof Bool && "&|^".contains(operator);
        return logical ? new Bool(Values.truth(result)) : result;
      } catch (ArithmeticException beyond64Bits) {
        return reals(operator, x, y);
      }
    }
    return reals(operator, x, y);
  }

  private static Value integers(String operator, long a, long b) {
    return switch (operator) {
      case "+" -> new Int(Math.addExact(a, b));
      case "-" -> new Int(Math.subtractExact(a, b));
      case "*" -> new Int(Math.multiplyExact(a, b));
      case "//" -> new Int(b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b));
      case "%" -> new Int(Math.floorMod(a, b));
      case "&" -> new Int(a & b);
      case "|" -> new Int(a | b);
      case "^" -> new Int(a ^ b);
      default -> power(a, b);
    };
  }

  private static Value power(long base, long exponent) {
    if (base >= -1 && base <= 1) {
      return new Int(exponent == 0 ? 1 : exponent % 2 == 0 ? base * base : base);
    }
    Real estimate = bounded(Math.pow((double) base, (double) exponent));
    return Math.abs(estimate.value()) > 0x1p63
        ? estimate
        : whole(BigInteger.valueOf(base).pow((int) exponent));
  }

  private static Value reals(String operator, double x, double y) {
    return switch (operator) {
      case "+" -> new Real(x + y);
      case "-" -> new Real(x - y);
      case "*" -> new Real(x * y);
      case "/" -> new Real(x / y);
      case "//" -> new Real(Math.rint((x - modulo(x, y)) / y));
      case "%" -> new Real(modulo(x, y));
      case "**" ->
          Double.isFinite(x) && Double.isFinite(y)
              ? bounded(Math.pow(x, y))
              : new Real(Math.pow(x, y));
      default ->
          throw new ScriptError(
              0, "'" + operator + "' needs integers or truth values; a power is written '**'");
    };
  }

  private static double modulo(double x, double y) {
    double rest = x % y;
    return rest == 0 ? Math.copySign(0, y) : (rest < 0) != (y < 0) ? rest + y : rest;
  }

  static Value negate(Value value) {
    return value instanceof Real real ? new Real(-real.value()) : apply("-", new Int(0), value);
  }

  /** Rounds the exact binary value, ties to even. */
  static Value round(Value value, int digits) {
    double x = Values.real(value);
    if (!Double.isFinite(x)) {
      return value;
    }
    BigDecimal exact =
        value instanceof Real ? new BigDecimal(x) : BigDecimal.valueOf(Values.integer(value));
    BigDecimal rounded = exact.setScale(digits, RoundingMode.HALF_EVEN);
    return value instanceof Real
        ? new Real(Math.copySign(rounded.doubleValue(), x))
        : whole(rounded.toBigInteger());
  }
}
