package org.soilpoint.law;

import org.soilpoint.wording.Words;

/**
 * An interval of finite numbers.
 *
 * @param lower the lower end, or negative infinity
 * @param lowerIncluded whether that end belongs to the interval
 * @param upper the upper end, or positive infinity
 * @param upperIncluded whether that end belongs to the interval
 */
public record Range(double lower, boolean lowerIncluded, double upper, boolean upperIncluded) {
  static final Range ALL =
      new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  /** Tells whether the value is in the interval, which NaN never is. */
  public boolean contains(double value) {
    return (lowerIncluded ? value >= lower : value > lower)
        && (upperIncluded ? value <= upper : value < upper);
  }

  /** Returns the interval as messages spell it: {@code >= 0 and < 90}. */
  @Override
  public String toString() {
    String from = (lowerIncluded ? ">= " : "> ") + Words.number(lower);
    String to = (upperIncluded ? "<= " : "< ") + Words.number(upper);
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? "any number" : to;
    }
    return Double.isInfinite(upper) ? from : from + " and " + to;
  }
}
