package org.soilpoint.point.driver;

import java.util.function.Consumer;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.Recorder;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;

/** Takes the point through the stages of a case. */
public final class Run {
  private Run() {}

  /** Runs a plan to its end, or to the first stage that stops. */
  public static Outcome of(Plan plan, Consumer<? super Row> rows) {
    var recorder = new Recorder(plan, rows);
    var point = new Point(plan.initialSpecimen());
    var log = new Log();
    for (StagePlan stage : plan.stages()) {
      if (log.stop.isEmpty()) {
        new StageRun(plan, stage, point, recorder, log).run();
      }
    }
    return log.outcome();
  }
}
