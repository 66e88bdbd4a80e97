package org.soilpoint.cli.python;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The digits of a float. Java's own formats round twice, so these start from the exact value. */
public final class Decimals {
  private Decimals() {}

  /** The steps that writing a float is worth: its exact value grows with its exponent. */
  static int work(double x) {
    return 40 + (x == 0 ? 0 : Math.abs(Math.getExponent(x)));
  }

  static boolean isNegative(double x) {
    return !Double.isNaN(x) && Math.copySign(1, x) < 0;
  }

  /**
   * Writes a magnitude.
   *
   * @param type e, f, g, or a blank for the style of {@code repr}
   * @param precision negative for the default
   */
  public static String write(double x, char type, int precision, boolean keepZeros) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "nan" : "inf";
    }
    BigDecimal exact = new BigDecimal(x);
    int digits = precision < 0 ? 6 : precision;
    if (type == 'f') {
      return exact.setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
    } else if (type == 'e') {
      return scientific(round(exact, digits + 1), digits);
    }
    digits = Math.max(1, digits);
    boolean shortest = type == ' ' && precision < 0;
    BigDecimal rounded =
        (shortest ? shortest(exact, x) : round(exact, digits)).stripTrailingZeros();
    int exponent = exponent(rounded);
    int shown = keepZeros ? digits : rounded.precision();
    if (exponent < -4 || exponent >= (shortest ? 16 : type == ' ' ? digits - 1 : digits)) {
      return scientific(rounded, shown - 1);
    }
    return rounded
        .setScale(Math.max(type == ' ' ? 1 : 0, shown - 1 - exponent), RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  private static BigDecimal shortest(BigDecimal exact, double x) {
    int digits = x < Double.MIN_NORMAL ? 1 : 15; // fewer digits show as trailing zeros
    while (digits < 17 && Double.parseDouble(round(exact, digits).toString()) != x) {
      digits++;
    }
    return round(exact, digits);
  }

  private static BigDecimal round(BigDecimal x, int digits) {
    return x.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal x) {
    return x.signum() == 0 ? 0 : x.precision() - x.scale() - 1;
  }

  private static String scientific(BigDecimal x, int decimals) {
    int exponent = exponent(x);
    return x.movePointLeft(exponent).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
