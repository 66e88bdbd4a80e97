package org.soilpoint.law.cjs;

import java.util.Arrays;
import org.soilpoint.tensor.Mandel;

/** One backward Euler step of level 2 or 3: predictor, corrector, and the pressure floor. */
final class ImplicitStep {
  // A regime is a sum of these.
  static final int CAP = 1;
  static final int CONE = 2;
  static final int FLOOR = 4;
  static final int HELD = 8;

  /** In place of a regime. */
  static final int FAILED = -1;

  private static final double ELASTIC = 1e-12;
  private static final double ON_THE_CONE = 1e-9;

  /** The cosine of the largest turn of q, in the predictor, that counts as steady loading. */
  private static final double STEADY = 0.995;

  private final CappedCone soil;
  private final Predictor predictor;
  private final Corrector corrector;
  private final Lode q, qAtStart;
  private boolean small;
  private int advances;

  ImplicitStep(CappedCone soil) {
    this.soil = soil;
    predictor = new Predictor(soil);
    corrector = new Corrector(soil, predictor);
    q = new Lode(soil.cone().gamma());
    qAtStart = new Lode(soil.cone().gamma());
  }

  /**
   * Moves the point through a share of the strain and returns the regime, or leaves it and fails.
   *
   * @param hold whether to keep M and φ at their first values
   */
  int advance(Point point, double[] strain, double share, boolean hold) {
    advances++;
    small = false;
    predictor.start.copyFrom(point);
    if (!predictor.predict(strain, share)) {
      return FAILED;
    }
    Point end = predictor.end;
    int regime = 0;
    double f = end.coneFunction(q);
    if (end.p >= soil.floor() && !(f <= ELASTIC * end.p)) {
      small =
          2 * soil.mu() * predictor.k * Mandel.norm(predictor.de) <= 0.3 * soil.cone().Rm() * end.p;
      boolean solved = !hold && isSteady(point) && corrector.solve(qAtStart, f, false);
      if (!solved && !corrector.solve(q, f, hold)) {
        return FAILED;
      }
      end = corrector.end();
      regime = hold ? CONE | HELD : CONE;
    }
    if (end.p < soil.floor()) {
      point.p = soil.floor();
      point.pc = end.pc;
      for (int i = 0; i < 6; i++) {
        point.s[i] = point.axis(i);
      }
      return FLOOR;
    }
    regime |= end.p > point.py ? CAP : 0;
    point.copyFrom(end);
    return regime;
  }

  /**
   * Tells whether the step goes on loading the cone in much the same direction. The return then
   * undoes nearly all the predictor's turn, so the q of the start is the guess to try first.
   */
  private boolean isSteady(Point start) {
    boolean onTheCone = start.coneFunction(qAtStart) > -ON_THE_CONE * start.p;
    return onTheCone && Mandel.dot(qAtStart.m, q.m) > STEADY;
  }

  void resetWork() {
    advances = corrector.trials = 0;
  }

  /** Returns the predictions and the corrector's trials since {@link #resetWork}. */
  int work() {
    return advances + corrector.trials;
  }

  /** Tells whether the step that failed was so small that a jump of level 3 must be the cause. */
  boolean metAJump() {
    return small && soil.tilts();
  }

  /** Writes the tangent of the last step, which had this regime; false if it has no formula. */
  boolean tangent(int regime, double[] matrix) {
    if ((regime & FLOOR) != 0) {
      Arrays.fill(matrix, 0);
    } else if ((regime & CONE) == 0) {
      predictor.tangent(matrix);
    } else {
      return (regime & HELD) == 0 && corrector.tangent(matrix);
    }
    return true;
  }
}
