package org.soilpoint.reference;

import java.util.Locale;

/** A solver that a case runs in. */
public enum SolverKind {
  /** The material-point driver. */
  POINT,
  /** The finite-element cube. */
  FE;

  /** Returns its spelling in files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
