package org.soilpoint.point.driver;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.soilpoint.point.plan.Specimen;

/** Finds where, within a step, a stage's {@code until} comes true. */
final class Crossing {
  private static final int BISECTIONS = 40;

  /** A way to take a step whose size is set by one number. */
  interface Stepper {
    boolean step(Point from, double parameter, Point to);
  }

  private final @Nullable Predicate<Specimen> until;
  private final Point trial;

  Crossing(@Nullable Predicate<Specimen> until, Point prototype) {
    this.until = until;
    trial = prototype.copy();
  }

  boolean isReachedAt(Point point) {
    return until != null && until.test(point.specimen);
  }

  /**
   * Moves {@code to}, where the condition holds, back to the first state at which it does. The
   * parameters {@code before} and {@code after} give the states {@code from} and {@code to}.
   */
  void locate(Stepper stepper, Point from, double before, double after, Point to) {
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (before + after) / 2;
      if (stepper.step(from, middle, trial) && isReachedAt(trial)) {
        after = middle;
        to.copyFrom(trial);
      } else {
        before = middle;
      }
    }
  }
}
