package org.soilpoint.law.hujeux;

import static org.soilpoint.law.hujeux.Complementarity.CUT_OFF;
import static org.soilpoint.law.hujeux.Complementarity.ISOTROPIC;
import static org.soilpoint.law.hujeux.Complementarity.has;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Explicit midpoint sub-steps, whose only unknowns are the multipliers ("Scheme"). */
final class SubSteps implements Integrator {
  private static final int MAX_SUB_STEPS = 2_000_000;

  /** A cut-off is a candidate below these multiples of p_min: for the rates, and for a sub-step. */
  private static final double ON_CUT_OFF = 1 + 1e-6, NEAR_CUT_OFF = 2;

  private static final Status NOT_FINITE = Status.failure("a value is not finite");
  private static final Status TOO_MANY = Status.failure("it needs over two million sub-steps");
  private static final Status INEXACT =
      Status.warning(
          "hujeux: in a sub-step no set of mechanisms fitted, and the nearest was taken");

  private final Soil soil;
  private final Skeleton now, middle;
  private final Plane[] planes = new Plane[3];
  private final IsotropicMechanism isotropic;
  private final Complementarity problem = new Complementarity();
  private final Mechanism[] rows = problem.rows;
  private final SubStepSize size;
  private final ContinuumTangent continuum = new ContinuumTangent();

  /** Λ of each plane: its multiplier, summed since it was last zero. */
  private final double[] flowed = new double[3];

  private boolean inexact;
  private int subSteps;

  /** Takes η, the relative change that a sub-step may make. */
  SubSteps(Soil soil, double eta) {
    this.soil = soil;
    now = new Skeleton(soil);
    middle = new Skeleton(soil);
    isotropic = new IsotropicMechanism(soil);
    size = new SubStepSize(soil, eta, now, problem);
    for (int k = 0; k < 3; k++) {
      planes[k] = new Plane(soil, k);
      rows[CUT_OFF + k].setInPlane(now.planes[k], 1, 1, 0, 0); // v = 0: no change of density
    }
  }

