package org.soilpoint.point;

import java.util.function.Consumer;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.driver.Run;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import org.soilpoint.result.Solver;

/**
 * The material-point driver: finds, step by step, the strain and pore pressure that meet any mix of
 * stress and strain conditions. A step allocates nothing.
 */
public final class Driver implements Solver {
  /** Makes a driver. */
  public Driver() {}

  @Override
  public Outcome run(Case test, Consumer<? super Row> rows) {
    return Run.of(new Plan(test), rows);
  }
}
