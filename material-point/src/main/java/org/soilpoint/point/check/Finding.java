package org.soilpoint.point.check;

/**
 * The result of one check.
 *
 * @param gap the largest relative gap found; infinite if the law failed, NaN if not checked
 * @param limit the largest gap that passes
 * @param detail what was compared, or why nothing was
 */
public record Finding(Check check, double gap, double limit, String detail) {
  /** The checks, in the order in which they run. */
  public enum Check {
    TANGENT,
    ROTATION,
    UNITS,
    REFINEMENT,
    ADMISSIBILITY,
    REPEATABILITY
  }

  static Finding skipped(Check check, String why) {
    return new Finding(check, Double.NaN, Double.NaN, why);
  }

  public boolean passed() {
    return gap <= limit;
  }

  public boolean failed() {
    return gap > limit;
  }
}
