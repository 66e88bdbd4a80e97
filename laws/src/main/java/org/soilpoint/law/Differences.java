package org.soilpoint.law;

import org.jspecify.annotations.Nullable;
import org.soilpoint.tensor.Mandel;

/** An integrator whose tangent is the central differences of a {@link StressUpdate}. */
final class Differences implements Integrator {
  /** A perturbation changes the stress by this share of its level; round-off is then 1e-10. */
  private static final double PERTURBATION = 1e-6;

  /** The strain that sets the stress level where there is neither stress nor increment. */
  private static final double SMALL_STRAIN = 1e-6;

  private static final int SUCTION = 6;

  private static final Status NEGATIVE_SUCTION = Status.failure("the suction is negative");

  private final Model model;
  private final StressUpdate step;
  private final int columns;
  private final State above;
  private final State below;
  private final double[] strain = new double[6];
  private final double[] stiffness = new double[36];

  Differences(Declaration declaration, Model model, StressUpdate step) {
    this.model = model;
    this.step = step;
    columns = declaration.has(Trait.USES_SUCTION) ? 7 : 6;
    above = new State(declaration.stateVariables().size());
    below = above.copy();
  }

  @Override
  public Status integrate(
      State old, double[] dStrain, double dSuction, State next, @Nullable Tangent tangent) {
    Status status = take(old, dStrain, dSuction, next);
    if (tangent == null || !status.succeeded() || !next.isFinite()) {
      return status;
    }
    double modulus = modulus(next);
    double level = Math.max(Mandel.norm(old.stress()), modulus * Mandel.norm(dStrain));
    level = Math.max(level, next.suction());
    double dStress = PERTURBATION * (level > 0 ? level : modulus * SMALL_STRAIN);

    for (int j = 0; j < columns; j++) {
      double h = j == SUCTION ? dStress : dStress / modulus;
      Status upward = perturb(old, dStrain, dSuction, j, h, above);
      Status downward = perturb(old, dStrain, dSuction, j, -h, below);
      boolean up = upward.succeeded() && above.isFinite();
      boolean down = downward.succeeded() && below.isFinite();
      if (!up && !down) {
        // There is no tangent. Hand on the law's own failure, or its NaN, as the reason.
        next.copyFrom(above);
        return upward;
      }
      // Beside a change of regime, only the side that shares the step's regime has its slope.
      if (up && down && (above.regime() == next.regime()) != (below.regime() == next.regime())) {
        up = above.regime() == next.regime();
        down = !up;
      }
      double[] high = (up ? above : next).stress(), low = (down ? below : next).stress();
      for (int i = 0; i < 6; i++) {
        double slope = (high[i] - low[i]) / (up && down ? 2 * h : h);
        if (j == SUCTION) {
          tangent.bySuction()[i] = slope;
        } else {
          tangent.byStrain()[6 * i + j] = slope;
        }
      }
    }
    return status;
  }

  /** Takes the step with h added to one of its increments. */
  private Status perturb(State old, double[] dStrain, double dSuction, int j, double h, State end) {
    for (int i = 0; i < 6; i++) {
      strain[i] = dStrain[i] + (i == j ? h : 0);
    }
    double ds = dSuction + (j == SUCTION ? h : 0);
    return j == SUCTION && old.suction() + ds < 0 ? NEGATIVE_SUCTION : take(old, strain, ds, end);
  }

  private Status take(State old, double[] dStrain, double dSuction, State end) {
    end.copyFrom(old);
    end.setSuction(old.suction() + dSuction);
    return step.update(old, dStrain, end);
  }

  private double modulus(State state) {
    model.elasticStiffness(state, stiffness);
    double largest = 0;
    for (double term : stiffness) {
      largest = Math.max(largest, Math.abs(term));
    }
    return largest;
  }
}
