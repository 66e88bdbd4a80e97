package org.soilpoint.law.cjs;

import org.soilpoint.tensor.Mandel;

/** The equations (19) of a step of level 2 or 3 in which the cone yields. */
final class Residuals {
  // The unknowns are five components of u, then these. The equations come in the same order.
  static final int Y = 5;
  static final int LAMBDA = 6;
  static final int PHI = 7;
  static final int MOST = 8;

  /** An orthonormal basis of the deviators. */
  private static final double[][] BASIS = {
    {1 / Math.sqrt(2), -1 / Math.sqrt(2), 0, 0, 0, 0},
    {1 / Math.sqrt(6), 1 / Math.sqrt(6), -2 / Math.sqrt(6), 0, 0, 0},
    {0, 0, 0, 1, 0, 0},
    {0, 0, 0, 0, 1, 0},
    {0, 0, 0, 0, 0, 1}
  };

  /** Below this share of the pressure, s has no direction of its own. */
  private static final double VANISHING = 1e-10;

  /** The state that the unknowns last evaluated stand for. */
  final Point end;

  private final CappedCone soil;
  private final Predictor step;
  private final Lode ofQ, ofS;
  private final double[] u = new double[6], Q = new double[6], M = new double[6];
  private final double[] devG = new double[6], imbalance = new double[6];
  private double k, tau, trG, phi, phiDenominator;
  private boolean held;

  // The side taken of each kink and jump: the cap, ς, the peak, and the folding of ϑ.
  private boolean onCap, dense;
  private double sign, fold;

  Residuals(CappedCone soil, Predictor step) {
    this.soil = soil;
    this.step = step;
    end = new Point(soil);
    ofQ = new Lode(soil.cone().gamma());
    ofS = new Lode(soil.cone().gamma());
  }

  /** Returns the number of unknowns. */
  int size() {
    return soil.tilts() && !held ? MOST : MOST - 1;
  }

  /**
   * Writes the first iterate, equation (20).
   *
   * @param predicted the geometry of the predictor's q
   * @param f the predictor's yield function
   * @param hold whether M and φ keep the values that they have here
   */
  void begin(Lode predicted, double f, boolean hold, double[] x) {
    for (int a = 0; a < 5; a++) {
      x[a] = Mandel.dot(BASIS[a], predicted.m) / predicted.h;
    }
    x[Y] = Math.log(step.end.p / soil.Pa());
    x[LAMBDA] = x[PHI] = 0;
    held = false;
    end.copyFrom(step.end);
    update(x, true);
    held = hold;

    double hardening = 0;
    if (soil.hardening() instanceof Hardening.Opening opening) {
      double w = 1 - end.R / soil.cone().Rm();
      hardening = opening.A() * w * w;
    } else if (soil.hardening() instanceof Hardening.Tilting tilting) {
      x[PHI] = phi;
      hardening = (Mandel.dot(Q, Q) - phi * Mandel.dot(Q, end.alpha)) / tilting.b();
    }
    double D = 2 * soil.mu() * k * Mandel.dot(Q, devG);
    double rest =
        3 * tau * soil.K() * k * trG + 9 * end.p * soil.Pa() * Math.exp(-x[Y] / 2) * hardening;
    x[LAMBDA] = f / Math.max(0.2 * D, D + rest);
  }

  /**
   * Writes the residuals and returns their norm, or NaN for unknowns that make no sense.
   *
   * @param chooseSides false to stay on the sides of the last call, as a difference must
   */
  double evaluate(double[] x, boolean chooseSides, double[] rho) {
    if (!update(x, chooseSides)) {
      return Double.NaN;
    }
    double p = end.p, lambda = x[LAMBDA];
    for (int i = 0; i < 6; i++) {
      imbalance[i] =
          end.s[i] - step.start.s[i] - 2 * soil.mu() * k * (step.de[i] - lambda * devG[i]);
    }
    for (int a = 0; a < 5; a++) {
      rho[a] = Mandel.dot(BASIS[a], imbalance) / (3 * p);
    }
    rho[Y] = step.volumetricResidual(p, k, step.dv - lambda * trG, onCap) / (3 * p);
    rho[LAMBDA] = soil.cone().Rm() * (ofQ.size() - 1);
    rho[PHI] = size() > PHI ? soil.Rc() * (x[PHI] - phi) : 0;
    return Math.sqrt(Mandel.dot(rho, rho) + rho[LAMBDA] * rho[LAMBDA] + rho[PHI] * rho[PHI]);
  }

