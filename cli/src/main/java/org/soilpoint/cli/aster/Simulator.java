package org.soilpoint.cli.aster;

import java.util.List;
import java.util.function.Predicate;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Stage;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.result.Row;

/**
 * Runs a file's cases on the driver, charges their rows to it, and passes their warnings on.
 *
 * @param listedSteps whether to take exactly the file's steps, and not to refine them
 */
record Simulator(CommandFile file, boolean listedSteps) {
  /** The relative error that refined steps aim at. */
  static final double TOLERANCE = 1e-4;

  /** Returns a stage with one row at each of these instants, which are after 0. */
  Stage path(List<Condition> conditions, double[] times) {
    Stage stage = Stage.of(conditions).withTimes(times);
    return listedSteps ? stage.withSteps(1) : stage.withRows(1).withTolerance(TOLERANCE);
  }

  /** Runs a case whose rows are all charged first, so that too long a run is refused at once. */
  Simulation run(Case test) {
    var plan = new Plan(test);
    long rows = test.stages().stream().mapToLong(stage -> (long) stage.legs() * stage.rows()).sum();
    // A cell is kept in its row, and then as a value in a table: some three units of memory.
    file.spend(3 * rows * plan.table().columns().size());
    return simulate(plan, row -> false);
  }

  /** Runs a case up to the first row that passes a test, and charges only the rows that come. */
  Simulation runUntil(Case test, Predicate<Row> isLast) {
    var plan = new Plan(test);
    int width = plan.table().columns().size();
    return simulate(
        plan,
        row -> {
          file.spend(width);
          return isLast.test(row);
        });
  }

  private Simulation simulate(Plan plan, Predicate<Row> isLast) {
    plan.warnings().forEach(doubt -> file.warn(file.line(), doubt.message()));
    Simulation simulation = Simulation.of(plan, isLast);
    simulation.outcome().warnings().forEach(doubt -> file.warn(file.line(), doubt));
    file.listener().ran(plan.test(), simulation.rows(), simulation.outcome());
    return simulation;
  }
}
