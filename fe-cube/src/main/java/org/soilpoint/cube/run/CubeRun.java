package org.soilpoint.cube.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.medium.Saturated;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.solver.Newton;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.driver.Run;
import org.soilpoint.point.plan.Follower;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.Log;
import org.soilpoint.point.plan.MeteredLaw;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.Recorder;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.point.plan.Stops;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import org.soilpoint.result.Stop;
import org.soilpoint.wording.Words;

/** Takes the cube through a case: on the case's own steps, or following the driver's. */
public final class CubeRun implements Follower, Snapshot {
  /** Cutting ends at this fraction of the step asked for. */
  private static final double SMALLEST_CUT = 1e-6;

  private static final double HOMOGENEOUS = 1e-4;

  private record Current(StagePlan stage, Leg leg, MeteredLaw law, Newton newton) {}

  private final Plan plan;
  private final CubeSettings settings;
  private final Setup setup;
  private final Block block;
  private final Average average;
  private final Recorder recorder;
  private final Consumer<Snapshot> snapshots;
  private final Log log = new Log();
  private @Nullable Current current;

  /** The fraction of the leg that is done, and its last increment; 0 at a corner. */
  private double t, lastIncrement;

  private boolean recorded = true;

  CubeRun(Plan plan, CubeSettings settings, Consumer<Snapshot> snapshots) {
    this.plan = plan;
    this.settings = settings;
    this.snapshots = snapshots;
    setup = new Setup(plan, settings);
    block = setup.newBlock();
    average = new Average(plan, block.points());
    recorder = new Recorder(plan, row -> {});
  }

  /** Runs a case, and gives a snapshot for each row. Wrong input is refused before the first. */
  public static CubeReport of(Case test, CubeSettings settings, Consumer<Snapshot> snapshots) {
    var plan = new Plan(test);
    var cube = new CubeRun(plan, settings, snapshots);
    snapshots.accept(cube);
    if (plan.stages().stream().allMatch(s -> s.stage().steps().isPresent() && s.until() == null)) {
      plan.stages().forEach(cube::runOwnSteps);
      return cube.report();
    }
    return cube.reportAfter(Run.of(plan, row -> {}, cube));
  }

  @Override
  public void beginStage(StagePlan leader, Leg legs) {
    StagePlan stage = plan.stages().get(leader.number() - 1);
    begin(stage, new Leg(stage, average.specimen, legs));
  }

  @Override
  public void beginLeg() {
    current().leg().next();
    restart();
  }

  private void restart() {
    t = lastIncrement = 0;
    current().law().beginLeg();
  }

  @Override
  public void stepTo(double target) {
    try {
      advanceTo(target);
    } catch (MeteredLaw.Exhausted e) {
      stop(stops().workLimit());
    }
  }

  /** Halves a step that fails, and doubles it again after a success. */
  private void advanceTo(double target) {
    double size = target - t, smallest = SMALLEST_CUT * size;
    while (t < target && !hasStopped()) {
      double next = t + size * (1 + 1e-9) >= target ? target : t + size;
      if (attempt(next)) {
        size *= 2;
        continue;
      }
      log.cuts++;
      size = (next - t) / 2;
      if (size < smallest || t + size == t) {
        var failure = current().newton().status();
        boolean limit = stops().isStressDriven() && failure.succeeded();
        stop(limit ? stops().limitLoad() : stops().notConverged(failure));
      }
    }
  }

  @Override
  public void row() {
    if (!recorded) {
      recorded = true;
      if (recorder.record(current().stage(), average.specimen, false)) {
        snapshots.accept(this);
      } else {
        stop(stops().overflow());
      }
    }
  }

  @Override
  public void flow() {
    stop(stops().flow());
  }

  @Override
  public boolean hasStopped() {
    return log.stop.isPresent();
  }

  @Override
  public Row average() {
    return recorder;
  }

  @Override
  public List<Row> points() {
    StagePlan stage = current == null ? plan.stages().get(0) : current.stage();
    return block.points().stream().map(point -> recorder.rowFor(stage, point.old)).toList();
  }

  @Override
  public double cornerDisplacement(int axis) {
    return block.value(block.displacementDof(block.mesh().farCorner(), axis));
  }

  /** Ends a run on the driver's steps. Where those ended early, so has the cube. */
  CubeReport reportAfter(Outcome driver) {
    if (!hasStopped()) {
      log.stop = driver.stop();
      log.warnings.addAll(driver.warnings());
    }
    return report();
  }

  private CubeReport report() {
    if (average.spread() > HOMOGENEOUS) {
      log.warnings.add(
          "the field is not homogeneous: points differ from the rows' averages by up to "
              + Words.number(average.spread(), 2)
              + " of the largest stress or strain");
    }
    return new CubeReport(log.outcome(), setup.toString(), average.spread());
  }

  private void runOwnSteps(StagePlan stage) {
    if (hasStopped()) {
      return;
    }
    var leg = new Leg(stage, average.specimen);
    begin(stage, leg);
    while (!hasStopped() && leg.next()) {
      restart();
      for (int done = 0; done < stage.parts() && !hasStopped(); done++) {
        stepTo((done + 1.0) / stage.parts());
        if (stage.isRow(done + 1)) {
          row();
        }
      }
    }
  }

  private void begin(StagePlan stage, Leg leg) {
    if (block.medium() instanceof Saturated water) {
      water.setStorage(stage.control().storage());
    }
    var law = new MeteredLaw(plan, stage, block.points().size(), log);
    var newton =
        new Newton(
            Loading.boundary(block, setup.tied, plan, stage, leg),
            stage.material().model(),
            law,
            settings.criterion(),
            plan.test().strainLimit());
    current = new Current(stage, leg, law, newton);
  }

  private boolean attempt(double next) {
    Leg leg = current().leg();

    double share = lastIncrement > 0 ? (next - t) / lastIncrement : 0;
    boolean converged = current().newton().step(next, leg.time(next) - leg.time(t), share);
    if (converged) {
      lastIncrement = next - t;
      t = next;
      log.steps++;
      recorded = false;
      block.points().forEach(point -> log.note(point.status()));
      average.update(leg, t);
      if (plan.exceedsStrainLimit(average.specimen)) {
        stop(stops().strainLimit());
      }
    }
    return converged;
  }

  private void stop(Stop stop) {
    log.stop = Optional.of(stop);
    row();
  }

  private Stops stops() {
    return new Stops(plan, current().stage(), current().leg(), average.specimen);
  }

  private Current current() {
    return requireNonNull(current);
  }
}
