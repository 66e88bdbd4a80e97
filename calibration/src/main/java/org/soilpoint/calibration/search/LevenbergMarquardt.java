package org.soilpoint.calibration.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Levenberg-Marquardt in the unit box. A step is clipped to the box, and an unknown on a bound is
 * frozen while the gradient pushes it out. Hipparchus's optimiser can only clip, and then stalls.
 */
public final class LevenbergMarquardt {
  /** Wide enough to step over the small kinks of a law's response. */
  static final double DIFFERENCE = 1e-3;

  private static final double FIRST_DAMPING = 0.01;
  private static final double SMALL_GAIN = 1e-4;
  private static final double ROUND_OFF = 1e-9;
  private static final int SMALL_GAINS = 3, FAILURES = 10, ITERATIONS = 200;

  private final Residuals function;
  private final BooleanSupplier interrupted;

  public LevenbergMarquardt(Residuals function, BooleanSupplier interrupted) {
    this.function = function;
    this.interrupted = interrupted;
  }

  /** Finds the floor of a valley, and tells {@code gains} of each better point. */
  Trial explore(Trial start, Consumer<Trial> gains) {
    return descend(start, FIRST_DAMPING, 30 * SMALL_GAIN, SMALL_GAINS - 1, gains);
  }

  /** Goes to the minimum, from a point that is near it. */
  public Trial finish(Trial start) {
    return descend(start, FIRST_DAMPING / 100, SMALL_GAIN, SMALL_GAINS, any -> {});
  }

  private Trial descend(
      Trial start, double firstDamping, double smallGain, int smallGains, Consumer<Trial> gains) {
    Trial best = start;
    double damping = Math.min(firstDamping, start.norm());
    for (int iteration = 0, small = 0;
        small < smallGains && best.norm() > ROUND_OFF && !interrupted.getAsBoolean();
        iteration++) {
      if (iteration == ITERATIONS) {
        best.exhausted = true;
        break;
      }
      var model = new Linearised(best);
      Trial next = null;
      for (int failures = 0; next == null; failures++) {
        if (failures == FAILURES || model.free.length == 0 || interrupted.getAsBoolean()) {
          return best;
        }
        next = Trial.at(model.step(damping), function);
        next = next != null && next.norm() < best.norm() ? next : null;
        damping = next == null ? 4 * damping : Math.max(damping / 3, 1e-14);
      }
      small = best.norm() - next.norm() < smallGain * best.norm() ? small + 1 : 0;
      best = next;
      gains.accept(best);
    }
    return best;
  }

  /** The normal equations of the unknowns that may move. */
  private final class Linearised {
    final int[] free;
    private final double[] u;
    private final double[] descent;
    private final double[][] normal;

    Linearised(Trial at) {
      u = at.point();
      double[][] J = at.jacobian(function, DIFFERENCE);
      double[] gradient =
          Arrays.stream(J).mapToDouble(column -> Trial.dot(column, at.residuals)).toArray();
      free =
          IntStream.range(0, u.length)
              .filter(i -> gradient[i] > 0 ? u[i] > 0 : gradient[i] < 0 && u[i] < 1)
              .toArray();
      descent = Arrays.stream(free).mapToDouble(i -> -gradient[i]).toArray();
      normal =
          Arrays.stream(free)
              .mapToObj(i -> Arrays.stream(free).mapToDouble(j -> Trial.dot(J[i], J[j])).toArray())
              .toArray(double[][]::new);
    }

    /** Solves (JᵀJ + μ I) δ = −Jᵀr. */
    double[] step(double damping) {
      RealMatrix matrix = new Array2DRowRealMatrix(normal);
      for (int i = 0; i < free.length; i++) {
        matrix.addToEntry(i, i, damping + 1e-14 * normal[i][i]);
      }
      RealVector delta =
          new LUDecomposition(matrix, 0).getSolver().solve(new ArrayRealVector(descent));
      double[] next = u.clone();
      for (int i = 0; i < free.length; i++) {
        next[free[i]] = Math.max(0, Math.min(1, u[free[i]] + delta.getEntry(i)));
      }
      return next;
    }
  }
}
