package org.soilpoint.calibration;

import java.util.List;
import java.util.OptionalDouble;
import org.soilpoint.law.Material;

/** The result of a {@link Calibration}. */
public interface Fit {
  /** Returns the law with its fitted and fixed parameters. */
  Material material();

  /** Returns J, the RMS over the kinds of curve of each kind's relative error. */
  double misfit();

  /** Returns the unknowns, in the order given. */
  List<Estimate> estimates();

  /** Returns the correlation of two {@link #estimates}; nothing if either has no standard error. */
  OptionalDouble correlation(int first, int second);

  /** Returns the law beside each test, in the order given. */
  List<Comparison> comparisons();

  /** Returns what limits the trust in this fit, in plain words. */
  List<String> warnings();

  /** Returns the number of tests simulated. */
  long simulations();

  /** Returns the number of trials that the law refused, or in which a test stopped. */
  long failedTrials();

  /** Tells whether this is only the best found before an interruption. */
  boolean interrupted();
}
