package org.soilpoint.law.cjs;

import static org.soilpoint.law.cjs.Residuals.MOST;

/**
 * The Jacobian, and in its place its inverse. One Jacobian serves several right-hand sides, and
 * loops of one fixed length are unrolled: so this is faster than triangular factors.
 */
final class Inverse {
  final double[][] a = new double[MOST][MOST];
  private final int[] pivots = new int[MOST];
  private final double[] permuted = new double[MOST];

  /** Gauss-Jordan elimination with row pivoting; false if the matrix is singular or not finite. */
  boolean invert() {
    for (int i = 0; i < MOST; i++) {
      pivots[i] = i;
    }
    for (int j = 0; j < MOST; j++) {
      double[] row = bringUpPivot(j);
      if (row[j] == 0 || !Double.isFinite(row[j])) {
        return false;
      }
      double inverse = 1 / row[j];
      row[j] = 1;
      for (int l = 0; l < MOST; l++) {
        row[l] *= inverse;
      }
      for (int i = 0; i < MOST; i++) {
        if (i != j) {
          eliminate(a[i], row, j);
        }
      }
    }
    return true;
  }

  private double[] bringUpPivot(int j) {
    int best = j;
    for (int i = j + 1; i < MOST; i++) {
      if (Math.abs(a[i][j]) > Math.abs(a[best][j])) {
        best = i;
      }
    }
    double[] row = a[best];
    if (best != j) {
      int equation = pivots[best];
      a[best] = a[j];
      pivots[best] = pivots[j];
      a[j] = row;
      pivots[j] = equation;
    }
    return row;
  }

  private static void eliminate(double[] other, double[] row, int j) {
    double factor = other[j];
    other[j] = 0;
    for (int l = 0; l < MOST; l++) {
      other[l] -= factor * row[l];
    }
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] b) {
    for (int i = 0; i < MOST; i++) {
      permuted[i] = b[pivots[i]];
    }
    for (int i = 0; i < MOST; i++) {
      b[i] = Residuals.dot(a[i], permuted);
    }
  }
}
