package org.soilpoint.law.cjs;

import static org.soilpoint.law.cjs.Residuals.LAMBDA;
import static org.soilpoint.law.cjs.Residuals.MOST;
import static org.soilpoint.law.cjs.Residuals.Y;

import org.soilpoint.law.algebra.Factors;
import org.soilpoint.tensor.Mandel;

/** Newton's method on the {@link Residuals}, and the tangent of their solution. */
final class Corrector {
  private static final double TOLERANCE = 1e-11;
  private static final double DIFFERENCE = 1e-7;
  private static final int MOST_ITERATIONS = 30;
  private static final int MOST_HALVINGS = 5;

  private final CappedCone soil;
  private final Residuals residuals;
  private final Factors jacobian = new Factors(MOST);
  private final double[] x = new double[MOST], rho = new double[MOST], update = new double[MOST];
  private final double[] xNear = new double[MOST], rhoNear = new double[MOST];
  private final double[] s = new double[6];
  private final double[][] sByUnknown = new double[MOST][6];

  Corrector(CappedCone soil, Predictor predictor) {
    this.soil = soil;
    residuals = new Residuals(soil, predictor);
  }

  /** Returns the state that {@link #solve} found. */
  Point end() {
    return residuals.end;
  }

  /** Tells whether it converged. The arguments are those of {@link Residuals#begin}. */
  boolean solve(Lode q, double f, boolean hold) {
    residuals.begin(q, f, hold, x);
    double norm = residuals.evaluate(x, true, rho);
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
        residuals.evaluate(x, true, rho);
        renew = true;
      }
    }
    return norm <= TOLERANCE && x[LAMBDA] >= 0;
  }

  /** Tries Newton's update, shortened until the norm falls, and returns the last norm. */
  private double search(double norm, int halvings) {
    System.arraycopy(rho, 0, update, 0, MOST);
    jacobian.solve(update);
    double squares = 0;
    for (int a = 0; a < 5; a++) {
      squares += update[a] * update[a];
    }
    double length = 1 / Math.max(1, Math.max(Math.abs(update[Y]), 2 * Math.sqrt(squares)));
    if (length * update[LAMBDA] > 0.9 * x[LAMBDA]) {
      length = 0.9 * x[LAMBDA] / update[LAMBDA];
    }
    double reached = Double.NaN;
    for (int i = 0; i <= halvings && !(reached < norm); i++, length /= 2) {
      for (int a = 0; a < MOST; a++) {
        xNear[a] = x[a] - length * update[a];
      }
      reached = residuals.evaluate(xNear, true, rhoNear);
    }
    return reached;
  }

  /** Forward differences of ρ and s about x, which must be the last unknowns evaluated. */
  private boolean linearize() {
    int size = residuals.size();
    double p = end().p, lambdaScale = x[LAMBDA] + 0.01 * p / (soil.mu() * soil.k(p));
    System.arraycopy(end().s, 0, s, 0, 6);
    for (int b = 0; b < size; b++) {
      double h = b == LAMBDA ? DIFFERENCE * lambdaScale : DIFFERENCE;
      System.arraycopy(x, 0, xNear, 0, MOST);
      xNear[b] += h;
      if (Double.isNaN(residuals.evaluate(xNear, false, rhoNear))) {
        return false;
      }
      for (int a = 0; a < size; a++) {
        jacobian.a[a][b] = (rhoNear[a] - rho[a]) / h;
      }
      for (int i = 0; i < 6; i++) {
        sByUnknown[b][i] = (end().s[i] - s[i]) / h;
      }
    }
    return jacobian.factor(size);
  }

  /** Writes the tangent (21) at the solution; false if the equations are singular there. */
  boolean tangent(double[] matrix) {
    if (!linearize()) {
      return false;
    }
    residuals.evaluate(x, true, rho);
    for (int j = 0; j < 6; j++) {
      residuals.byStrain(j, update);
      jacobian.solve(update);
      for (int i = 0; i < 6; i++) {
        double sum = end().p * update[Y] * Mandel.identity(i);
        for (int b = 0; b < residuals.size(); b++) {
          sum -= sByUnknown[b][i] * update[b];
        }
        matrix[6 * i + j] = sum;
      }
    }
    return true;
  }
}
