package org.soilpoint.law.cjs;

import org.soilpoint.tensor.Mandel;

/** Working storage for a deviator's size and direction, and the cone's section there: (1), (2). */
final class Lode {
  private static final double SQRT6 = Math.sqrt(6);

  final double[] m = new double[6];
  final double[] N = new double[6];
  double r;
  double c;
  double h;
  private final double gamma;

  Lode(double gamma) {
    this.gamma = gamma;
  }

  /** Returns h where cos 3θ = c. */
  static double h(double gamma, double c) {
    return Math.pow(1 + gamma * c, 1.0 / 6);
  }

  /** Takes the deviator of {@code x}. If that is zero, so is m. */
  Lode of(double[] x) {
    Mandel.deviator(x, m);
    Mandel.deviator(
        m, m); // A deviator of round-off keeps a trace, which would put c outside [-1, 1].
    r = Mandel.norm(m);
    double inverse = r > 0 ? 1 / r : 0;
    for (int i = 0; i < 6; i++) {
      m[i] *= inverse;
    }
    product(m, m, N);
    c = Mandel.dot(m, N);
    h = h(gamma, c);
    return this;
  }

  /** Returns r h, which is constant on a section of the cone. */
  double size() {
    return r * h;
  }

  /** Returns ‖c m − N‖; a square root of 1 − c² would lose half the digits near the meridians. */
  double sin3Theta() {
    double sum = 0;
    for (int i = 0; i < 6; i++) {
      double term = c * m[i] - N[i];
      sum += term * term;
    }
    return Math.sqrt(sum);
  }

  double theta() {
    return Math.atan2(sin3Theta(), c) / 3;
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
    double xy = a[3] * b[3], xz = a[4] * b[4], yz = a[5] * b[5];
    w[0] = 2 * a[0] * b[0] + xy + xz;
    w[1] = 2 * a[1] * b[1] + xy + yz;
    w[2] = 2 * a[2] * b[2] + xz + yz;
    w[3] = (a[0] + a[1]) * b[3] + (b[0] + b[1]) * a[3] + (a[4] * b[5] + a[5] * b[4]) / Mandel.SQRT2;
    w[4] = (a[0] + a[2]) * b[4] + (b[0] + b[2]) * a[4] + (a[3] * b[5] + a[5] * b[3]) / Mandel.SQRT2;
    w[5] = (a[1] + a[2]) * b[5] + (b[1] + b[2]) * a[5] + (a[3] * b[4] + a[4] * b[3]) / Mandel.SQRT2;
    Mandel.deviator(w, w);
    for (int i = 0; i < 6; i++) {
      w[i] *= SQRT6 / 2;
    }
  }
}
