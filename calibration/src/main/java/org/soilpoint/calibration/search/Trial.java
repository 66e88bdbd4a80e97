package org.soilpoint.calibration.search;

import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** A feasible point with its residuals. */
public final class Trial {
  private final double[] point;
  final double[] residuals;
  private final double norm;
  boolean exhausted;

  private Trial(double[] point, double[] residuals) {
    this.point = point;
    this.residuals = residuals;
    norm = Math.sqrt(dot(residuals, residuals));
  }

  /** Evaluates a point; nothing if it is infeasible. */
  public static @Nullable Trial at(double[] point, Residuals function) {
    double[] residuals = function.at(point);
    return residuals == null ? null : new Trial(point, residuals);
  }

  public double[] point() {
    return point;
  }

  public double norm() {
    return norm;
  }

  /** Tells whether the search that ended here had stopped gaining. */
  public boolean isMinimum() {
    return !exhausted;
  }

  /** Returns the norm of the difference of the residuals. */
  public double distance(Trial other) {
    return MathArrays.distance(residuals, other.residuals);
  }

  /** Evaluates the point moved along one axis; nothing if that is outside the box or infeasible. */
  @Nullable Trial moved(int axis, double by, Residuals function) {
    double[] next = point.clone();
    next[axis] += by;
    return next[axis] < 0 || next[axis] > 1 ? null : at(next, function);
  }

  /**
   * Returns the columns of the Jacobian, by forward differences, or else backward ones, or zero.
   */
  double[][] jacobian(Residuals function, double step) {
    return IntStream.range(0, point.length)
        .parallel()
        .mapToObj(
            axis -> {
              Trial other = moved(axis, step, function);
              Trial found = other != null ? other : moved(axis, -step, function);
              double[] column = new double[residuals.length];
              for (int i = 0; found != null && i < column.length; i++) {
                column[i] = (found.residuals[i] - residuals[i]) / (found.point[axis] - point[axis]);
              }
              return column;
            })
        .toArray(double[][]::new);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
