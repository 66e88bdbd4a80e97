package org.soilpoint.point.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands above a column of delimited text.
 *
 * @param name its name, without the unit
 * @param unit its unit as it is spelt; empty if none is given
 */
public record Heading(String name, String unit) {
  private static final Pattern UNIT = Pattern.compile("\\[.*]|\\([^()]*\\)|k?N|[cm]m[23²³]?|ml");
  private static final Pattern SQUARE = Pattern.compile("(.*?) *\\[ *(.*?) *]");
  private static final Pattern ROUND = Pattern.compile("(.*?) *\\( *([^()]*?) *\\)");
  private static final Pattern APPENDED = Pattern.compile("(\\w+)(?: */ *| in |,? +)(\\S+)");

  /** Splits {@code q [kPa]}, {@code q (kPa)} or {@code q / kPa}. */
  public static Heading of(String cell) {
    Matcher parts = SQUARE.matcher(cell);
    if (parts.matches()) {
      return new Heading(parts.group(1), parts.group(2));
    }
    // Round brackets and slashes also occur in expressions, so there the unit must be a known one.
    for (Pattern pattern : new Pattern[] {ROUND, APPENDED}) {
      parts = pattern.matcher(cell);
      if (parts.matches() && Unit.named(parts.group(2)).isPresent()) {
        return new Heading(parts.group(1), parts.group(2));
      }
    }
    return new Heading(cell, "");
  }

  /** Tells whether a cell holds a unit alone. */
  static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches() || Unit.named(cell).isPresent();
  }

  /** Returns the unit in a cell of a row of units. */
  static String unitIn(String cell) {
    return cell.replaceAll("^[\\[(] *| *[\\])]$", "");
  }
}
