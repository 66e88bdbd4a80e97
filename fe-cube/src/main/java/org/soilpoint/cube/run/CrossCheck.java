package org.soilpoint.cube.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.driver.Run;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;

/**
 * Both solvers on the driver's steps, compared row by row, in constant memory.
 *
 * @param rows how many rows were compared
 * @param gaps one for each column that is measured; indicators are not compared
 */
public record CrossCheck(Outcome point, CubeReport cube, long rows, List<Gap> gaps) {
  /**
   * The largest difference in one column.
   *
   * @param relative over the run's largest stress or strain, or the column's own if that is larger
   * @param time when it occurred, in seconds
   */
  public record Gap(String quantity, double relative, double time) {}

  /** Compares the two solvers on one case. */
  public static CrossCheck of(Case test, CubeSettings settings) {
    return of(test, test, settings, (point, cube) -> {});
  }

  /**
   * Compares the point on one case with the cube on another, which has the same stages.
   *
   * @param pairs receives each row of the point with that of the cube
   */
  public static CrossCheck of(
      Case atPoint, Case inCube, CubeSettings settings, BiConsumer<Row, Row> pairs) {
    var plan = new Plan(atPoint);
    var differences = new Differences(plan);
    List<Row> latest = new ArrayList<>();
    var cube =
        new CubeRun(
            new Plan(inCube),
            settings,
            now -> {
              differences.add(latest.get(0), now.average());
              pairs.accept(latest.get(0), now.average());
            });
    Outcome point =
        Run.of(
            plan,
            row -> {
              latest.clear();
              latest.add(row.copy());
              if (row.get("step") == 0) {
                pairs.accept(row, cube.average());
              }
            },
            cube);
    return new CrossCheck(point, cube.reportAfter(point), differences.rows(), differences.gaps());
  }

  /** Returns the largest gap of any column. */
  public double largestGap() {
    return gaps.stream().mapToDouble(Gap::relative).max().orElseThrow();
  }

  /** Tells whether both solvers ran to the end, and agree within a tolerance. */
  public boolean passes(double tolerance) {
    return cube.outcome().completed() && largestGap() <= tolerance;
  }
}
