package org.soilpoint.point.driver;

import static org.soilpoint.point.driver.Equations.LOAD;
import static org.soilpoint.point.plan.Control.ROWS;
import static org.soilpoint.point.plan.Control.WATER;
import static org.soilpoint.point.plan.Leg.LOADS;

import org.soilpoint.point.algebra.Vectors;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.tensor.Mandel;

/**
 * The first guess of a step. It extrapolates while the load goes on in the same direction. At a
 * corner it is elastic, which lets a test unload from a limit state, where the tangent is singular.
 */
final class Predictor {
  /** The cosine above which the load counts as going on in the same direction. */
  private static final double SAME_DIRECTION = 0.9;

  private final Equations equations;
  private final Leg leg;
  private final double[] r0 = new double[Equations.LARGEST_SIZE];

  Predictor(Equations equations, Leg leg) {
    this.equations = equations;
    this.leg = leg;
  }

  /** x₀ = α x′ + J(Dₑ)⁻¹ (r₀ − α Δg′). */
  void towards(Point from, double t, double[] x) {
    double alpha = shareOfLastStep(from, t - from.t);
    equations.residual(from, t, r0);
    for (int i = 0; i < ROWS; i++) {
      x[i] = r0[i] - alpha * equations.weight(i) * from.response[i];
    }
    equations.solveElastic(x, x);
    Vectors.addScaled(6, alpha, from.increment, x);
    x[WATER] += alpha * from.increment[WATER] / equations.modulus();
  }

  /**
   * Notes what the step just predicted has achieved, given its last residual. With the nominal Δg′
   * in its place, extrapolation would amplify round-off from step to step, up to the tolerance.
   */
  void noteResponse(double[] r, Point reached) {
    for (int i = 0; i < ROWS; i++) {
      reached.response[i] = (r0[i] - r[i]) / equations.weight(i);
    }
  }

  /** Scales the last increment, its Δt included, to the length ℓ along the direction d. */
  void along(Point from, double[] d, double length, double[] x) {
    System.arraycopy(from.increment, 0, x, 0, x.length);
    x[WATER] /= equations.modulus();
    x[LOAD] *= equations.loadRate();
    Vectors.scale(x.length, length / Mandel.dot(d, from.increment), x);
  }

  /** α = Δg·Δg′/‖Δg′‖², or 0 at a corner. */
  private double shareOfLastStep(Point from, double dt) {
    double product = 0, squared = 0, lastSquared = 0;
    for (int i = 0; i < LOADS; i++) {
      double now = equations.weight(i) * leg.rate(i) * dt;
      double last = equations.weight(i) * from.loadIncrement[i];
      product += now * last;
      squared += now * now;
      lastSquared += last * last;
    }
    boolean same = product > SAME_DIRECTION * Math.sqrt(squared * lastSquared) && lastSquared > 0;
    return same ? product / lastSquared : 0;
  }
}
