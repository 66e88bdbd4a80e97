package org.soilpoint.law.mohrcoulomb;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/**
 * Backward Euler for Mohr-Coulomb, in closed form on the principal values T of the trial stress.
 */
final class ReturnMapping implements Integrator {
  private static final double ROUND_OFF = 1e-14;
  private static final Status NOT_FINITE = Status.failure("the stress is not finite");

  private enum Regime {
    ELASTIC(0),
    FACE(1),
    COMPRESSION_EDGE(2),
    EXTENSION_EDGE(2),
    APEX(3);

    /** The value of {@code plastic_regime}. */
    final int label;

    Regime(int label) {
      this.label = label;
    }
  }

  private final Pyramid pyramid;
  private final double K, G, s, t, k;

  /** 1/2G, the factors of (4), and the square of that of (2). */
  private final double compliance, perGapC, perGapE, cone2;

  private final Projection face, compressionEdge, extensionEdge;

  private final PrincipalAxes axes = new PrincipalAxes();
  private final double[] T = new double[3];
  private final double[] sigma = new double[3];
  private final double[] plastic = new double[3];
  private final double[][] M = new double[3][6];
  private final double[] work = new double[6];

  /** The multiplier, and its values at which a face return closes σ₁ − σ₂ and σ₂ − σ₃. */
  private double gamma, gammaC, gammaE;

  ReturnMapping(Pyramid pyramid) {
    this.pyramid = pyramid;
    K = pyramid.elasticity().bulk();
    G = pyramid.elasticity().shear();
    s = pyramid.s();
    t = pyramid.t();
    k = pyramid.k();
    compliance = 1 / (2 * G);
    perGapC = compliance / (1 + t);
    perGapE = compliance / (1 - t);
    cone2 = 2 + 2 * s * s / 3;
    face = Projection.face(pyramid);
    compressionEdge = Projection.compressionEdge(pyramid);
    extensionEdge = Projection.extensionEdge(pyramid);
  }

