package org.soilpoint.reference;

/**
 * An expected value beside the computed one.
 *
 * @param computed in SI; NaN if the run stopped before that time
 */
public record Check(Expected expected, double computed) {
  /** Returns the gap, measured as the tolerance is. */
  public double gap() {
    double difference = Math.abs(computed - expected.reference());
    return switch (expected.measure()) {
      case RELATIVE -> difference / Math.abs(expected.reference());
      case ABSOLUTE -> difference;
    };
  }

  /** Tells whether the gap is within the tolerance, which NaN never is. */
  public boolean passed() {
    return gap() <= expected.tolerance();
  }
}