  @Override
  public Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent) {
    load(old);
    double remaining = 1;
    for (subSteps = 0; remaining > 0; subSteps++) {
      if (subSteps == MAX_SUB_STEPS) {
        return TOO_MANY;
      }
      lineariseNow();
      solve(candidates(ON_CUT_OFF), now, strainIncrement, 1, false);
      double t = unloadAndSize(remaining);
      stepThroughMidpoint(strainIncrement, t);
      if (!Double.isFinite(Mandel.dot(now.stress, now.stress) + now.plasticVolume)) {
        return NOT_FINITE;
      }
      remaining -= t;
    }
    int active = problem.active & candidates(NEAR_CUT_OFF);
    correctDrift(strainIncrement);
    store(old, next, active);
    if (tangent != null) {
      writeTangent(active, tangent.byStrain());
    }
    return inexact ? INEXACT : Status.OK;
  }

  @Override
  public int work() {
    return subSteps + problem.searched;
  }

  /** Lets go of the mechanisms that the rates unload, and returns the fraction to take next. */
  private double unloadAndSize(double remaining) {
    size.begin(remaining);
    for (int k = 0; k < 3; k++) {
      boolean unloads = planes[k].yielding && problem.w[k] < -problem.tolerance;
      if (unloads && problem.gap[k] > Plane.BAND) { // It has drifted outside: bring it back first.
        size.limit(-problem.w[k] / rows[k].scale, problem.gap[k]);
      } else if (unloads) {
        planes[k].unload(now.planes[k]);
      }
      size.limitBy(planes[k], k, unloads);
    }
    if (isotropic.yielding && problem.w[ISOTROPIC] < -problem.tolerance) {
      isotropic.yielding = problem.gap[ISOTROPIC] > IsotropicMechanism.BAND;
      if (isotropic.yielding) {
        size.limit(Math.abs(size.normalisedPressureRate()), problem.gap[ISOTROPIC]);
      }
    }
    size.limitBy(isotropic);
    return size.t;
  }

  /** Carrying the starting gaps into the problem removes drift, and any overshoot of an event. */
  private void stepThroughMidpoint(double[] strain, double t) {
    middle.advance(now, t / 2, problem);
    middle.updateModuli();
    for (int k = 0; k < 3; k++) {
      if (planes[k].yielding) {
        Circle circle = planes[k].atMidpoint(middle.planes[k], t * growth(k));
        planes[k].linearise(middle.planes[k], circle, rows[k]);
      }
    }
    if (isotropic.yielding) {
      isotropic.linearise(middle, isotropic.radius() + t * growth(ISOTROPIC) / 2, rows[ISOTROPIC]);
    }
    solve(candidates(NEAR_CUT_OFF), middle, strain, t, true);
    for (int k = 0; k < 3; k++) {
      flowed[k] = problem.lambda[k] > 0 ? flowed[k] + problem.lambda[k] : 0;
    }
    update();
    settle();
  }

  private void correctDrift(double[] strain) {
    boolean outside = isotropic.yielding && isotropic.gap(now.z) > IsotropicMechanism.BAND;
    for (int k = 0; k < 3; k++) {
      outside |= planes[k].yielding && planes[k].current().gap(now.planes[k]) > Plane.BAND;
    }
    if (outside) {
      lineariseNow();
      solve(candidates(ON_CUT_OFF), now, strain, 0, true);
      update();
    }
  }

  /** Sets the moduli, the rows and gaps of the yielding mechanisms, and the cut-offs' gaps. */
  private void lineariseNow() {
    now.updateModuli();
    for (int k = 0; k < 3; k++) {
      if (planes[k].yielding) {
        planes[k].linearise(now.planes[k], planes[k].current(), rows[k]);
        problem.gap[k] = planes[k].current().gap(now.planes[k]);
      }
      problem.gap[CUT_OFF + k] = soil.pMin - now.planes[k].P;
    }
    if (isotropic.yielding) {
      isotropic.linearise(now, isotropic.radius(), rows[ISOTROPIC]);
      problem.gap[ISOTROPIC] = isotropic.gap(now.z);
    }
  }

  private int candidates(double cutOffMargin) {
    int set = isotropic.yielding ? 1 << ISOTROPIC : 0;
    for (int k = 0; k < 3; k++) {
      set |= planes[k].yielding ? 1 << k : 0;
      set |= now.planes[k].P <= cutOffMargin * soil.pMin ? 1 << (CUT_OFF + k) : 0;
    }
    return set;
  }

  private void solve(int candidates, Skeleton at, double[] strain, double share, boolean useGaps) {
    problem.solve(candidates, at, strain, share, useGaps);
    inexact |= problem.inexact;
  }

  /** Returns h λ of the last solution. */
  private double growth(int k) {
    return problem.lambda[k] > 0 ? rows[k].h * problem.lambda[k] : 0;
  }

  private void update() {
    now.advance(now, 1, problem);
    for (int k = 0; k < 3; k++) {
      planes[k].harden(growth(k));
    }
    isotropic.harden(growth(ISOTROPIC));
  }

  private void settle() {
    for (int k = 0; k < 3; k++) {
      planes[k].settle(now.planes[k]);
    }
    isotropic.settle(now.z);
  }

  private void load(State old) {
    now.load(old);
    for (Plane plane : planes) {
      plane.load(old);
    }
    isotropic.load(old);
    problem.reset();
    Arrays.fill(flowed, 0);
    inexact = false;
    settle();
  }

  private void store(State old, State next, int active) {
    now.store(next);
    isotropic.store(next);
    int cyclic = isotropic.cyclic ? 1 << ISOTROPIC : 0;
    for (int k = 0; k < 3; k++) {
      planes[k].store(next);
      cyclic |= planes[k].cyclic ? 1 << k : 0;
    }
    next.setSuction(old.suction());
    next.setRegime(active | cyclic << Complementarity.SIZE);
  }

  private void writeTangent(int active, double[] C) {
    lineariseNow();
    Mandel.isotropicStiffness(now.K, now.G, C);
    for (int k = 0; k < 3; k++) {
      if (has(active, k)) {
        continuum.relax(C, now.G, now.planes[k], planes[k].current(), flowed[k]);
      }
    }
    continuum.subtractFlow(C, rows, active);
  }
}