  @Override
  public Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent) {
    next.copyFrom(old);
    double[] stress = next.stress();
    pyramid.elasticity().trial(old.stress(), strainIncrement, stress);

    Regime regime = isElastic(stress) ? Regime.ELASTIC : returnPrincipalStresses();
    if (regime != Regime.ELASTIC) {
      assembleStress(stress);
      addPlasticStrain(regime, next);
    }
    next.set(MohrCoulomb.REGIME, regime.label);
    next.setRegime(regime.label);

    if (tangent != null) {
      writeTangent(regime, tangent.byStrain());
    }
    return next.isFinite() ? Status.OK : NOT_FINITE;
  }

  private boolean isElastic(double[] trial) {
    // Equation (2): a cone inscribed in the pyramid saves the eigenvalues.
    double room = k - 2. / 3 * s * Mandel.trace(trial);
    if (room >= 0 && cone2 * squaredDeviator(trial) <= room * room) {
      return true;
    }
    axes.decompose(trial);
    for (int i = 0; i < 3; i++) {
      T[i] = axes.value(i);
    }
    return pyramid.yieldValue(T[0], T[2]) <= ROUND_OFF * pyramid.stressLevel(T[0], T[2]);
  }

  /** ‖dev A‖², which needs no root. */
  private static double squaredDeviator(double[] a) {
    double xy = a[0] - a[1], yz = a[1] - a[2], zx = a[2] - a[0];
    return (xy * xy + yz * yz + zx * zx) * (1. / 3) + (a[3] * a[3] + a[4] * a[4] + a[5] * a[5]);
  }

  /** Equations (3) and (4). The result is continuous across the tests: they need no tolerance. */
  private Regime returnPrincipalStresses() {
    gammaC = (T[0] - T[1]) * perGapC;
    gammaE = (T[1] - T[2]) * perGapE;
    gamma = face.project(T, sigma);
    if (gamma <= gammaC && gamma <= gammaE) {
      return Regime.FACE;
    }
    Regime edge = gammaC <= gammaE ? Regime.COMPRESSION_EDGE : Regime.EXTENSION_EDGE;
    gamma = projection(edge).project(T, sigma);
    if (s > 0 && sigma[0] < sigma[2]) {
      Arrays.fill(sigma, k / (2 * s)); // c cot φ
      return Regime.APEX;
    }
    return edge;
  }

  private Projection projection(Regime regime) {
    return regime == Regime.FACE
        ? face
        : regime == Regime.COMPRESSION_EDGE ? compressionEdge : extensionEdge;
  }

  /** σ = Σ σ_i M_i. */
  private void assembleStress(double[] stress) {
    for (int i = 0; i < 3; i++) {
      axes.basis(i, M[i]);
    }
    combine(sigma[0], sigma[1], sigma[2], stress);
  }

  /** Writes Σ c_i M_i. */
  private void combine(double c0, double c1, double c2, double[] result) {
    double[] M0 = M[0], M1 = M[1], M2 = M[2];
    for (int c = 0; c < 6; c++) {
      result[c] = c0 * M0[c] + c1 * M1[c] + c2 * M2[c];
    }
  }

  /** Δεᵖ = D⁻¹(T − σ), in every regime. */
  private void addPlasticStrain(Regime regime, State next) {
    double meanDrop = (T[0] - sigma[0] + T[1] - sigma[1] + T[2] - sigma[2]) * (1. / 3);
    for (int i = 0; i < 3; i++) {
      plastic[i] = (T[i] - sigma[i] - meanDrop) * compliance;
    }
    double volumetric = regime == Regime.APEX ? meanDrop / K : 2 * t * gamma;
    next.add(MohrCoulomb.VOLUMETRIC, volumetric);
    next.add(MohrCoulomb.DEVIATORIC, deviatoricMeasure(0, 0, 0));
    next.add(MohrCoulomb.DEVIATORIC_ASTER, asterMeasure(regime, volumetric));
  }

  /** Equation (6): code_aster's V2, with its sign slip wherever several planes are active. */
  private double asterMeasure(Regime regime, double volumetric) {
    if (regime == Regime.FACE || t == 0) {
      return deviatoricMeasure(0, 0, 0);
    } else if (regime == Regime.COMPRESSION_EDGE) {
      return deviatoricMeasure((gamma - gammaC) / 2, (gamma + gammaC) / 2, 0);
    } else if (regime == Regime.EXTENSION_EDGE) {
      return deviatoricMeasure(0, (gamma + gammaE) / 2, (gamma - gammaE) / 2);
    }
    double total = volumetric / (2 * t);
    double w1 = total - (plastic[0] + volumetric / 3) / (1 + t);
    double w3 = total + (plastic[2] + volumetric / 3) / (1 - t);
    return deviatoricMeasure(w1, total - w1 - w3, w3);
  }

  /** √(3/2) ‖dev Δεᵖ + (4t/3) w‖. */
  private double deviatoricMeasure(double w1, double w2, double w3) {
    double slip = 4. / 3 * t;
    double e1 = plastic[0] + slip * w1, e2 = plastic[1] + slip * w2, e3 = plastic[2] + slip * w3;
    return Math.sqrt(1.5 * (e1 * e1 + e2 * e2 + e3 * e3));
  }

  /** Equation (5): Σ A_ij M_i⊗M_j + Σ 2G θ_ij M_ij⊗M_ij, which is zero at the apex. */
  private void writeTangent(Regime regime, double[] matrix) {
    if (regime == Regime.ELASTIC) {
      pyramid.elasticity().stiffness(matrix);
      return;
    }
    Arrays.fill(matrix, 0);
    if (regime == Regime.APEX) {
      return;
    }
    Projection A = projection(regime);
    for (int i = 0; i < 3; i++) {
      combine(A.stiffness(i, 0), A.stiffness(i, 1), A.stiffness(i, 2), work);
      Mandel.addOuter(1, M[i], work, matrix);
      for (int j = i + 1; j < 3; j++) {
        if (sigma[i] > sigma[j] && T[i] > T[j]) {
          double theta = (sigma[i] - sigma[j]) / (T[i] - T[j]);
          axes.basis(i, j, work);
          Mandel.addOuter(2 * G * theta, work, work, matrix);
        }
      }
    }
  }
}