  /** Writes ∂ρ/∂ε_j at the unknowns last evaluated. */
  void byStrain(int j, double[] column) {
    for (int a = 0; a < 5; a++) {
      column[a] = -2 * soil.mu() * k * BASIS[a][j] / (3 * end.p);
    }
    column[Y] = soil.K() * k * Mandel.identity(j) / (3 * end.p);
    column[LAMBDA] = column[PHI] = 0;
    if (soil.hardening() instanceof Hardening.Tilting t && dense) {
      column[PHI] = -soil.Rc() * phi * t.zeta() * t.chi() * Mandel.identity(j) / phiDenominator;
    }
  }

  /** Computes all that is explicit in the unknowns. */
  private boolean update(double[] x, boolean chooseSides) {
    for (int i = 0; i < 3; i++) {
      u[i] = x[0] * BASIS[0][i] + x[1] * BASIS[1][i];
      u[i + 3] = x[i + 2];
    }
    ofQ.of(u).gradient(Q);
    end.p = soil.Pa() * Math.exp(x[Y]);
    end.py = Math.max(step.start.py, end.p);
    k = Math.exp(soil.n() * x[Y]);
    if (!harden(3 * soil.Pa() * x[LAMBDA] * Math.exp(-x[Y] / 2), x[PHI])) {
      return false;
    }
    for (int i = 0; i < 6; i++) {
      end.s[i] = 3 * end.R * end.p * u[i] + end.axis(i);
    }
    double sNorm = Mandel.norm(end.s);
    Lode s = soil.tilts() && sNorm >= VANISHING * end.p ? ofS.of(end.s) : ofQ;
    if (chooseSides) {
      onCap = end.p > step.start.py;
      dense = end.pc > end.p;
      sign = Mandel.dot(Q, s.m) >= 0 ? 1 : -1;
      fold = (s.c < 0 ? Math.PI / 3 : 0) - (ofQ.c < 0 ? Math.PI / 3 : 0);
    }
    if (!held) {
      for (int i = 0; i < 6; i++) {
        M[i] = sign * s.m[i];
      }
      if (soil.hardening() instanceof Hardening.Tilting tilting) {
        recall(tilting, s);
      }
    }
    flow(soil.cone().beta() * (sNorm * s.h / (3 * soil.Rc() * end.p) - 1));
    return true;
  }

  /** Backward Euler on (13) or (14), in closed form. */
  private boolean harden(double H, double phiIterate) {
    if (soil.hardening() instanceof Hardening.Opening opening) {
      double Rm = soil.cone().Rm(), w = 1 - step.start.R / Rm;
      end.R = Rm * (1 - 2 * w / (1 + Math.sqrt(1 + 4 * opening.A() * H * w / Rm)));
    } else if (soil.hardening() instanceof Hardening.Tilting tilting) {
      double denominator = 1 + H * phiIterate / tilting.b();
      for (int i = 0; i < 6; i++) {
        end.alpha[i] = (step.start.alpha[i] + H * Q[i] / tilting.b()) / denominator;
      }
      return denominator > 0;
    }
    return true;
  }

  /** Equations (15) and (16): the factor φ that holds the axis back. */
  private void recall(Hardening.Tilting tilting, Lode s) {
    double alphaNorm = Mandel.norm(end.alpha);
    double cosPsi = alphaNorm > 0 ? Mandel.dot(s.m, end.alpha) / alphaNorm : 1;
    double Rr = soil.Rc() + (dense ? tilting.zeta() * Math.log(end.pc / end.p) : 0);
    phiDenominator = Rr - end.R * s.h / ofQ.h * Math.cos(s.theta() - ofQ.theta() - fold);
    phi = s.h * Mandel.norm(Q) * cosPsi / phiDenominator;
  }

  /** Equation (12), for the dilatancy B. */
  private void flow(double B) {
    tau = end.R + Mandel.dot(Q, end.alpha);
    double omega = (B * Mandel.dot(Q, M) + 3 * tau) / (3 + B * B);
    for (int i = 0; i < 6; i++) {
      devG[i] = Q[i] - omega * B * M[i];
    }
    trG = 3 * (tau - omega);
  }
}
