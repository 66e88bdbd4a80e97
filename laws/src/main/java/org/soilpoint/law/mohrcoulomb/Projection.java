package org.soilpoint.law.mohrcoulomb;

/**
 * The return to a face or an edge, on principal values. Each has one unknown, γ, the sum of the
 * active multipliers. It is given by the projector P, which averages the principal stresses that
 * are equal: the normal is a = P (1+s, 0, s−1) and the flow n = P (1+t, 0, t−1).
 */
final class Projection {
  private static final double[][] FACE = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private static final double[][] COMPRESSION_EDGE = {{0.5, 0.5, 0}, {0.5, 0.5, 0}, {0, 0, 1}};
  private static final double[][] EXTENSION_EDGE = {{1, 0, 0}, {0, 0.5, 0.5}, {0, 0.5, 0.5}};

  private final double[][] P;
  private final double[] a = new double[3];
  private final double[] Dn = new double[3];
  private final double[][] A = new double[3][3];
  private final double perH;
  private final double k;

  private Projection(Pyramid pyramid, double[][] P) {
    double s = pyramid.s(), t = pyramid.t();
    double G = pyramid.elasticity().shear(), lambda = pyramid.elasticity().bulk() - 2 * G / 3;
    this.P = P;
    k = pyramid.k();
    double[] Da = new double[3];
    for (int i = 0; i < 3; i++) {
      double n = P[i][0] * (1 + t) + P[i][2] * (t - 1);
      a[i] = P[i][0] * (1 + s) + P[i][2] * (s - 1);
      Dn[i] = 2 * lambda * t + 2 * G * n;
      Da[i] = 2 * lambda * s + 2 * G * a[i];
    }
    double H = dot(a, Dn);
    perH = 1 / H;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        A[i][j] = lambda + 2 * G * P[i][j] - Dn[i] * Da[j] / H;
      }
    }
  }

  static Projection face(Pyramid pyramid) {
    return new Projection(pyramid, FACE);
  }

  /** The edge σ₁ = σ₂. */
  static Projection compressionEdge(Pyramid pyramid) {
    return new Projection(pyramid, COMPRESSION_EDGE);
  }

  /** The edge σ₂ = σ₃. */
  static Projection extensionEdge(Pyramid pyramid) {
    return new Projection(pyramid, EXTENSION_EDGE);
  }

  /** Writes σ = P T − γ D n and returns γ = (a·T − k)/H: equation (3). */
  double project(double[] T, double[] sigma) {
    double gamma = (dot(a, T) - k) * perH;
    for (int i = 0; i < 3; i++) {
      sigma[i] = dot(P[i], T) - gamma * Dn[i];
    }
    return gamma;
  }

  /** Returns A_ij = ∂σ_i/∂ε_j of equation (5). */
  double stiffness(int i, int j) {
    return A[i][j];
  }

  private static double dot(double[] x, double[] y) {
    return x[0] * y[0] + x[1] * y[1] + x[2] * y[2];
  }
}
