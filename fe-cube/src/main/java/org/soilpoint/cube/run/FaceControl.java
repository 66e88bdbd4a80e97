package org.soilpoint.cube.run;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.solver.Boundary;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Initial;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.StagePlan;

/**
 * The set-up of the published tests: an eighth of a sample, with three symmetry planes, and on each
 * far face either a pressure or a displacement.
 */
final class FaceControl {
  private FaceControl() {}

  /** Tells whether a case has no shear, and each stage decides each face's stress or its strain. */
  static boolean suits(Plan plan) {
    Initial initial = plan.test().initial();
    boolean sheared =
        IntStream.range(3, 6).anyMatch(c -> initial.stress()[c] != 0 || initial.strain()[c] != 0)
            || initial.state().entrySet().stream()
                .anyMatch(v -> v.getValue() != 0 && v.getKey().matches(".*_(xy|xz|yz)(_.*)?"));
    return !sheared && plan.stages().stream().allMatch(s -> suits(new Rows(plan, s), s));
  }

  static Boundary boundary(Block block, Rows rows, Leg leg) {
    double[][] matrix = new double[6][6];
    for (int i = 0; i < 6; i++) {
      for (int c = 0; c < 6; c++) {
        matrix[i][c] = rows.stress[i][c] + rows.strain[i][c];
      }
    }
    RealMatrix inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(matrix), 0);
    Boundary boundary = new Boundary(block).symmetryPlanes();
    for (int c = 0; c < 3; c++) {
      int axis = c;
      double[] weights = inverse.getRow(axis);
      DoubleUnaryOperator value =
          t -> IntStream.range(0, 6).mapToDouble(i -> weights[i] * rows.load(leg, i, t)).sum();
      if (rows.holdsStress(axis)) {
        boundary.pull(axis, value);
      } else {
        boundary.move(axis, node -> block.mesh().isOnFarFace(node, axis), value);
      }
    }
    return boundary;
  }

  private static boolean suits(Rows rows, StagePlan stage) {
    for (int i = 0; i < 6; i++) {
      var row = stage.control().row(i);
      Condition condition = stage.control().condition(i);
      boolean shear = IntStream.range(3, 6).anyMatch(row::mentions);
      boolean normal = IntStream.range(0, 3).anyMatch(row::mentions);
      boolean loaded = IntStream.range(0, condition.legs()).anyMatch(k -> condition.value(k) != 0);
      if ((shear && (normal || loaded)) || (rows.holdsStress(i) && rows.holdsStrain(i))) {
        return false;
      }
    }
    return Arrays.stream(rows.pressure).allMatch(c -> c == 0);
  }
}
