package org.soilpoint.law.cjs;

import org.soilpoint.tensor.Mandel;

/** The equations (19) of a step of level 2 or 3 in which the cone yields. */
final class Residuals {
  // The unknowns are five components of u, then these. The equations come in the same order.
  static final int Y = 5;
  static final int LAMBDA = 6;
  static final int PHI = 7;
  static final int MOST = 8;

  /** Below this share of the pressure, s has no direction of its own. */
  private static final double VANISHING = 1e-10;

  /** The state that the unknowns last evaluated stand for. */
  final Point end;

  private final CappedCone soil;
  private final Predictor step;

  // The terms of the equations at the unknowns last evaluated, which the Jacobian reads.
  final Lode ofQ;
  final double[] u = new double[6], Q = new double[6], M = new double[6], devG = new double[6];
  double k, hardeningPerLambda, sNorm, B, omega, tau, trG;
  double phi, phiDenominator, alphaNorm, QNorm, cosPsi, cosGap, sinGap;
  boolean held;

  /** The geometry of s. It is {@link #ofQ} at level 2, and where s vanishes. */
  Lode s;

  // The side taken of each kink and jump: the cap, the peak, and ς.
  boolean onCap, dense;
  double sign;

  private final Lode ofS;
  private final double[] imbalance = new double[6];

  /** ln(p_c/P_a) at the end of the step. */
  private double yCritical;

  Residuals(CappedCone soil, Predictor step) {
    this.soil = soil;
    this.step = step;
    end = new Point(soil);
    ofQ = new Lode(soil.cone().gamma());
    ofS = new Lode(soil.cone().gamma());
    s = ofQ;
  }

  /** Returns the dot product of two vectors of unknowns or residuals. */
  static double dot(double[] v, double[] w) {
    return Mandel.dot(v, w) + (v[LAMBDA] * w[LAMBDA] + v[PHI] * w[PHI]);
  }

  /** Returns the number of unknowns. */
  int size() {
    return soil.tilts() && !held ? MOST : MOST - 1;
  }

  /**
   * Writes the first iterate, equation (20).
   *
   * @param guess the geometry of the q to start from
   * @param f the predictor's yield function
   * @param hold whether M and φ keep the values that they have here
   */
  void begin(Lode guess, double f, boolean hold, double[] x) {
    Deviators.components(1 / guess.h, guess.m, x);
    yCritical = soil.tilts() ? Math.log(step.end.pc / soil.Pa()) : 0;
    x[Y] = Math.log(step.end.p / soil.Pa());
    x[LAMBDA] = x[PHI] = 0;
    held = false;
    end.copyFrom(step.end);
    update(x);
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
    double rest = 3 * tau * soil.K() * k * trG + 3 * end.p * hardeningPerLambda * hardening;
    x[LAMBDA] = f / Math.max(0.2 * D, D + rest);
  }

  /** Writes the residuals and returns their norm, or NaN for unknowns that make no sense. */
  double evaluate(double[] x, double[] rho) {
    if (!update(x)) {
      return Double.NaN;
    }
    double p = end.p, lambda = x[LAMBDA];
    for (int i = 0; i < 6; i++) {
      imbalance[i] =
          end.s[i] - step.start.s[i] - 2 * soil.mu() * k * (step.de[i] - lambda * devG[i]);
    }
    Deviators.components(1 / (3 * p), imbalance, rho);
    rho[Y] = step.volumetricResidual(p, k, step.dv - lambda * trG, onCap) / (3 * p);
    rho[LAMBDA] = soil.cone().Rm() * (ofQ.size() - 1);
    rho[PHI] = size() > PHI ? soil.Rc() * (x[PHI] - phi) : 0;
    return Math.sqrt(dot(rho, rho));
  }

