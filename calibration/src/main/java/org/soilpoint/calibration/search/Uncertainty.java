package org.soilpoint.calibration.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/** How well the residuals determine each unknown at a minimum, in units of the box. */
public final class Uncertainty {
  /** Unit columns that combine to less than this are dependent: a collinearity index of 50. */
  private static final double DEPENDENT = 0.02;

  /** Below this, what tells them apart is the error of the difference quotients. */
  private static final double SINGULAR = 3e-3;

  /** A member of such a combination has at least this coefficient. */
  private static final double MEMBER = 0.1;

  private final Residuals function;
  private final Trial best;
  private final double[][] J;
  private final boolean[] idle, determined;
  private final List<List<Integer>> inseparable = new ArrayList<>();
  private final double[][] covariance;

  /**
   * Linearises at a minimum.
   *
   * @param curveEnds where each curve's residuals end; curves are taken as independent
   */
  public Uncertainty(Residuals function, Trial best, int[] curveEnds) {
    this.function = function;
    this.best = best;
    J = best.jacobian(function, LevenbergMarquardt.DIFFERENCE);
    int n = J.length;
    idle = new boolean[n];
    determined = new boolean[n];
    covariance = new double[n][n];
    IntStream.range(0, n)
        .parallel()
        .forEach(i -> idle[i] = length(i) < flat() || isFlatTowards(i, 0) || isFlatTowards(i, 1));
    int[] active = IntStream.range(0, n).filter(i -> !idle[i]).toArray();
    int[] free = Arrays.stream(active).filter(i -> !isOnBound(best.point()[i])).toArray();
    Arrays.stream(free).forEach(i -> determined[i] = best.residuals.length > free.length);
    if (active.length > 0) {
      findDependent(active);
    }
    if (free.length > 0) {
      propagate(free, curveEnds);
    }
  }

  public static boolean isOnBound(double u) {
    return u < 1e-6 || u > 1 - 1e-6;
  }

  public boolean hasNoInfluence(int unknown) {
    return idle[unknown];
  }

  /** Returns the groups of unknowns whose effects cancel. */
  public List<List<Integer>> inseparable() {
    return inseparable;
  }

  public OptionalDouble standardError(int i) {
    return determined[i] ? OptionalDouble.of(Math.sqrt(covariance[i][i])) : OptionalDouble.empty();
  }

  public OptionalDouble correlation(int i, int k) {
    double value = covariance[i][k] / Math.sqrt(covariance[i][i] * covariance[k][k]);
    return determined[i] && determined[k] && Double.isFinite(value)
        ? OptionalDouble.of(value)
        : OptionalDouble.empty();
  }

  /**
   * A strength that the test never reached is bounded from one side only, and the search may end
   * right at that edge. Beyond it the curves stay as they are, and fit as well but for a few rows.
   */
  private boolean isFlatTowards(int axis, double bound) {
    double room = bound - best.point()[axis];
    Trial far = Math.abs(room) < 0.05 ? null : best.moved(axis, 0.99 * room, function);
    double allowed =
        best.norm() * Math.sqrt(1 + Math.min(1, 20.0 / best.residuals.length)) + flat();
    Trial half = far == null || far.norm() > allowed ? null : best.moved(axis, room / 2, function);
    return far != null && half != null && far.distance(half) < flat() * Math.abs(room);
  }

  private double flat() {
    return 1e-7 + 1e-4 * best.norm();
  }

  private void findDependent(int[] axes) {
    var svd = new SingularValueDecomposition(unitNormal(axes));
    for (int k = 0; k < axes.length; k++) {
      double size = Math.sqrt(svd.getSingularValues()[k]);
      double[] vector = svd.getV().getColumn(k);
      List<Integer> group =
          IntStream.range(0, axes.length)
              .filter(i -> Math.abs(vector[i]) > MEMBER)
              .mapToObj(i -> axes[i])
              .toList();
      if (size < DEPENDENT && !inseparable.contains(group)) {
        inseparable.add(group);
      }
      if (size < SINGULAR) {
        group.forEach(i -> determined[i] = false);
      }
    }
  }

  /**
   * The sandwich (JᵀJ)⁻¹ Jᵀ Ω J (JᵀJ)⁻¹, since the weights are not those of the noise. Ω holds the
   * squared residuals, times (1 + ρ)/(1 − ρ) for a curve whose neighbouring residuals correlate by
   * ρ.
   */
  private void propagate(int[] axes, int[] curveEnds) {
    double[] r = best.residuals, omega = new double[r.length];
    for (int c = 0, from = 0; c < curveEnds.length; from = curveEnds[c++]) {
      double inflation =
          inflation(Arrays.copyOfRange(r, from, curveEnds[c]))
              * r.length
              / Math.max(1, r.length - axes.length);
      for (int i = from; i < curveEnds[c]; i++) {
        omega[i] = inflation * r[i] * r[i];
      }
    }
    RealMatrix bread = new SingularValueDecomposition(unitNormal(axes)).getSolver().getInverse();
    RealMatrix meat = unitProducts(axes, i -> MathArrays.ebeMultiply(J[i], omega));
    RealMatrix scaled = bread.multiply(meat).multiply(bread);
    for (int i = 0; i < axes.length; i++) {
      for (int j = 0; j < axes.length; j++) {
        covariance[axes[i]][axes[j]] = scaled.getEntry(i, j) / (length(axes[i]) * length(axes[j]));
      }
      determined[axes[i]] &= scaled.getEntry(i, i) >= 0;
    }
  }

  /** A curve counts as no less than one reading. */
  private static double inflation(double[] r) {
    double rho =
        Trial.dot(Arrays.copyOf(r, r.length - 1), Arrays.copyOfRange(r, 1, r.length))
            / Trial.dot(r, r);
    return rho > 0 ? Math.min(r.length, (1 + rho) / (1 - rho)) : 1;
  }

  private RealMatrix unitNormal(int[] axes) {
    return unitProducts(axes, i -> J[i]);
  }

  private RealMatrix unitProducts(int[] axes, IntFunction<double[]> left) {
    RealMatrix products = new Array2DRowRealMatrix(axes.length, axes.length);
    for (int i = 0; i < axes.length; i++) {
      double[] column = left.apply(axes[i]);
      for (int j = 0; j < axes.length; j++) {
        products.setEntry(
            i, j, Trial.dot(column, J[axes[j]]) / (length(axes[i]) * length(axes[j])));
      }
    }
    return products;
  }

  private double length(int axis) {
    return Math.sqrt(Trial.dot(J[axis], J[axis]));
  }
}
