package org.soilpoint.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.soilpoint.point.text.Place;

/**
 * One number of the case that a sweep varies.
 *
 * @param name its dotted path
 * @param unit as it was typed; empty for bare numbers
 * @param values those of a list; else the two ends of a range
 * @param count how many values it takes; 0 for a range that is sampled
 */
public record Axis(
    String name, Place place, String unit, List<Double> values, Spacing spacing, int count) {
  /** How its values follow from {@link #values}. */
  public enum Spacing {
    LIST,
    LINEAR,
    LOG
  }

  /** So that a grid holds 0.3, and not 0.30000000000000004. */
  private static final MathContext DIGITS = new MathContext(14);

  double value(int index) {
    return spacing == Spacing.LIST ? values.get(index) : between(index / (count - 1.0));
  }

  /** Returns the value at a share of the range. */
  double between(double share) {
    double from = values.get(0), to = values.get(1);
    double value =
        spacing == Spacing.LOG ? from * Math.pow(to / from, share) : from + share * (to - from);
    return new BigDecimal(value, DIGITS).doubleValue();
  }

  /** Returns a value as the case file would hold it. */
  Object typed(double value) {
    return unit.isEmpty() ? Double.valueOf(value) : value + " " + unit;
  }
}
