package org.soilpoint.law.cjs;

import static org.soilpoint.law.cjs.Residuals.LAMBDA;
import static org.soilpoint.law.cjs.Residuals.MOST;
import static org.soilpoint.law.cjs.Residuals.Y;

import org.soilpoint.tensor.Mandel;

/** Newton's method on the {@link Residuals}, and the tangent of their solution. */
final class Corrector {
  private static final double TOLERANCE = 1e-11;
  private static final int MOST_ITERATIONS = 30;
  private static final int MOST_HALVINGS = 5;

  private final Residuals residuals;
  private final Jacobian jacobian;
  private final Inverse inverse = new Inverse();
  private final double[] x = new double[MOST], rho = new double[MOST], update = new double[MOST];
  private final double[] xNear = new double[MOST], rhoNear = new double[MOST];

  /** Counts Newton's updates and their halvings; the caller resets it. */
  int trials;

  Corrector(CappedCone soil, Predictor predictor) {
    residuals = new Residuals(soil, predictor);
    jacobian = new Jacobian(soil, predictor, residuals);
  }

  /** Returns the state that {@link #solve} found. */
  Point end() {
    return residuals.end;
  }

  /** Tells whether it converged. The arguments are those of {@link Residuals#begin}. */
  boolean solve(Lode q, double f, boolean hold) {
    residuals.begin(q, f, hold, x);
    double norm = residuals.evaluate(x, rho);
    boolean renew = true;
    for (int i = 0; i < MOST_ITERATIONS && norm > TOLERANCE; i++) {
      if (renew && !linearize()) {
        return false;
      }
      double reached = search(norm, renew ? MOST_HALVINGS : 0);
      if (reached < norm) {
        System.arraycopy(xNear, 0, x, 0, MOST);
        System.arraycopy(rhoNear, 0, rho, 0, MOST);
        renew = reached > norm / 10;
        norm = reached;
      } else if (renew) {
        return false;
      } else {
        residuals.evaluate(x, rho);
        renew = true;
      }
    }
    return norm <= TOLERANCE && x[LAMBDA] >= 0;
  }

  /** Tries Newton's update, shortened until the norm falls, and returns the last norm. */
  private double search(double norm, int halvings) {
    System.arraycopy(rho, 0, update, 0, MOST);
    inverse.solve(update);
    double squares = 0;
    for (int a = 0; a < 5; a++) {
      squares += update[a] * update[a];
    }
    // At most 1 in y and 1/2 in u, and Δλ keeps a tenth of its value.
    double length = 1 / Math.max(1, Math.max(Math.abs(update[Y]), 2 * Math.sqrt(squares)));
    if (length * update[LAMBDA] > 0.9 * x[LAMBDA]) {
      length = 0.9 * x[LAMBDA] / update[LAMBDA];
    }
    double reached = Double.NaN;
    for (int i = 0; i <= halvings && !(reached < norm); i++, length /= 2) {
      for (int a = 0; a < MOST; a++) {
        xNear[a] = x[a] - length * update[a];
      }
      trials++;
      reached = residuals.evaluate(xNear, rhoNear);
    }
    return reached;
  }

  /** Inverts ∂ρ/∂x at x, which must be the last unknowns evaluated. */
  private boolean linearize() {
    jacobian.write(x, rho, inverse.a);
    return inverse.invert();
  }

  /** Writes the tangent (21) at the solution; false if the equations are singular there. */
  boolean tangent(double[] matrix) {
    if (!linearize()) {
      return false;
    }
    for (int j = 0; j < 6; j++) {
      residuals.byStrain(j, update);
      inverse.solve(update);
      for (int i = 0; i < 6; i++) {
        double ds = -Residuals.dot(jacobian.sByUnknown[i], update);
        matrix[6 * i + j] = ds + end().p * update[Y] * Mandel.identity(i);
      }
    }
    return true;
  }
}
