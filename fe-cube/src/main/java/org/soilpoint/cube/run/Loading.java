package org.soilpoint.cube.run;

import java.util.Arrays;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.medium.Field;
import org.soilpoint.cube.solver.Boundary;
import org.soilpoint.cube.solver.Tie;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.tensor.Mandel;

/** Turns a stage's conditions into the boundary of a block. */
final class Loading {
  private Loading() {}

  /**
   * Returns the boundary, as a function of the fraction of the cursor's leg. An undrained sample is
   * sealed; otherwise each field is prescribed at every vertex, as in the published tests.
   */
  static Boundary boundary(Block block, boolean tied, Plan plan, StagePlan stage, Leg leg) {
    var rows = new Rows(plan, stage);
    Boundary boundary =
        tied
            ? new Boundary(block).tie(tie(rows, leg, plan.bulkModulus()))
            : FaceControl.boundary(block, rows, leg);
    double[] initial = block.medium().initialPore().values;
    for (Field field : block.medium().fields()) {
      double constant = initial[block.medium().fields().indexOf(field)];
      if (field == Field.SUCTION) {
        boundary.set(field, vertex -> true, t -> leg.load(Leg.SUCTION, t));
      } else if (field != Field.PORE_PRESSURE) {
        boundary.set(field, vertex -> true, t -> constant);
      } else if (stage.stage().drainage() == Drainage.DRAINED) {
        boundary.set(field, vertex -> true, t -> rows.porePressure(leg, t));
      }
    }
    return boundary;
  }

  private static Tie tie(Rows rows, Leg leg, double modulus) {
    double[] scale = new double[6];
    double[][] stress = new double[6][], strain = new double[6][];
    double[] pressure = new double[6];
    for (int i = 0; i < 6; i++) {
      double onStress = Math.max(Mandel.norm(rows.stress[i]), Math.abs(rows.pressure[i]));
      double factor = 1 / Math.max(onStress, Mandel.norm(rows.strain[i]) / modulus);
      stress[i] = Arrays.stream(rows.stress[i]).map(c -> factor * c).toArray();
      strain[i] = Arrays.stream(rows.strain[i]).map(c -> factor * c).toArray();
      pressure[i] = factor * rows.pressure[i];
      scale[i] = factor;
    }
    return new Tie(stress, strain, pressure, (i, t) -> scale[i] * rows.load(leg, i, t));
  }
}
