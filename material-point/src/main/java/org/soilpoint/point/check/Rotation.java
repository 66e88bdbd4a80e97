package org.soilpoint.point.check;

import org.soilpoint.tensor.Mandel;

/** A change of axes. */
final class Rotation {
  /** A turn that leaves no axis in place; its rows are orthonormal in exact arithmetic. */
  static final Rotation GENERAL =
      new Rotation(
          new double[][] {
            {2 / 7.0, 3 / 7.0, 6 / 7.0}, {3 / 7.0, -6 / 7.0, 2 / 7.0}, {6 / 7.0, 2 / 7.0, -3 / 7.0}
          });

  /** The turn that takes each axis to the next. */
  static final Rotation PERMUTATION =
      new Rotation(new double[][] {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}});

  private static final int[][] COMPONENT = {{0, 3, 4}, {3, 1, 5}, {4, 5, 2}};

  private final double[][] R;

  private Rotation(double[][] R) {
    this.R = R;
  }

  /** Returns R A Rᵀ, on Mandel vectors. */
  double[] apply(double[] a) {
    double[] turned = new double[6];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        int to = COMPONENT[i][j];
        for (int kl = 0; kl < 9; kl++) {
          int k = kl / 3, l = kl % 3, from = COMPONENT[k][l];
          turned[to] += R[i][k] * R[j][l] * a[from] * (Mandel.weight(to) / Mandel.weight(from));
        }
      }
    }
    return turned;
  }
}
