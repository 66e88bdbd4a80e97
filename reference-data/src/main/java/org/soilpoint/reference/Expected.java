package org.soilpoint.reference;

import org.soilpoint.wording.Words;

/**
 * A value that a model must give.
 *
 * @param time in seconds; the run must have a row there
 * @param quantity a result column, or a linear expression
 * @param reference in SI
 */
public record Expected(
    double time,
    String quantity,
    double reference,
    double tolerance,
    Measure measure,
    Origin origin) {

  /** How the gap, and so the tolerance, is measured. */
  public enum Measure {
    RELATIVE,
    ABSOLUTE;

    @Override
    public String toString() {
      return Words.of(this);
    }
  }

  /** Where the reference comes from. */
  public enum Origin {
    /** The source's own reference. */
    PUBLISHED,
    /** A result of the source's program, which it keeps to detect a change. */
    NON_REGRESSION,
    /** What the source credits to another program. */
    OTHER_CODE,
    /** A formula in our documentation. */
    CLOSED_FORM;

    @Override
    public String toString() {
      return Words.of(this);
    }
  }
}
