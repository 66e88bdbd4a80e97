package org.soilpoint.cube.run;

import static org.soilpoint.point.plan.Control.WATER;

import java.util.Arrays;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.LinearForm;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.tensor.Mandel;

/**
 * A stage's six conditions in the terms of a boundary: total stress, strain since the initial
 * state, and a pore pressure only where it is unknown.
 */
final class Rows {
  final double[][] stress = new double[6][];
  final double[][] strain = new double[6][];
  final double[] pressure = new double[6];

  private final double[] knownPressure = new double[6];
  private final double[] initial = new double[6];
  private final boolean drained;
  private final LinearForm waterRow;

  Rows(Plan plan, StagePlan stage) {
    drained = stage.stage().drainage() == Drainage.DRAINED;
    double b = plan.test().fluid().biotCoefficient();
    double[] initialStrain = plan.initialSpecimen().strain;
    for (int i = 0; i < 6; i++) {
      LinearForm row = stage.control().row(i);
      stress[i] = row.stress.clone();
      strain[i] = row.strain.clone();
      initial[i] = Mandel.dot(row.strain, initialStrain);
      // σ′ = σ + b p I. In a row on total stresses the two terms cancel, but for round-off.
      double c = row.porePressure + b * Mandel.trace(row.stress);
      (drained ? knownPressure : pressure)[i] =
          Math.abs(c) <= 1e-14 * Mandel.norm(row.stress) ? 0 : c;
    }
    waterRow = stage.control().row(WATER);
  }

  /** Returns the right-hand side of row i at the fraction t of a leg. */
  double load(Leg leg, int i, double t) {
    return leg.load(i, t) - initial[i] - (drained ? knownPressure[i] * porePressure(leg, t) : 0);
  }

  /** Returns the pore pressure that a drained stage prescribes. */
  double porePressure(Leg leg, double t) {
    return leg.load(WATER, t) / waterRow.porePressure;
  }

  boolean holdsStress(int component) {
    return Arrays.stream(stress).anyMatch(row -> row[component] != 0);
  }

  boolean holdsStrain(int component) {
    return Arrays.stream(strain).anyMatch(row -> row[component] != 0);
  }
}
