package org.soilpoint.point.driver;

import java.util.Arrays;
import org.soilpoint.law.Status;
import org.soilpoint.point.plan.Control;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.tensor.Mandel;

/** A converged state on a leg, with the step that led to it, from which the next is predicted. */
final class Point {
  final Specimen specimen;

  /** The fraction of the leg. */
  double t;

  /** The last step's Δε, Δp in Pa, and Δt. Δt is 0 until the leg's first step. */
  final double[] increment = new double[Control.ROWS + 1];

  /** The last step's Δg and Δs, unscaled; zero until the stage's first step. */
  final double[] loadIncrement = new double[Leg.LOADS];

  /** How much the last step changed each row: Δg, but for the residuals at its two ends. */
  final double[] response = new double[Control.ROWS];

  Status status = Status.OK;

  Point(Specimen specimen) {
    this.specimen = specimen;
  }

  void beginStage() {
    Arrays.fill(loadIncrement, 0);
    Arrays.fill(response, 0);
  }

  void beginLeg() {
    t = 0;
    increment[Equations.LOAD] = 0;
  }

  /** Returns S, the largest component of stress or pore pressure. */
  double stressLevel() {
    return Math.max(
        Mandel.largestComponent(specimen.state.stress()), Math.abs(specimen.porePressure));
  }

  void copyFrom(Point other) {
    specimen.copyFrom(other.specimen);
    t = other.t;
    System.arraycopy(other.increment, 0, increment, 0, increment.length);
    System.arraycopy(other.loadIncrement, 0, loadIncrement, 0, loadIncrement.length);
    System.arraycopy(other.response, 0, response, 0, response.length);
    status = other.status;
  }

  Point copy() {
    var copy = new Point(specimen.copy());
    copy.copyFrom(this);
    return copy;
  }
}
