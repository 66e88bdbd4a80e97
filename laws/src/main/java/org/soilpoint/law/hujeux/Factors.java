package org.soilpoint.law.hujeux;

/** A small square matrix, and in its place its LU factors with row pivoting. */
final class Factors {
  final double[][] a;
  private final int[] pivots;
  private int n;

  Factors(int largest) {
    a = new double[largest][largest];
    pivots = new int[largest];
  }

  /** Factors the leading block; false if it is singular or not finite. */
  boolean factor(int size) {
    n = size;
    for (int j = 0; j < n; j++) {
      int best = j;
      for (int i = j + 1; i < n; i++) {
        best = Math.abs(a[i][j]) > Math.abs(a[best][j]) ? i : best;
      }
      double[] row = a[best];
      a[best] = a[j];
      a[j] = row;
      pivots[j] = best;
      if (row[j] == 0 || !Double.isFinite(row[j])) {
        return false;
      }
      for (int i = j + 1; i < n; i++) {
        double[] below = a[i];
        below[j] /= row[j];
        for (int l = j + 1; l < n; l++) {
          below[l] -= below[j] * row[l];
        }
      }
    }
    return true;
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] b) {
    for (int i = 0; i < n; i++) {
      double sum = b[pivots[i]];
      b[pivots[i]] = b[i];
      for (int j = 0; j < i; j++) {
        sum -= a[i][j] * b[j];
      }
      b[i] = sum;
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        b[i] -= a[i][j] * b[j];
      }
      b[i] /= a[i][i];
    }
  }
}
