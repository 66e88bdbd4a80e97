package org.soilpoint.law.cjs;

import static org.soilpoint.law.cjs.Residuals.LAMBDA;
import static org.soilpoint.law.cjs.Residuals.MOST;
import static org.soilpoint.law.cjs.Residuals.PHI;
import static org.soilpoint.law.cjs.Residuals.Y;

import org.soilpoint.tensor.Mandel;

/**
 * The derivatives of the {@link Residuals}, on their present side of each kink and jump. Each
 * unknown is varied in turn, and the change is carried through the equations in their own order. A
 * prefix d marks a change.
 */
final class Jacobian {
  private static final double[] ZERO = new double[6];

  /** ∂s/∂x. */
  final double[][] sByUnknown = new double[6][MOST];

  private final CappedCone soil;
  private final Predictor step;
  private final Residuals at;
  private final Point end;
  private final LodeVariation ofQ, ofS;
  private final double[] dQ = new double[6], dAlpha = new double[6], dDevG = new double[6];
  private final double[] ds = new double[6], dImbalance = new double[6], column = new double[MOST];
  private double dR, dTrG;

  Jacobian(CappedCone soil, Predictor step, Residuals at) {
    this.soil = soil;
    this.step = step;
    this.at = at;
    end = at.end;
    ofQ = new LodeVariation(at.ofQ);
    ofS = new LodeVariation(at.s);
  }

  /** Writes ∂ρ/∂x. The unknowns x must be the last evaluated, and ρ their residuals. */
  void write(double[] x, double[] rho, double[][] matrix) {
    ofQ.about(at.ofQ);
    ofS.about(at.s);
    boolean phiVaries = at.size() > PHI;
    for (int b = 0; b < MOST; b++) {
      double[] du = b < Y ? Deviators.BASIS[b] : ZERO;
      double dy = b == Y ? 1 : 0, dLambda = b == LAMBDA ? 1 : 0;
      double dPhi = b == PHI && phiVaries ? 1 : 0;
      ofQ.vary(du);
      ofQ.gradient(at.Q, dQ);
      harden(x, dy, dLambda, dPhi);
      deviator(du, dy);
      ofS.vary(at.s == at.ofQ ? du : ds);
      flow(dy);
      balance(x[LAMBDA], dy, dLambda);
      column[LAMBDA] = soil.cone().Rm() * Mandel.dot(at.Q, du);
      if (phiVaries && soil.hardening() instanceof Hardening.Tilting tilting) {
        column[PHI] = soil.Rc() * (dPhi - recall(tilting, dy));
      } else {
        column[PHI] = b == PHI ? 1 : 0; // φ stays as it is.
      }
      for (int a = 0; a < MOST; a++) {
        matrix[a][b] = column[a];
      }
      for (int i = 0; i < 6; i++) {
        sByUnknown[i][b] = ds[i];
      }
    }
    for (int a = 0; a <= Y; a++) {
      matrix[a][Y] -= rho[a]; // These residuals are divided by p̄.
    }
  }

  /** Varies (13) or (14). */
  private void harden(double[] x, double dy, double dLambda, double dPhi) {
    double H = at.hardeningPerLambda * x[LAMBDA], dH = at.hardeningPerLambda * dLambda - H * dy / 2;
    if (soil.hardening() instanceof Hardening.Opening opening) {
      double Rm = soil.cone().Rm(), w = 1 - end.R / Rm;
      dR = opening.A() * w * w * dH / (1 + 2 * opening.A() * w * H / Rm);
    } else if (soil.hardening() instanceof Hardening.Tilting tilting) {
      double inverse = 1 / (tilting.b() + H * x[PHI]), dRecall = dH * x[PHI] + H * dPhi;
      for (int i = 0; i < 6; i++) {
        dAlpha[i] = (dH * at.Q[i] + H * dQ[i] - dRecall * end.alpha[i]) * inverse;
      }
    }
  }

  /** Varies s = 3Rp̄ u + 3pα. */
  private void deviator(double[] du, double dy) {
    double p = end.p, mean = p - soil.cone().pt();
    double radius = 3 * end.R * p, dRadius = 3 * p * (dR + end.R * dy), dp = p * dy;
    for (int i = 0; i < 6; i++) {
      ds[i] = radius * du[i] + dRadius * at.u[i] + 3 * dp * end.alpha[i] + 3 * mean * dAlpha[i];
    }
  }

  /** Varies (12). */
  private void flow(double dy) {
    double[] Q = at.Q, M = at.M, dm = ofS.dm;
    double B = at.B, omega = at.omega, sign = at.held ? 0 : at.sign; // δM = sign δm
    double dSize = at.s.h * (Mandel.dot(at.s.m, ds) + at.sNorm * (ofS.dLogH - dy));
    double dB = soil.cone().beta() / (3 * soil.Rc() * end.p) * dSize;
    double dTau = dR + Mandel.dot(dQ, end.alpha) + Mandel.dot(Q, dAlpha);
    double dQM = Mandel.dot(dQ, M) + sign * Mandel.dot(Q, dm);
    double dOmega = (dB * (Mandel.dot(Q, M) - 2 * omega * B) + B * dQM + 3 * dTau) / (3 + B * B);
    double ofM = dOmega * B + omega * dB, ofDm = omega * B * sign;
    for (int i = 0; i < 6; i++) {
      dDevG[i] = dQ[i] - ofM * M[i] - ofDm * dm[i];
    }
    dTrG = 3 * (dTau - dOmega);
  }

  /** Varies the numerators of the first six residuals of (19). */
  private void balance(double lambda, double dy, double dLambda) {
    double p = end.p, shear = 2 * soil.mu() * at.k, dLogK = soil.n() * dy, scale = 1 / (3 * p);
    double ofG = dLambda + lambda * dLogK;
    for (int i = 0; i < 6; i++) {
      dImbalance[i] = ds[i] - shear * (dLogK * step.de[i] - ofG * at.devG[i] - lambda * dDevG[i]);
    }
    Deviators.components(scale, dImbalance, column);
    double dPressures = (at.onCap ? 1 + soil.K() / soil.Kp() : 1) * p * dy;
    column[Y] =
        scale * (dPressures + soil.K() * at.k * (dLogK * step.dv - ofG * at.trG - lambda * dTrG));
  }

  /** Returns the change of φ of (15). */
  private double recall(Hardening.Tilting tilting, double dy) {
    double dCosPsi = 0;
    if (at.alphaNorm > 0) {
      double inverse = 1 / at.alphaNorm, dAlphaNorm = Mandel.dot(end.alpha, dAlpha) * inverse;
      double dProduct = Mandel.dot(ofS.dm, end.alpha) + Mandel.dot(at.s.m, dAlpha);
      dCosPsi = (dProduct - at.cosPsi * dAlphaNorm) * inverse;
    }
    double dQNorm = Mandel.dot(at.Q, dQ) / at.QNorm;
    double dNumerator = at.s.h * ((at.QNorm * ofS.dLogH + dQNorm) * at.cosPsi + at.QNorm * dCosPsi);
    double dGap = at.cosGap * (ofS.dLogH - ofQ.dLogH) - at.sinGap * (ofS.dTheta - ofQ.dTheta);
    double dDenominator = (at.dense ? -tilting.zeta() * dy : 0) - end.R * at.s.h / at.ofQ.h * dGap;
    return (dNumerator - at.phi * dDenominator) / at.phiDenominator;
  }
}