  /** Writes ∂ρ/∂ε_j at the unknowns last evaluated. */
  void byStrain(int j, double[] column) {
    double shear = -2 * soil.mu() * k / (3 * end.p);
    for (int a = 0; a < 5; a++) {
      column[a] = shear * Deviators.BASIS[a][j];
    }
    column[Y] = soil.K() * k * Mandel.identity(j) / (3 * end.p);
    column[LAMBDA] = column[PHI] = 0;
    if (soil.hardening() instanceof Hardening.Tilting t && dense) {
      column[PHI] = -soil.Rc() * phi * t.zeta() * t.chi() * Mandel.identity(j) / phiDenominator;
    }
  }

  /** Computes all that is explicit in the unknowns. */
  private boolean update(double[] x) {
    Deviators.tensor(x, u);
    ofQ.of(u).gradient(Q);
    end.p = soil.Pa() * Math.exp(x[Y]);
    end.py = Math.max(step.start.py, end.p);
    k = Math.exp(soil.n() * x[Y]);
    hardeningPerLambda = 3 * soil.Pa() * Math.sqrt(soil.Pa() / end.p);
    if (!harden(hardeningPerLambda * x[LAMBDA], x[PHI])) {
      return false;
    }
    for (int i = 0; i < 6; i++) {
      end.s[i] = 3 * end.R * end.p * u[i] + end.axis(i);
    }
    sNorm = Mandel.norm(end.s);
    s = soil.tilts() && sNorm >= VANISHING * end.p ? ofS.of(end.s) : ofQ;
    onCap = end.p > step.start.py;
    dense = end.pc > end.p;
    sign = Mandel.dot(Q, s.m) >= 0 ? 1 : -1;
    if (!held) {
      for (int i = 0; i < 6; i++) {
        M[i] = sign * s.m[i];
      }
      if (soil.hardening() instanceof Hardening.Tilting tilting) {
        recall(tilting, x[Y]);
      }
    }
    flow();
    return true;
  }

  /** Backward Euler on (13) or (14), in closed form. */
  private boolean harden(double H, double phiIterate) {
    if (soil.hardening() instanceof Hardening.Opening opening) {
      double Rm = soil.cone().Rm(), w = 1 - step.start.R / Rm;
      end.R = Rm * (1 - 2 * w / (1 + Math.sqrt(1 + 4 * opening.A() * H * w / Rm)));
    } else if (soil.hardening() instanceof Hardening.Tilting tilting) {
      double rate = H / tilting.b(), denominator = 1 + rate * phiIterate, inverse = 1 / denominator;
      for (int i = 0; i < 6; i++) {
        end.alpha[i] = (step.start.alpha[i] + rate * Q[i]) * inverse;
      }
      return denominator > 0;
    }
    return true;
  }

  /** Equations (15) and (16): the factor φ that holds the axis back. */
  private void recall(Hardening.Tilting tilting, double y) {
    s.findAngle();
    ofQ.findAngle();
    cosGap = s.cosFolded * ofQ.cosFolded + s.sinFolded * ofQ.sinFolded; // of ϑ(s) − ϑ(q)
    sinGap = s.sinFolded * ofQ.cosFolded - s.cosFolded * ofQ.sinFolded;
    alphaNorm = Mandel.norm(end.alpha);
    QNorm = Mandel.norm(Q);
    cosPsi = alphaNorm > 0 ? Mandel.dot(s.m, end.alpha) / alphaNorm : 1;
    double Rr = soil.Rc() + (dense ? tilting.zeta() * (yCritical - y) : 0);
    phiDenominator = Rr - end.R * s.h / ofQ.h * cosGap;
    phi = s.h * QNorm * cosPsi / phiDenominator;
  }

  /** Equation (12). */
  private void flow() {
    B = soil.cone().beta() * (sNorm * s.h / (3 * soil.Rc() * end.p) - 1);
    tau = end.R + Mandel.dot(Q, end.alpha);
    omega = (B * Mandel.dot(Q, M) + 3 * tau) / (3 + B * B);
    for (int i = 0; i < 6; i++) {
      devG[i] = Q[i] - omega * B * M[i];
    }
    trG = 3 * (tau - omega);
  }
}
