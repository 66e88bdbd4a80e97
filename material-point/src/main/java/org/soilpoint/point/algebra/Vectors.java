package org.soilpoint.point.algebra;

/** Operations on the first n entries of arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(int n, double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(int n, double[] a) {
    return Math.sqrt(dot(n, a, a));
  }

  /** Returns the largest absolute value. */
  public static double largest(int n, double[] a) {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      double size = Math.abs(a[i]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  /** y ← y + factor x. */
  public static void addScaled(int n, double factor, double[] x, double[] y) {
    for (int i = 0; i < n; i++) {
      y[i] += factor * x[i];
    }
  }

  public static void scale(int n, double factor, double[] a) {
    for (int i = 0; i < n; i++) {
      a[i] *= factor;
    }
  }
}
