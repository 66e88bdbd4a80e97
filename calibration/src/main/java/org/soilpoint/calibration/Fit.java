package org.soilpoint.calibration;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.soilpoint.law.Material;

/** The result of a {@link Calibration}. */
public final class Fit {
  private final Material material;
  private final double misfit;
  private final Estimates estimates;
  private final List<Comparison> comparisons;
  private final List<String> warnings;
  private final long simulations, failedTrials;
  private final boolean interrupted;

  Fit(
      Material material,
      double misfit,
      Estimates estimates,
      List<Comparison> comparisons,
      Collection<String> warnings,
      Misfit.Tally tally,
      boolean interrupted) {
    this.material = material;
    this.misfit = misfit;
    this.estimates = estimates;
    this.comparisons = comparisons;
    this.warnings = List.copyOf(warnings);
    simulations = tally.simulations.get();
    failedTrials = tally.failedTrials.get();
    this.interrupted = interrupted;
  }

  /** Returns the law with its fitted and fixed parameters. */
  public Material material() {
    return material;
  }

  /** Returns J, the RMS over the kinds of curve of each kind's relative error. */
  public double misfit() {
    return misfit;
  }

  /** Returns the unknowns, in the order given. */
  public List<Estimate> estimates() {
    return estimates.all;
  }

  /** Returns the correlation of two {@link #estimates}; nothing if either has no standard error. */
  public OptionalDouble correlation(int first, int second) {
    return estimates.correlation(first, second);
  }

  /** Returns the law beside each test, in the order given. */
  public List<Comparison> comparisons() {
    return comparisons;
  }

  /** Returns what limits the trust in this fit, in plain words. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the number of tests simulated. */
  public long simulations() {
    return simulations;
  }

  /** Returns the number of trials that the law refused, or in which a test stopped. */
  public long failedTrials() {
    return failedTrials;
  }

  /** Tells whether this is only the best found before an interruption. */
  public boolean interrupted() {
    return interrupted;
  }
}
