package org.soilpoint.law.cjs;

import org.soilpoint.tensor.Mandel;

/** Working storage for a deviator's size and direction, and the cone's section there: (1), (2). */
final class Lode {
  private static final double SQRT6 = Math.sqrt(6), SQRT3 = Math.sqrt(3), THIRD = 1.0 / 3;

  /** Below this sin 3θ, a deviator is on a triaxial meridian. */
  static final double MERIDIAN = 1e-7;

  final double[] m = new double[6];
  final double[] N = new double[6];
  double r;
  double c;
  double h;
  final double gamma;

  /** Set by {@link #findAngle}: sin 3θ, and the cosine and sine of the folded angle ϑ. */
  double sin3Theta, cosFolded, sinFolded;

  Lode(double gamma) {
    this.gamma = gamma;
  }

  /** Returns h where cos 3θ = c. */
  static double h(double gamma, double c) {
    return Math.pow(1 + gamma * c, 1.0 / 6);
  }

  /** Takes the deviator of {@code x}. If that is zero, so is m. */
  Lode of(double[] x) {
    // By differences: a deviator of round-off must keep no trace, or c would leave [-1, 1].
    double xy = x[0] - x[1], yz = x[1] - x[2], zx = x[2] - x[0];
    r = Math.sqrt(THIRD * (xy * xy + yz * yz + zx * zx) + x[3] * x[3] + x[4] * x[4] + x[5] * x[5]);
    double inverse = r > 0 ? 1 / r : 0;
    m[0] = THIRD * (xy - zx) * inverse;
    m[1] = THIRD * (yz - xy) * inverse;
    m[2] = THIRD * (zx - yz) * inverse;
    m[3] = x[3] * inverse;
    m[4] = x[4] * inverse;
    m[5] = x[5] * inverse;
    product(m, m, N);
    c = Mandel.dot(m, N);
    h = h(gamma, c);
    return this;
  }

  /** Returns r h, which is constant on a section of the cone. */
  double size() {
    return r * h;
  }

  /** Finds sin 3θ and ϑ, for which cos 3ϑ = |c|. */
  void findAngle() {
    // ‖c m − N‖: a square root of 1 − c² would lose half the digits near the meridians.
    double sum = 0;
    for (int i = 0; i < 6; i++) {
      double term = c * m[i] - N[i];
      sum += term * term;
    }
    sin3Theta = Math.sqrt(sum);
    cosFolded = cosineOfAThird(Math.abs(c));
    sinFolded = (c < 0 ? -sin3Theta : sin3Theta) / (4 * cosFolded * cosFolded - 1);
  }

  /** Returns sin(π/3 − θ), once {@link #findAngle} has run. */
  double sineToCompression() {
    return c < 0 ? -sinFolded : (SQRT3 * cosFolded - sinFolded) / 2;
  }

  /**
   * Returns cos(arccos(c)/3) for c in [0, 1], much sooner than those functions do. It is the root
   * of 4x³ − 3x = c, which two steps of Newton's method reach to round-off from a fitted quartic.
   */
  static double cosineOfAThird(double c) {
    double x = 0.866030 + c * (0.166412 + c * (-0.045922 + c * (0.017512 + c * -0.004035)));
    x = (8 * x * x * x + c) / (12 * x * x - 3);
    return x - (4 * x * x * x - 3 * x - c) / (12 * x * x - 3);
  }

  /** Writes the gradient of r h, equation (2). */
  void gradient(double[] Q) {
    double overH5 = h / (1 + gamma * c);
    for (int i = 0; i < 6; i++) {
      Q[i] = ((1 + gamma * c / 2) * m[i] + gamma / 2 * N[i]) * overH5;
    }
  }

  /** Writes W(A, B) = √6 dev (AB + BA)/2 to {@code w}, which is neither of them. */
  static void product(double[] a, double[] b, double[] w) {
    double a0 = a[0], a1 = a[1], a2 = a[2], a3 = a[3], a4 = a[4], a5 = a[5];
    double b0 = b[0], b1 = b[1], b2 = b[2], b3 = b[3], b4 = b[4], b5 = b[5];
    double xx = 2 * a0 * b0 + a3 * b3 + a4 * b4;
    double yy = 2 * a1 * b1 + a3 * b3 + a5 * b5;
    double zz = 2 * a2 * b2 + a4 * b4 + a5 * b5;
    double mean = THIRD * (xx + yy + zz);
    w[0] = SQRT6 / 2 * (xx - mean);
    w[1] = SQRT6 / 2 * (yy - mean);
    w[2] = SQRT6 / 2 * (zz - mean);
    w[3] = SQRT6 / 2 * ((a0 + a1) * b3 + (b0 + b1) * a3) + SQRT3 / 2 * (a4 * b5 + a5 * b4);
    w[4] = SQRT6 / 2 * ((a0 + a2) * b4 + (b0 + b2) * a4) + SQRT3 / 2 * (a3 * b5 + a5 * b3);
    w[5] = SQRT6 / 2 * ((a1 + a2) * b5 + (b1 + b2) * a5) + SQRT3 / 2 * (a3 * b4 + a4 * b3);
  }
}
