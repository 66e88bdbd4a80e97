package org.soilpoint.cli.aster;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilpoint.cli.python.Decimals;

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
    return Double.isFinite(value)
        ? Math.copySign(Double.parseDouble(magnitude(value)), value)
        : value;
  }

  String format(double value) {
    String text = (Double.compare(value, 0.0) < 0 ? "-" : "") + magnitude(value);
    return " ".repeat(Math.max(0, digits - text.length()) + (shifted ? 1 : 0)) + text;
  }

  private String magnitude(double value) {
    return Decimals.write(Math.abs(value), fixed ? 'f' : 'e', decimals, false)
        .toUpperCase(Locale.ROOT);
  }
}
