package org.soilpoint.cube.settings;

/** What the residuals are compared with, to decide that a step has converged. */
public enum Criterion {
  /** Each with what a reference value of its own generalised stress would produce there. */
  PER_FIELD,
  /** The largest of any kind with the largest load or reaction. */
  GLOBAL
}
