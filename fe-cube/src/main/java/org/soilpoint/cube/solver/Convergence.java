package org.soilpoint.cube.solver;

import org.soilpoint.cube.medium.Field;
import org.soilpoint.cube.settings.Criterion;

/** Measures a residual against the tolerance: equation (8), or the global criterion. */
record Convergence(Balance balance, Criterion criterion) {
  private static final double TOLERANCE = 1e-10;
  private static final double ROUND_OFF = 1e-14;

  /** The heat of a change of 1 K, scaled as its balance is. */
  private static final double REFERENCE_HEAT = 1 / Field.TEMPERATURE_SCALE;

  /** Tells whether the step has converged, at a stress level and a stiffness E*, both in Pa. */
  boolean isMet(double stress, double modulus) {
    for (int i = 0; i < balance.unknowns.size(); i++) {
      double reference =
          criterion == Criterion.PER_FIELD
              ? reference(i, stress, modulus)
              : Math.max(balance.largestForce(), 1e-3 * reference(i, stress, modulus));
      if (!(excess(i) <= TOLERANCE * reference)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the norm of the rows, each over its reference, by which corrections are judged. */
  double norm(double stress, double modulus) {
    double sum = 0;
    for (int i = 0; i < balance.unknowns.size(); i++) {
      double relative = excess(i) / reference(i, stress, modulus);
      sum += relative * relative;
    }
    return Math.sqrt(sum);
  }

  /**
   * Writes the residual to be corrected. A tied condition that is already met is left out: a held
   * stress keeps the last stage's residual, and along a null mode that would act as a load.
   */
  void toCorrect(double stress, double modulus, double[] residual) {
    for (int i = 0; i < residual.length; i++) {
      boolean met = excess(i) <= TOLERANCE * reference(i, stress, modulus);
      residual[i] = met && balance.isCondition(i) ? 0 : balance.residual.value[i];
    }
  }

  private double excess(int i) {
    double roundOff = ROUND_OFF * balance.residual.magnitude[i];
    return Math.max(0, Math.abs(balance.residual.value[i]) - roundOff);
  }

  private double reference(int i, double stress, double modulus) {
    if (i < balance.unknowns.mechanical()) {
      return balance.reference[i] * stress;
    }
    boolean heat = balance.unknowns.field(i) == Field.TEMPERATURE;
    return balance.reference[i] * (heat ? REFERENCE_HEAT : stress / modulus);
  }
}
