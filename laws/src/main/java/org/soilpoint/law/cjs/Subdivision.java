package org.soilpoint.law.cjs;

import static org.soilpoint.law.cjs.ImplicitStep.FAILED;
import static org.soilpoint.law.cjs.ImplicitStep.FLOOR;
import static org.soilpoint.law.cjs.ImplicitStep.HELD;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Integrates levels 2 and 3: in one implicit step if that converges, and otherwise in parts. */
final class Subdivision implements Integrator {
  /** Marks the regime of a step in parts. The bits above it tell one division from another. */
  static final int DIVIDED = 16;

  private static final int MOST_PARTS = 1000;
  private static final double SMALLEST_SHARE = 0x1p-30;

  /** A difference changes the stress by about this share of the pressure. */
  private static final double DIFFERENCE = 1e-5;

  private static final Status ON_THE_FLOOR =
      Status.warning(
          "the soil lost its confinement: p + tensile_strength was held at the floor of 1e-6 reference_pressure");
  private static final Status NO_RETURN =
      Status.failure("the return to the cone did not converge, even in parts");
  private static final Status FOREIGN_STATE =
      Status.failure(
          "the state does not suit these parameters of cjs; keep the level, and cone_radius above yield_radius");

  private final CappedCone soil;
  private final ImplicitStep step;
  private final Point point;

  // The parts of the present step.
  private final double[] shares = new double[MOST_PARTS];
  private final int[] regimes = new int[MOST_PARTS];
  private int parts;

  private final double[] nearStrain = new double[6], up = new double[6], down = new double[6];

  Subdivision(CappedCone soil) {
    this.soil = soil;
    step = new ImplicitStep(soil);
    point = new Point(soil);
  }

  @Override
  public Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent) {
    step.resetWork();
    point.read(old);
    if (!point.suitsTheSoil()) {
      return FOREIGN_STATE;
    }
    if (!divide(strainIncrement)) {
      return NO_RETURN;
    }
    next.copyFrom(old);
    point.write(next);

    int last = regimes[parts - 1], all = 0, division = 0;
    for (int i = 0; i < parts; i++) {
      all |= regimes[i];
      division = 31 * (31 * division + regimes[i]) - Math.getExponent(shares[i]);
    }
    next.setRegime(parts == 1 ? last : all | DIVIDED | (division & 0xffffff) * 2 * DIVIDED);
    if (tangent != null && (parts > 1 || !step.tangent(last, tangent.byStrain()))) {
      differences(old, strainIncrement, next, tangent.byStrain());
    }
    return (all & FLOOR) == 0 ? Status.OK : ON_THE_FLOOR;
  }

  @Override
  public int work() {
    return step.work();
  }

  /** Halves the share after a failure, and doubles it after a success. */
  private boolean divide(double[] strain) {
    parts = 0;
    double left = 1, share = 1;
    while (left > 0 && parts < MOST_PARTS && share >= SMALLEST_SHARE) {
      int regime = step.advance(point, strain, share, false);
      if (regime == FAILED && step.metAJump()) {
        regime = step.advance(point, strain, share, true);
        regime |= HELD; // also if it ends on the floor; FAILED has every bit already
      }
      if (regime == FAILED) {
        share /= 2;
      } else {
        shares[parts] = share;
        regimes[parts++] = regime;
        left -= share;
        share = Math.min(2 * share, left);
      }
    }
    return left == 0;
  }

  /**
   * The tangent by central differences over the same parts. Where one side fails or meets a jump
   * the other serves, and where both fail the elastic column stays.
   */
  private void differences(State old, double[] strain, State next, double[] matrix) {
    double p = point.p, modulus = soil.k(p) * (soil.K() + 2 * soil.mu());
    double h = DIFFERENCE * p / modulus;
    soil.elasticStiffness(next, matrix);
    for (int j = 0; j < 6; j++) {
      double above = difference(old, strain, next, j, h, up);
      double below = difference(old, strain, next, j, -h, down);
      if (Double.isFinite(Math.min(above, below))) {
        boolean smooth = Math.abs(above - below) < 0.1 * modulus;
        for (int i = 0; i < 6; i++) {
          matrix[6 * i + j] = smooth ? (up[i] + down[i]) / 2 : above < below ? up[i] : down[i];
        }
      }
    }
  }

  /** Writes a one-sided difference and returns its norm, which is infinite if a part fails. */
  private double difference(
      State old, double[] strain, State next, int j, double h, double[] column) {
    System.arraycopy(strain, 0, nearStrain, 0, 6);
    nearStrain[j] += h;
    point.read(old);
    for (int i = 0; i < parts; i++) {
      if (step.advance(point, nearStrain, shares[i], (regimes[i] & HELD) != 0) == FAILED) {
        return Double.POSITIVE_INFINITY;
      }
    }
    for (int i = 0; i < 6; i++) {
      column[i] = (point.stress(i) - next.stress()[i]) / h;
    }
    return Mandel.norm(column);
  }
}
