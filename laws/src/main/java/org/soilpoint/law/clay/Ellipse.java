package org.soilpoint.law.clay;

/** The end of a step as a function of x = Δε_vᵖ and μ, by (C5), and the return to the ellipse. */
final class Ellipse {
  private static final double ON_THE_SURFACE = 2e-12;

  /** Newton's method is quadratic, so a correction this small leaves a residual of round-off. */
  private static final double LAST_CORRECTION = 1e-7;

  private static final double BISECTED = 1e-9;
  private static final int CORRECTIONS = 12;
  private static final int BISECTIONS = 60;
  private static final int VOLUME_CORRECTIONS = 200;

  final double g;
  private final double pMin;

  // Constants of the step: the trial values are those of p + p_k, h and q²/M².
  private double a, b, pk, halfCohesion;
  private double pTrial, hTrial, yTrial;

  // The end of the step.
  double x, mu, theta, p, h, K, H, xi, A, y;

  Ellipse(Clay clay) {
    g = 3 * clay.G() * clay.alpha() / (clay.M() * clay.M());
    pMin = clay.pMin();
  }

  /** Sets a, b, p_k and k s for a step. */
  void setConstants(double a, double b, double pk, double cohesion) {
    this.a = a;
    this.b = b;
    this.pk = pk;
    halfCohesion = cohesion / 2;
  }

  /** Goes to the elastic trial state: p_t + p_k, h_t and q_t²/M². */
  void setTrial(double shiftedPressure, double criticalPressure, double squaredDeviator) {
    pTrial = shiftedPressure;
    hTrial = criticalPressure;
    yTrial = squaredDeviator;
    x = mu = 0;
    evaluate(pTrial, hTrial, 1);
  }

  /** Evaluates (C5). */
  void moveTo(double newX, double newMu) {
    x = newX;
    mu = newMu;
    evaluate(pTrial * exp(-a * newX), hTrial * exp(b * newX), 1 / (1 + g * newMu));
  }

  private void evaluate(double shifted, double newH, double newTheta) {
    p = shifted - pk;
    h = newH;
    theta = newTheta;
    K = a * shifted;
    H = b * h;
    A = h + halfCohesion;
    xi = p - (h + (pMin - halfCohesion));
    y = theta * theta * yTrial;
  }

  boolean holdsStress() {
    return xi * xi + y <= A * A * (1 + ON_THE_SURFACE);
  }

  double j11() {
    return 1 + mu * (K + H);
  }

  double j21() {
    return xi * (K + H) + H * (xi * xi + y) / A;
  }

  double j22() {
    return g * theta * y;
  }

  /** Solves (C6) from the trial state, and tells whether it could. */
  boolean returnToSurface() {
    return newton() || bisect();
  }

  /** Shrinks the deviator onto the ellipse at the present x, from μ = 0, by (B8). */
  void returnAtFixedVolume() {
    moveTo(x, (Math.sqrt(yTrial / ((A - xi) * (A + xi))) - 1) / g);
  }

  private boolean newton() {
    for (int i = 0; i < CORRECTIONS; i++) {
      // (C7), with its second row times A, which leaves one division beside the root.
      double rho2 = xi * xi + y;
      double r1 = mu * xi - x, r2 = (Math.sqrt(rho2) - A) * rho2;
      double j11 = j11(), j21 = A * xi * (K + H) + H * rho2, j22 = A * j22();
      double det = j11 * j22 + xi * j21, inverse = 1 / det;
      double dx = (j22 * r1 + xi * r2) * inverse, dMu = (j11 * r2 - j21 * r1) * inverse;
      if (!(det > 0 && mu + dMu >= 0 && (a + b) * Math.abs(dx) <= 5)) {
        return false;
      }
      boolean last =
          (K + H) * Math.abs(dx) <= LAST_CORRECTION * A
              && g * theta * Math.abs(dMu) <= LAST_CORRECTION;
      moveTo(x + dx, mu + dMu);
      if (last) {
        return true;
      }
    }
    return false;
  }

  /** The stress is outside at θ = 1 and inside as θ → 0, so a solution is always bracketed. */
  private boolean bisect() {
    moveTo(0, 0);
    double xiTrial = xi, inside = 0, outside = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (!solveVolume((1 / middle - 1) / g, xiTrial)) {
        return false;
      }
      if (xi * xi + y > A * A) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    return Math.abs(Math.sqrt(xi * xi + y) - A) <= BISECTED * (A + pk);
  }

  /** Solves x = μ ξ(x) at a fixed μ. The one root lies between 0 and μ ξ(0). */
  private boolean solveVolume(double fixedMu, double xiTrial) {
    double low = Math.min(0, fixedMu * xiTrial), high = Math.max(0, fixedMu * xiTrial);
    double longest = 1 / (a + b);
    moveTo(Math.max(low, Math.min(high, x)), fixedMu);
    for (int i = 0; i < VOLUME_CORRECTIONS; i++) {
      double dx = (mu * xi - x) / j11();
      if (Math.abs(dx) <= LAST_CORRECTION * longest) {
        moveTo(x + dx, mu);
        return true;
      }
      if (dx > 0) {
        low = x;
      } else {
        high = x;
      }
      double guess = x + Math.max(-longest, Math.min(longest, dx));
      moveTo(guess >= low && guess <= high ? guess : (low + high) / 2, mu);
    }
    return false;
  }

  /** Most arguments are small, and below 0.02 this polynomial is exact to round-off. */
  static double exp(double z) {
    if (Math.abs(z) >= 0.02) {
      return Math.exp(z);
    }
    double z2 = z * z;
    double low = z + z2 * (0.5 + z * (1. / 6)), high = 1. / 24 + z * (1. / 120) + z2 * (1. / 720);
    return 1 + (low + z2 * z2 * high);
  }
}
