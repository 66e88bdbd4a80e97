package org.soilpoint.point.plan;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Status;
import org.soilpoint.result.Stop;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/**
 * Says why a run stopped, what it had reached, and what to do.
 *
 * @param last the last state in equilibrium
 */
public record Stops(Plan plan, StagePlan stage, Leg leg, Specimen last) {
  private static final double RESIDUAL = 1e-9;

  /** Tells whether the leg changes a stress or the suction, so that it can have a limit load. */
  public boolean isStressDriven() {
    return !drivenStresses().isEmpty();
  }

  public Stop limitLoad() {
    return stop(
        Stop.Reason.LIMIT_LOAD,
        "the soil cannot carry the load beyond " + Words.list(drivenStresses(), "and"),
        "To go past this limit, control a strain instead of a stress.");
  }

  /** Words a maximum of the load, past which the work ran out after this much strain. */
  public Stop limitLoadSoFar(double strain) {
    return stop(
        Stop.Reason.LIMIT_LOAD,
        "the load passes through a maximum at %s, and is not regained in the next %s %% of strain, where work_limit ends the search"
            .formatted(Words.list(drivenStresses(), "and"), Words.number(100 * strain, 2)),
        "To go past this limit, control a strain instead of a stress.");
  }

  /** Words a maximum of the load that the driver passes, and the cube does not. */
  public Stop flow() {
    return stop(
        Stop.Reason.LIMIT_LOAD,
        "the load passes through a maximum, and the sample flows",
        "The cube does not follow a flow; use the point solver, or control a strain.");
  }

  public Stop strainLimit() {
    return stop(
        Stop.Reason.STRAIN_LIMIT,
        "a strain has passed the limit of " + Words.number(100 * plan.test().strainLimit()) + " %",
        isStressDriven()
            ? "The load is near the most that the soil can carry; control a strain instead."
            : "Check the unit of the strain (1 means 100 %), or raise strain_limit.");
  }

  public Stop workLimit() {
    return stop(
        Stop.Reason.WORK_LIMIT,
        "%s needs more than work_limit = %s sub-steps for one leg"
            .formatted(stage.material().declaration().id(), Words.number(plan.test().workLimit())),
        "Check that the parameters are those of a soil, and that it has kept some pressure; or raise work_limit.");
  }

  /** Words a state that gives no row, so that the last row is an earlier one. */
  public Stop overflow() {
    String message =
        "stage %s stopped at t = %s s: a variable that %s derives is not finite. Check its parameters."
            .formatted(
                stage.number(), Words.number(last.time, 6), stage.material().declaration().id());
    return new Stop(Stop.Reason.NOT_CONVERGED, stage.number(), last.time, message);
  }

  /** Words a step that failed however short, with what the law said in its last call. */
  public Stop notConverged(Status law) {
    String id = stage.material().declaration().id();
    return stop(
        Stop.Reason.NOT_CONVERGED,
        law.succeeded()
            ? "no equilibrium was found, however short the step"
            : id + " failed, however short the step: " + law.message(),
        law.succeeded() && stage.control().holdsStress()
            ? "The soil may no longer carry a stress that the stage holds, such as a shear stress from an earlier one; control that strain instead."
            : "Check the parameters and the conditions against that state.");
  }

  private List<String> drivenStresses() {
    List<String> driven = new ArrayList<>();
    // A stage that takes a stress back to where the last one held it moves it by a residual only.
    double least = RESIDUAL * Mandel.largestComponent(last.state.stress());
    for (int i = 0; i < Control.ROWS; i++) {
      LinearForm row = stage.control().row(i);
      if (Math.abs(leg.rate(i)) > least && (row.holdsStress() || row.porePressure != 0)) {
        driven.add(progress(row.toString(), row.valueAt(last), i));
      }
    }
    if (leg.rate(Leg.SUCTION) != 0) {
      driven.add(progress("suction", last.state.suction(), Leg.SUCTION));
    }
    return driven;
  }

  private String progress(String name, double reached, int load) {
    StressUnit unit = plan.test().stressUnit();
    return "%s = %s (asked for: %s)"
        .formatted(name, unit.format(reached), unit.format(leg.load(load, 1)));
  }

  private Stop stop(Stop.Reason reason, String cause, String advice) {
    StressUnit unit = plan.test().stressUnit();
    double[] stress = last.state.stress();
    String message =
        "stage %s stopped at t = %s s: %s. The last row is the state there: p = %s, von_mises = %s. %s"
            .formatted(
                stage.number(),
                Words.number(last.time, 6),
                cause,
                unit.format(Mandel.pressure(stress)),
                unit.format(Mandel.vonMises(stress)),
                advice);
    return new Stop(reason, stage.number(), last.time, message);
  }
}
