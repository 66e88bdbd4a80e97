package org.soilpoint.point.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;

/** Reads a number that may have a unit, such as {@code 50 kPa}. */
public final class Quantity {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("\\h*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\h*(.*?)\\h*");

  /** The largest number that a file may give. It leaves room for products without overflow. */
  public static final double LARGEST = 1e50;

  private static final double SMALLEST = 1e-100;

  private Quantity() {}

  /**
   * Returns the value in SI, with angles in degrees.
   *
   * @param stressUnit the unit of a bare stress
   * @throws IllegalArgumentException with a message that follows the quoted text
   */
  public static double parse(String text, Dimension dimension, StressUnit stressUnit) {
    Matcher parts = NUMBER_AND_UNIT.matcher(text.replace('−', '-'));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "is not a finite number; expected " + Unit.describe(dimension));
    }
    String unit = parts.group(2);
    if (unit.startsWith(",")) {
      throw new IllegalArgumentException(
          "has a comma; write a decimal point, and no thousands separator");
    } else if (!unit.isEmpty() && !unit.startsWith("1/") && unit.matches("[-\\d.'].*")) {
      throw new IllegalArgumentException("is not one number; write it without separators");
    }
    double value =
        (unit.isEmpty() ? Unit.bare(dimension, stressUnit) : Unit.of(unit, dimension))
            .toSi(parts.group(1));
    if (!(Math.abs(value) <= LARGEST)) {
      throw new IllegalArgumentException("is too large; expected at most 1e50");
    } else if (value != 0 && Math.abs(value) < SMALLEST) {
      throw new IllegalArgumentException("is too small to divide by; write 0, or at least 1e-100");
    }
    return value;
  }
}
