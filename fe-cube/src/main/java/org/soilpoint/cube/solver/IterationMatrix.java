package org.soilpoint.cube.solver;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * The matrix J + η Kₑ that corrections are solved with. The elastic term leaves the equations
 * alone. Where J is singular it selects the correction of least elastic energy, which is the
 * homogeneous and symmetric one, and it covers hourglass modes too.
 */
final class IterationMatrix {
  /** η. Round-off enters the null modes multiplied by 1/η; a larger one slows convergence. */
  private static final double REGULARISATION = 1e-6;

  private static final double SMALLEST_PIVOT = 1e-16;

  private final Balance balance;
  private final int size, mechanical;

  /** Kₑ/E*. */
  private final double[][] elastic;

  private final double[] rowScale, columnScale;
  private double[][] J = new double[0][];
  private @Nullable DecompositionSolver factors;

  /** Takes the elastic stiffness, divided by its largest term. */
  IterationMatrix(Balance balance, double[] unitStiffness) {
    this.balance = balance;
    size = balance.unknowns.size();
    mechanical = balance.unknowns.mechanical();
    elastic = balance.fullStiffness(unitStiffness);
    rowScale = new double[size];
    columnScale = new double[size];
  }

  void assemble(double dt, double modulus) {
    J = balance.jacobian(dt, modulus);
    factors = null;
  }

  /** K ← K + (ΔR_u − (J δ)_u) δ_uᵀ/(δ_u·δ_u), on the displacement block. */
  void updateByBroyden(double[] delta, double[] lastResidual) {
    double squared = Arrays.stream(delta, 0, mechanical).map(d -> d * d).sum();
    for (int i = 0; i < mechanical && squared > 0; i++) {
      double miss = balance.residual.value[i] - lastResidual[i];
      for (int j = 0; j < size; j++) {
        miss -= J[i][j] * delta[j];
      }
      for (int j = 0; j < mechanical; j++) {
        J[i][j] += miss * delta[j] / squared;
      }
    }
    factors = null;
  }

  /** Replaces a residual by its correction; false if the matrix is singular. */
  boolean solve(double modulus, double[] delta) {
    if (size == 0) {
      return true;
    }
    if (factors == null) {
      factors = factor(modulus);
    }
    if (!factors.isNonSingular()) {
      return false;
    }
    Arrays.setAll(delta, i -> -rowScale[i] * delta[i]);
    double[] scaled = factors.solve(new ArrayRealVector(delta, false)).toArray();
    Arrays.setAll(delta, i -> columnScale[i] * scaled[i]);
    return Arrays.stream(delta).allMatch(Double::isFinite);
  }

  private DecompositionSolver factor(double modulus) {
    Arrays.setAll(columnScale, k -> k < mechanical ? 1 : balance.unknowns.field(k).scale(modulus));
    double[][] scaled = new double[size][size];
    for (int i = 0; i < size; i++) {
      double largest = Double.MIN_NORMAL;
      for (int j = 0; j < size; j++) {
        scaled[i][j] = (J[i][j] + REGULARISATION * modulus * elastic[i][j]) * columnScale[j];
        largest = Math.max(largest, Math.abs(scaled[i][j]));
      }
      rowScale[i] = 1 / largest;
      for (int j = 0; j < size; j++) {
        scaled[i][j] *= rowScale[i];
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(scaled, false), SMALLEST_PIVOT).getSolver();
  }
}
