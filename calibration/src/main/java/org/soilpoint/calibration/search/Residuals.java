package org.soilpoint.calibration.search;

import org.jspecify.annotations.Nullable;

/** A vector function on the unit box. It is called from several threads. */
@FunctionalInterface
public interface Residuals {
  /** Returns nothing where the point is infeasible. */
  double @Nullable [] at(double[] point);
}
