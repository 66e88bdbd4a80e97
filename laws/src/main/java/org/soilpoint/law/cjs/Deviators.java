package org.soilpoint.law.cjs;

/** The five components of a deviator on an orthonormal basis. */
final class Deviators {
  private static final double A = 1 / Math.sqrt(2), B = 1 / Math.sqrt(6);

  /** The basis, as Mandel vectors. Never written to. */
  static final double[][] BASIS = {
    {A, -A, 0, 0, 0, 0},
    {B, B, -2 * B, 0, 0, 0},
    {0, 0, 0, 1, 0, 0},
    {0, 0, 0, 0, 1, 0},
    {0, 0, 0, 0, 0, 1}
  };

  private Deviators() {}

  /** Writes the components of {@code factor} dev t to the first five places of {@code x}. */
  static void components(double factor, double[] t, double[] x) {
    x[0] = factor * A * (t[0] - t[1]);
    x[1] = factor * B * (t[0] + t[1] - 2 * t[2]);
    x[2] = factor * t[3];
    x[3] = factor * t[4];
    x[4] = factor * t[5];
  }

  /** Writes the deviator whose components are the first five of {@code x}. */
  static void tensor(double[] x, double[] t) {
    t[0] = B * x[1] + A * x[0];
    t[1] = B * x[1] - A * x[0];
    t[2] = -2 * B * x[1];
    t[3] = x[2];
    t[4] = x[3];
    t[5] = x[4];
  }
}
