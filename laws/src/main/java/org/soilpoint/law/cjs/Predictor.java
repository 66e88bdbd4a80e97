package org.soilpoint.law.cjs;

import org.soilpoint.tensor.Mandel;

/** A step of levels 2 and 3 as elasticity and the cap alone would take it. */
final class Predictor {
  private static final double TOLERANCE = 1e-14;
  private static final int MOST_ITERATIONS = 200;

  /** The state at the start, which the caller sets. */
  final Point start;

  final Point end;

  /** Δe and Δε_v. */
  final double[] de = new double[6];

  double dv;

  /** The factor on the moduli at the end. */
  double k;

  private final CappedCone soil;

  Predictor(CappedCone soil) {
    this.soil = soil;
    start = new Point(soil);
    end = new Point(soil);
  }

  /** Takes a share of the strain from the start; false if no pressure is found. */
  boolean predict(double[] strain, double share) {
    Mandel.deviator(strain, de);
    dv = share * Mandel.trace(strain);
    end.copyFrom(start);
    if (!findPressure()) {
      return false;
    }
    for (int i = 0; i < 6; i++) {
      de[i] *= share;
      end.s[i] += 2 * soil.mu() * k * de[i]; // (9)
    }
    end.py = Math.max(start.py, end.p);
    if (soil.hardening() instanceof Hardening.Tilting tilting) {
      end.pc *= Math.exp(-tilting.chi() * dv); // (16)
    }
    return true;
  }

  /** Returns the left side of (17), for the volume strain that the cone does not take. */
  double volumetricResidual(double p, double kAtP, double volume, boolean onCap) {
    double cap = onCap ? soil.K() / soil.Kp() * (p - start.py) : 0;
    return p - start.p + cap + soil.K() * kAtP * volume;
  }

  private double slope(double p, double kAtP) {
    return 1 + (p > start.py ? soil.K() / soil.Kp() : 0) + soil.n() * soil.K() * kAtP * dv / p;
  }

  /** Newton's method on (17), in the variable that makes it convex. It stops below the floor. */
  private boolean findPressure() {
    double p = start.p;
    k = soil.k(p);
    // In compression, start where ∂V/∂p̄ ≥ 1/2 and iterate on p̄; in extension, iterate on ln p̄.
    while (dv < 0 && p < Double.MAX_VALUE && -soil.n() * soil.K() * k * dv > p / 2) {
      p *= 2;
      k = soil.k(p);
    }
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double change = -volumetricResidual(p, k, dv, p > start.py) / (p * slope(p, k));
      p *= dv > 0 ? Math.exp(change) : 1 + change;
      // For so small a change, the first order is exact to round-off.
      k = Math.abs(change) < 1e-8 ? k * (1 + soil.n() * change) : soil.k(p);
      if (Math.abs(change) <= TOLERANCE || (dv > 0 && p < soil.floor())) {
        end.p = p;
        return true;
      }
    }
    return false;
  }

  /** Writes the derivative of the predicted stress, equation (18). */
  void tangent(double[] matrix) {
    double dp = -soil.K() * k / slope(end.p, k);
    Mandel.isotropicStiffness(-dp, soil.mu() * k, matrix);
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 3; j++) {
        matrix[6 * i + j] += 2 * soil.mu() * soil.n() * k * de[i] / end.p * dp;
      }
    }
  }
}
