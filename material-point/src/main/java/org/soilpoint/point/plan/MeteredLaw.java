package org.soilpoint.point.plan;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;

/**
 * A stage's law, which counts its calls and ends a leg that costs too much. It counts work and not
 * time, so that a run ends at the same place on any machine.
 */
public final class MeteredLaw implements Integrator {
  /** Thrown, so that no solver takes it for a failed step, and that for a limit load. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /** The work that each step or row asked for adds to the limit. */
  private static final double ALLOWANCE = 100;

  private final Integrator law;
  private final Log log;
  private final double limit;
  private long spent;

  /** Takes the number of material points that share the integrator; each has the case's limit. */
  public MeteredLaw(Plan plan, StagePlan stage, int points, Log log) {
    law = stage.material().model().integrator(stage.tolerance());
    limit = points * (plan.test().workLimit() + ALLOWANCE * stage.parts());
    this.log = log;
  }

  public void beginLeg() {
    spent = 0;
  }

  @Override
  public Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent) {
    if (spent > limit) {
      throw new Exhausted();
    }
    log.lawCalls++;
    Status status = law.integrate(old, strainIncrement, suctionIncrement, next, tangent);
    spent += Math.max(1, law.work());
    return status;
  }
}
