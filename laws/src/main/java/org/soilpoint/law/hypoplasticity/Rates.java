package org.soilpoint.law.hypoplasticity;

import org.soilpoint.tensor.Mandel;

/**
 * The rate equations on y = (S, u, e, δ), for one strain rate D. It keeps the factors of its last
 * evaluation, from which the tangent follows.
 */
final class Rates {
  /** Places in y. S comes first, so that y serves as its Mandel vector. */
  static final int U = 6, E = 7, DELTA = 8, SIZE = 14;

  private final Sand sand;
  private final double[] D = new double[6], W = new double[6];
  private final double[] T = new double[6], direction = new double[6], column = new double[6];
  private double rate;

  private double shrink, k, F, fd, x, m, d;

  /** Whether guard 1 or 2 acted in the last evaluation. */
  boolean onFloor, onTensionLimit;

  Rates(Sand sand) {
    this.sand = sand;
  }

  void setStrainRate(double[] strainRate) {
    System.arraycopy(strainRate, 0, D, 0, 6);
    rate = Mandel.norm(D);
  }

  /** Applies the guards to y, and writes its rate. */
  void evaluate(double[] y, double[] yDot) {
    double a = sand.a, ss = Mandel.dot(y, y), det = Ratio.determinant(y);
    double back = Ratio.withinTension(ss, det);
    onTensionLimit = back < 1;
    if (onTensionLimit) {
      for (int i = 0; i < 6; i++) {
        y[i] *= back;
      }
      ss *= back * back;
      det *= back * back * back;
    }
    onFloor = y[U] <= sand.leastLevel;
    y[U] = Math.max(y[U], sand.leastLevel);
    double u = y[U], e = y[E];

    shrink = Math.exp(-u);
    double r = sand.relativeVoidRatio(e, shrink);
    fd = r > 0 ? Math.pow(r, sand.alpha) : 0;
    k = sand.stiffness(u, e, shrink, ss);
    F = Sand.lodeFactor(ss, det);

    // (P7) and (P8)
    double w = sand.intergranular ? intergranular(y, yDot) : rate;
    double[] W = sand.intergranular ? this.W : D;

    // (P9)
    double trace = Mandel.trace(W), nonlinear = fd * a * F * w;
    yDot[U] =
        -sand.n * u * k * (F * F * trace + a * a * (Mandel.dot(y, W) + trace / 3) + nonlinear);
    double onW = -k * F * F, onS = -k * (nonlinear - F * F * trace);
    for (int i = 0; i < 6; i++) {
      yDot[i] = onW * (W[i] - Mandel.identity(i) * trace / 3) + onS * y[i];
    }
    yDot[E] = (1 + e) * Mandel.trace(D);
  }

  /** (P10): λ, which bounds the fastest relaxation. */
  double fastestRelaxation() {
    double ofStress = k * (sand.a * fd + 2 * sand.mR);
    return rate
        * (sand.intergranular ? Math.max(ofStress, Math.max(1, sand.betaR) / sand.R) : ofStress);
  }

  /** Tells whether a void ratio is from e_d to e_i, give or take the error of integration. */
  boolean isInBand(double e) {
    return e > sand.ed0 * shrink * (1 - 1e-4) && e < sand.ei0 * shrink * (1 + 1e-4);
  }

  /** (P12): ∂σ̇/∂D. */
  void tangent(double[] y, double threeP, double[] matrix) {
    double a = sand.a, scale = threeP * k, factor = sand.intergranular ? m : 1;
    for (int i = 0; i < 6; i++) {
      T[i] = y[i] + Mandel.identity(i) / 3;
      direction[i] = sand.intergranular ? direction[i] : D[i] / rate;
    }
    double onL = !sand.intergranular ? 0 : x * (d > 0 ? 1 - sand.mT : sand.mR - sand.mT);
    double onN = !sand.intergranular ? 1 : d > 0 ? x : 0, along = Mandel.dot(T, direction);
    for (int i = 0; i < 6; i++) {
      column[i] =
          scale
              * (onL * (F * F * direction[i] + a * a * along * T[i])
                  + onN * fd * a * F * (T[i] + y[i]));
    }
    for (int i = 0; i < 6; i++) {
      double row = factor * scale * a * a * T[i];
      for (int j = 0; j < 6; j++) {
        matrix[6 * i + j] = row * T[j] + column[i] * direction[j];
      }
      matrix[7 * i] += factor * scale * F * F;
    }
  }

  /** (P8): sets W and the rate of δ, and returns w. */
  private double intergranular(double[] y, double[] yDot) {
    double squared = 0;
    for (int i = 0; i < 6; i++) {
      squared += y[DELTA + i] * y[DELTA + i];
    }
    double norm = Math.sqrt(squared), inverse = norm > 0 ? 1 / norm : 0;
    double rho = Math.min(1, norm / sand.R);
    for (int i = 0; i < 6; i++) {
      direction[i] = y[DELTA + i] * inverse;
      y[DELTA + i] = rho < 1 ? y[DELTA + i] : sand.R * direction[i]; // Guard 3.
    }
    double logRho = Math.log(rho);
    d = Mandel.dot(direction, D);
    x = Math.exp(sand.chi * logRho);
    m = x * sand.mT + (1 - x) * sand.mR;
    double turn = x * d * (d > 0 ? 1 - sand.mT : sand.mR - sand.mT);
    double decay = d > 0 ? Math.exp(sand.betaR * logRho) * d : 0;
    for (int i = 0; i < 6; i++) {
      W[i] = m * D[i] + turn * direction[i];
      yDot[DELTA + i] = D[i] - decay * direction[i];
    }
    return d > 0 ? x * d : 0;
  }
}
