package org.soilpoint.cli.aster;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Fortran format for reals, which code_aster prints as C's {@code %w.dE} or {@code %w.dF}.
 *
 * @param shifted whether it began with 1P, which puts one more blank in front
 */
record RealFormat(boolean shifted, boolean fixed, int digits, int decimals) {
  private static final Pattern SYNTAX = Pattern.compile("(1P)?([EDF])([0-9]{1,2})\\.([0-9]{1,2})");

  /** Reads FORMAT_R. */
  static RealFormat read(Keywords keywords) {
    String text = keywords.has("FORMAT_R") ? keywords.text("FORMAT_R") : "E12.5";
    Matcher parts = SYNTAX.matcher(text.strip().toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      throw keywords.error(
          "FORMAT_R",
          "= '"
              + text
              + "' is not supported; expected Ew.d, Dw.d, 1PEw.d or Fw.d, with w and d under 100");
    }
    return new RealFormat(
        parts.group(1) != null,
        parts.group(2).equals("F"),
        Integer.parseInt(parts.group(3)),
        Integer.parseInt(parts.group(4)));
  }

  int width() {
    return digits + (shifted ? 1 : 0);
  }

  double round(double value) {
    return Double.isFinite(value) ? exact(value).doubleValue() : value;
  }

  String format(double value) {
    String text = (Double.compare(value, 0.0) < 0 ? "-" : "") + magnitude(Math.abs(value));
    return " ".repeat(Math.max(0, digits - text.length()) + (shifted ? 1 : 0)) + text;
  }

  private String magnitude(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NAN" : "INF";
    }
    BigDecimal rounded = exact(value);
    if (fixed) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded
            .movePointLeft(exponent)
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .toPlainString()
        + (exponent < 0 ? "E-" : "E+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /** C rounds the binary value, ties to even; Java's formatter rounds its shortest decimal up. */
  private BigDecimal exact(double value) {
    var exact = new BigDecimal(value);
    return fixed
        ? exact.setScale(decimals, RoundingMode.HALF_EVEN)
        : exact.round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
  }
}
