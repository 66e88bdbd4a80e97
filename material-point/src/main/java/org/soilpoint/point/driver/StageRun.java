package org.soilpoint.point.driver;

import static org.soilpoint.point.driver.Equations.LOAD;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilpoint.point.plan.Follower;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.Log;
import org.soilpoint.point.plan.MeteredLaw;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.Recorder;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.point.plan.Stops;
import org.soilpoint.result.Flow;
import org.soilpoint.result.Stop;

/**
 * Takes the point through one stage: chooses the steps, cuts those that fail, and sends the rows.
 */
final class StageRun {
  /** Cutting ends at this fraction of the step asked for: the load is then at a maximum. */
  private static final double SMALLEST_CUT = 1e-6;

  private final Plan plan;
  private final StagePlan stage;
  private final Recorder recorder;
  private final Log log;
  private final Follower follower;
  private final Leg leg;
  private final MeteredLaw law;
  private final Newton newton;
  private final Crossing crossing;
  private final FlowPath flowPath;
  private final @Nullable ErrorControl errorControl;
  private final Point current;
  private final Point next;

  /** The size of the next step, as a fraction of the leg. */
  private double size;

  private boolean recorded = true;
  private boolean ended;

  StageRun(
      Plan plan,
      StagePlan stage,
      Point current,
      Recorder recorder,
      Log log,
      Follower follower,
      double equilibrium) {
    this.follower = follower;
    this.plan = plan;
    this.stage = stage;
    this.current = current;
    this.recorder = recorder;
    this.log = log;
    next = current.copy();
    leg = new Leg(stage, current.specimen);
    law = new MeteredLaw(plan, stage, 1, log);
    newton = new Newton(stage, leg, law, plan.test().strainLimit(), equilibrium);
    crossing = new Crossing(stage.until(), current);
    flowPath = new FlowPath(plan, newton, crossing);
    boolean fixed = stage.stage().steps().isPresent();
    errorControl = fixed ? null : new ErrorControl(newton, stage.tolerance(), current);
  }

  void run() {
    current.specimen.cycle = current.specimen.strainSwing = 0;
    if (crossing.isReachedAt(current)) {
      warn(
          "its 'until' holds from the start, so it took no step; in 'until', strains count from the initial state");
      return;
    }
    current.beginStage();
    follower.beginStage(stage, leg);
    while (!ended && leg.next()) {
      runLeg();
    }
    if (!ended && stage.until() != null) {
      warn("it ran to its end without meeting its 'until'");
    }
  }

  private void runLeg() {
    current.beginLeg();
    law.beginLeg();
    newton.beginLeg(current);
    follower.beginLeg();
    size = ErrorControl.FIRST_SIZE;
    int parts = stage.parts();
    for (int done = 0; done < parts && !ended; done++) {
      if (errorControl == null) {
        size = 1.0 / parts;
      }
      try {
        advanceTo((done + 1.0) / parts, SMALLEST_CUT / parts);
      } catch (MeteredLaw.Exhausted e) {
        stop(new Stops(plan, stage, leg, current.specimen).workLimit());
      }
      if (!recorded && (ended || stage.isRow(done + 1))) {
        record(false);
      }
    }
  }

  private void advanceTo(double target, double smallestSize) {
    while (current.t < target && !ended) {
      // Equal steps over what remains, so that no sliver is left before the target.
      double remaining = target - current.t;
      double steps = Math.ceil(remaining / size - 1e-6);
      double t = steps <= 1 ? target : current.t + remaining / steps;
      if (!attempt(t)) {
        log.cuts++;
        size = (t - current.t) / 2;
        if (size < smallestSize || current.t + size / 2 == current.t) {
          followFlow(target);
        }
      }
    }
  }

  /** Tries a step and sizes the next; false if it failed. An inaccurate step is only dropped. */
  private boolean attempt(double t) {
    if (errorControl == null) {
      if (!newton.stepTo(current, t, next)) {
        return false;
      }
      size = 2 * (t - current.t);
      accept(next);
      return true;
    }
    if (!errorControl.attempt(current, t)) {
      return false;
    }
    size = errorControl.nextSize();
    if (errorControl.isAccurate()) {
      accept(errorControl.middle);
      if (!ended) {
        accept(errorControl.end);
      }
    }
    return true;
  }

  private void accept(Point reached) {
    if (crossing.isReachedAt(reached)) {
      crossing.locate(newton::stepTo, current, current.t, reached.t, reached);
      ended = true;
    }
    moveTo(reached);
    if (plan.exceedsStrainLimit(current.specimen)) {
      stop(new Stops(plan, stage, leg, current.specimen).strainLimit());
    }
  }

  private void followFlow(double target) {
    var failure = newton.lawStatus();
    var stops = new Stops(plan, stage, leg, current.specimen);
    FlowPath.End end;
    try {
      end = stage.control().holdsStress() ? flowPath.follow(current, target) : FlowPath.End.LOST;
    } catch (MeteredLaw.Exhausted e) {
      // A sand that has liquefied is dear to follow, and its maximum is what the user came for.
      stop(
          flowPath.peaked() && stops.isStressDriven()
              ? stops.limitLoadSoFar(flowPath.strain())
              : stops.workLimit());
      return;
    }
    if (end == FlowPath.End.LOST) {
      boolean limit = stops.isStressDriven() && (failure.succeeded() || flowPath.peaked());
      stop(limit ? stops.limitLoad() : stops.notConverged(failure));
      return;
    }
    // To the user the strain jumps at one instant, while the load parameter goes back and forth.
    double time = current.specimen.time;
    if (flowPath.peaked()) {
      follower.flow();
    }
    for (int i = 1; i <= flowPath.count() && log.stop.isEmpty(); i++) {
      moveTo(flowPath.point(i));
      if (flowPath.peaked()) {
        leg.stamp(current.specimen, flowPath.point(0).t);
        record(true);
      }
    }
    if (flowPath.peaked()) {
      log.flows.add(new Flow(stage.number(), time, flowPath.strain()));
    }
    size = current.increment[LOAD];
    ended |= end == FlowPath.End.UNTIL_REACHED;
  }

  private void moveTo(Point reached) {
    current.copyFrom(reached);
    recorded = false;
    log.steps++;
    log.note(reached.status);
    follower.stepTo(reached.t);
    ended |= follower.hasStopped();
  }

  private void record(boolean flowing) {
    if (recorder.record(stage, current.specimen, flowing)) {
      follower.row();
    } else {
      stop(new Stops(plan, stage, leg, current.specimen).overflow());
    }
    recorded = true;
  }

  private void stop(Stop stop) {
    log.stop = Optional.of(stop);
    ended = true;
  }

  private void warn(String message) {
    log.warnings.add("stage " + stage.number() + ": " + message);
  }
}
