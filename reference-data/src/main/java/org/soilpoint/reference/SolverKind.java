package org.soilpoint.reference;

import org.soilpoint.wording.Words;

/** A solver that a case runs in. */
public enum SolverKind {
  /** The material-point driver. */
  POINT,
  /** The finite-element cube. */
  FE;

  /** Returns its spelling in files. */
  @Override
  public String toString() {
    return Words.of(this);
  }
}
