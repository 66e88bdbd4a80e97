package org.soilpoint.point.driver;

import java.util.function.Consumer;
import org.soilpoint.point.plan.Follower;
import org.soilpoint.point.plan.Log;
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
    return of(plan, rows, Follower.NONE);
  }

  /** Runs a plan, with another solver in step. */
  public static Outcome of(Plan plan, Consumer<? super Row> rows, Follower follower) {
    return of(plan, rows, follower, Newton.TOLERANCE);
  }

  /** Runs a plan to a looser equilibrium, for a search whose result is then computed in full. */
  public static Outcome roughly(Plan plan, Consumer<? super Row> rows) {
    return of(plan, rows, Follower.NONE, 1e-6);
  }

  private static Outcome of(
      Plan plan, Consumer<? super Row> rows, Follower follower, double equilibrium) {
    var recorder = new Recorder(plan, rows);
    var point = new Point(plan.initialSpecimen());
    var log = new Log();
    for (StagePlan stage : plan.stages()) {
      if (log.stop.isEmpty() && !follower.hasStopped()) {
        new StageRun(plan, stage, point, recorder, log, follower, equilibrium).run();
      }
    }
    return log.outcome();
  }
}
