package org.soilpoint.law.cjs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Backward Euler at level 1: one bracketed equation for the turn δ of the deviator. */
final class ConeReturn implements Integrator {
  static final int ELASTIC = 0;
  static final int CONE = 1;
  static final int APEX = 2;

  private static final double TOLERANCE = 1e-13;
  private static final int MOST_ITERATIONS = 100;
  private static final Status NO_RETURN = Status.failure("the return to the cone did not converge");

  private final Cone cone;
  private final double K, mu, Rm, gamma, beta;

  // The trial stress: r*, m* and c*, then t*, p̄* and sin 3θ*.
  private final Lode trial;
  private final double[] tTrial = new double[6];
  private double pTrial, sin3Trial;
  private boolean onMeridian;

  // Functions of δ. A suffix 1 marks a derivative with respect to θ.
  private double sin, cos, h, h1, g, g1, d, lambda, lambda1, F, F1;
  private final double[] m = new double[6], z = new double[6], w = new double[6];

  ConeReturn(Cone cone) {
    this.cone = cone;
    K = cone.elasticity().bulk();
    mu = cone.elasticity().shear();
    Rm = cone.Rm();
    gamma = cone.gamma();
    beta = cone.beta();
    trial = new Lode(gamma);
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
    cone.elasticity().trial(old.stress(), strainIncrement, stress);
    pTrial = cone.pressure(stress);
    double f = trial.of(stress).size() - 3 * Rm * pTrial; // (3)
    if (f <= TOLERANCE * (trial.r + cone.pt())) {
      next.setRegime(ELASTIC);
      if (tangent != null) {
        cone.elasticity().stiffness(tangent.byStrain());
      }
      return Status.OK;
    }
    if (!Double.isFinite(f) || !findTurn()) {
      return NO_RETURN;
    }

    double p = Math.max(0, pTrial - K * beta * g * lambda), r = 3 * Rm * p / h; // (7)
    for (int i = 0; i < 6; i++) {
      m[i] = cos * trial.m[i] + sin * tTrial[i];
      stress[i] = r * m[i] + (cone.pt() - p) * Mandel.identity(i);
    }
    next.setRegime(p > 0 ? CONE : APEX);
    if (tangent != null && p > 0) {
      differentiate(r, tangent.byStrain());
    } else if (tangent != null) {
      Arrays.fill(tangent.byStrain(), 0);
    }
    return Status.OK;
  }

  /** Solves (6) by Newton's method on sin δ, bisecting when an iterate leaves the bracket. */
  private boolean findTurn() {
    trial.findAngle();
    sin3Trial = trial.sin3Theta;
    onMeridian = sin3Trial < Lode.MERIDIAN;
    for (int i = 0; i < 6; i++) {
      tTrial[i] = onMeridian ? 0 : (trial.c * trial.m[i] - trial.N[i]) / sin3Trial;
    }
    sin = 0;
    cos = 1;
    h = trial.h;
    evaluate(onMeridian ? 0 : sin3Trial, trial.c);
    if (onMeridian) {
      return true;
    }
    double low = 0, high = trial.sineToCompression();
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      if (Math.abs(F) <= TOLERANCE * (trial.r + 2 * mu * Math.abs(lambda))) {
        return true;
      }
      if (F < 0) {
        low = sin;
      } else {
        high = sin;
      }
      double newton = sin - cos * F / F1;
      turnTo(newton > low && newton < high ? newton : (low + high) / 2);
    }
    return false;
  }

  /** Evaluates (6) at this sin δ, with 3θ = 3θ* + 3δ by the addition formulas. */
  private void turnTo(double sinDelta) {
    sin = sinDelta;
    cos = Math.sqrt(1 - sin * sin);
    double sin3 = sin * (3 - 4 * sin * sin), cos3 = cos * (1 - 4 * sin * sin);
    double c = trial.c * cos3 - sin3Trial * sin3;
    h = Lode.h(gamma, c); // (1)
    evaluate(sin3Trial * cos3 + trial.c * sin3, c);
  }

  private void evaluate(double sin3Theta, double c) {
    double r = trial.r;
    double overH5 = h / (1 + gamma * c);
    h1 = -gamma * sin3Theta / 2 * overH5; // (1)
    double h2 = -3 * gamma * c / 2 * overH5 - 5 * h1 * h1 / h;
    g = 3 * (h - Rm * beta) / (3 + beta * beta); // (4)
    g1 = 3 * h1 / (3 + beta * beta);

    double modulus = 2 * mu * h - 3 * K * Rm * beta; // (6)
    d = g * modulus;
    lambda = (h * r * cos - 3 * Rm * pTrial) / d;
    F = r * sin + 2 * mu * lambda * h1;

    double d1 = g1 * modulus + 2 * mu * g * h1;
    lambda1 = (r * (h1 * cos - h * sin) - lambda * d1) / d;
    F1 = r * cos + 2 * mu * (lambda1 * h1 + lambda * h2);
  }

  /** Equation (8), for each unit strain in turn. */
  private void differentiate(double r, double[] matrix) {
    double c = trial.c, eta = mu * gamma * lambda * h / ((1 + gamma * c) * trial.r);
    double kappa = onMeridian ? eta / (1 - 3 * eta * c) : sin / sin3Trial;
    for (int j = 0; j < 6; j++) {
      double xr = 2 * mu * trial.m[j], xt = 2 * mu * tTrial[j], dpTrial = -K * Mandel.identity(j);
      for (int i = 0; i < 6; i++) {
        double ds = 2 * mu * ((i == j ? 1 : 0) - Mandel.identity(i) * Mandel.identity(j) / 3);
        z[i] = ds - xr * trial.m[i] - xt * tTrial[i];
      }
      Lode.product(trial.m, z, w);

      double l = (h * (xr * cos + xt * sin) - 3 * Rm * dpTrial) / d;
      double dTheta = onMeridian ? 0 : -(xr * sin - xt * cos + 2 * mu * h1 * l) / F1;
      double dp = dpTrial - K * beta * (g * (l + lambda1 * dTheta) + g1 * lambda * dTheta);
      double dr = (3 * Rm * dp - r * h1 * dTheta) / h;
      for (int i = 0; i < 6; i++) {
        double t = cos * tTrial[i] - sin * trial.m[i];
        double turn = r / trial.r * ((cos + kappa * c) * z[i] - 2 * kappa * w[i]);
        matrix[6 * i + j] = dr * m[i] + r * dTheta * t - dp * Mandel.identity(i) + turn;
      }
    }
  }
}
