package org.soilpoint.law.hujeux;

import static org.soilpoint.law.hujeux.Complementarity.SIZE;
import static org.soilpoint.law.hujeux.Complementarity.first;
import static org.soilpoint.law.hujeux.Complementarity.rest;

/**
 * The matrix A of (9), and the solution of its equations on a set of mechanisms. Most sets have
 * three members at most, for which Cramer's rule takes one division and no loop.
 */
final class Couplings {
  private final double[] A = new double[SIZE * SIZE];
  private final double[] packed = new double[SIZE];
  private final Factors factors = new Factors(SIZE);

  double get(int k, int l) {
    return A[SIZE * k + l];
  }

  void set(int k, int l, double value) {
    A[SIZE * k + l] = value;
  }

  /** Solves A x = b on a set, and leaves the rest of x alone; false if that is singular. */
  boolean solve(int set, double[] b, double[] x) {
    int k = first(set), l = first(rest(set)), m = first(rest(rest(set)));
    return switch (Integer.bitCount(set)) {
      case 0 -> true;
      case 1 -> solveOne(k, b, x);
      case 2 -> solveTwo(k, l, b, x);
      case 3 -> solveThree(k, l, m, b, x);
      default -> eliminate(set, b, x);
    };
  }

  private boolean solveOne(int k, double[] b, double[] x) {
    x[k] = b[k] / get(k, k);
    return isRegular(get(k, k));
  }

  private boolean solveTwo(int k, int l, double[] b, double[] x) {
    double kk = get(k, k), kl = get(k, l), lk = get(l, k), ll = get(l, l), bk = b[k], bl = b[l];
    double det = kk * ll - kl * lk, inverse = 1 / det;
    x[k] = (ll * bk - kl * bl) * inverse;
    x[l] = (kk * bl - lk * bk) * inverse;
    return isRegular(det);
  }

  private boolean solveThree(int k, int l, int m, double[] b, double[] x) {
    double kk = get(k, k), kl = get(k, l), km = get(k, m), bk = b[k];
    double lk = get(l, k), ll = get(l, l), lm = get(l, m), bl = b[l];
    double mk = get(m, k), ml = get(m, l), mm = get(m, m), bm = b[m];
    double ck = lk * ml - ll * mk, cl = kl * mk - kk * ml, cm = kk * ll - kl * lk;
    double det = km * ck + lm * cl + mm * cm, inverse = 1 / det;
    x[k] =
        ((ll * mm - lm * ml) * bk + (km * ml - kl * mm) * bl + (kl * lm - km * ll) * bm) * inverse;
    x[l] =
        ((lm * mk - lk * mm) * bk + (kk * mm - km * mk) * bl + (lk * km - lm * kk) * bm) * inverse;
    x[m] = (ck * bk + cl * bl + cm * bm) * inverse;
    return isRegular(det);
  }

  private boolean eliminate(int set, double[] b, double[] x) {
    int size = 0;
    for (int rows = set; rows != 0; rows = rest(rows)) {
      for (int columns = set, column = 0; columns != 0; columns = rest(columns)) {
        factors.a[size][column++] = get(first(rows), first(columns));
      }
      packed[size++] = b[first(rows)];
    }
    if (!factors.factor(size)) {
      return false;
    }
    factors.solve(packed);
    for (int rows = set, row = 0; rows != 0; rows = rest(rows)) {
      x[first(rows)] = packed[row++];
    }
    return true;
  }

  private static boolean isRegular(double determinant) {
    return determinant != 0 && Double.isFinite(determinant);
  }
}
