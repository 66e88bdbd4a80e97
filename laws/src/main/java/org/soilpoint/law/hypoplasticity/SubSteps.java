package org.soilpoint.law.hypoplasticity;

import static org.soilpoint.law.hypoplasticity.Rates.DELTA;
import static org.soilpoint.law.hypoplasticity.Rates.E;
import static org.soilpoint.law.hypoplasticity.Rates.SIZE;
import static org.soilpoint.law.hypoplasticity.Rates.U;
import static org.soilpoint.law.hypoplasticity.SandHypoplasticity.INTERGRANULAR_STRAIN;
import static org.soilpoint.law.hypoplasticity.SandHypoplasticity.VOID_RATIO;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Integrates the rates over a step, by the Bogacki-Shampine 3(2) pair with error control. */
final class SubSteps implements Integrator {
  private static final int MOST_ATTEMPTS = 100_000;
  private static final Status TOO_MANY = Status.failure("it needed more than 100,000 sub-steps");
  private static final Status NO_VOIDS = Status.failure("the void ratio fell to zero");
  private static final Status FLOOR =
      Status.warning(
          "the sand reached its pressure floor, 1e-9 granular_hardness / 3, and was held there");
  private static final Status TENSION =
      Status.warning(
          "the sand reached its tension limit, where the least principal stress is held at 3 % of the mean");
  private static final Status OUT_OF_BAND =
      Status.warning(
          "the void ratio left the band from the densest to the loosest state, for which the law was made");

  private final Sand sand;
  private final SandModel model;
  private final Rates rates;
  private final int size;
  private final double tolerance, firstStep;
  private final double[] stage = new double[SIZE], f2 = new double[SIZE], f3 = new double[SIZE];
  private final double[] y = new double[SIZE], f1 = new double[SIZE], f4 = new double[SIZE];
  private final double[] tensor = new double[6];
  private int attempts;

  SubSteps(Sand sand, double tolerance) {
    this.sand = sand;
    this.tolerance = tolerance;
    model = new SandModel(sand);
    rates = new Rates(sand);
    size = sand.intergranular ? SIZE : DELTA;
    firstStep = 4 * Math.cbrt(tolerance);
  }

  @Override
  public Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent) {
    attempts = 0;
    next.copyFrom(old);
    if (Mandel.dot(strainIncrement, strainIncrement) == 0) {
      if (tangent != null) {
        model.elasticStiffness(old, tangent.byStrain());
      }
      return Status.OK;
    }
    load(old);
    rates.setStrainRate(strainIncrement);
    Status status = advance();
    if (status.succeeded()) {
      double threeP = sand.hs * Math.pow(y[U], 1 / sand.n);
      store(threeP, next);
      if (tangent != null) {
        rates.tangent(y, threeP, tangent.byStrain());
      }
    }
    return status;
  }

  @Override
  public int work() {
    return attempts;
  }

  /** Takes y through a pseudo-time from 0 to 1. */
  private Status advance() {
    rates.evaluate(y, f1);
    Status status = Status.OK;
    double relaxation = rates.fastestRelaxation(), h = firstStep / relaxation, left = 1;
    while (attempts++ < MOST_ATTEMPTS) {
      // In a steady state the error estimate vanishes, and only stability limits h.
      h = Math.min(left, Math.min(h, 2 / relaxation));
      double error = attempt(h);
      if (error <= 1) {
        if (!(stage[E] > 0)) {
          return NO_VOIDS;
        }
        System.arraycopy(stage, 0, y, 0, size);
        status = rates.onFloor ? FLOOR : rates.onTensionLimit && status != FLOOR ? TENSION : status;
        left -= h;
        if (left <= 0) {
          return status == Status.OK && !rates.isInBand(y[E]) ? OUT_OF_BAND : status;
        }
        System.arraycopy(f4, 0, f1, 0, size);
        relaxation = rates.fastestRelaxation();
      } else if (y[E] < 1e-6) {
        return NO_VOIDS;
      }
      h *= Double.isNaN(error) ? 0.2 : Math.min(4, Math.max(0.2, 0.8 / Math.cbrt(error)));
    }
    return TOO_MANY;
  }

  /** Leaves the end of a sub-step in {@code stage}, and returns its error over the tolerance. */
  private double attempt(double h) {
    for (int i = 0; i < size; i++) {
      stage[i] = y[i] + h / 2 * f1[i];
    }
    rates.evaluate(stage, f2);
    for (int i = 0; i < size; i++) {
      stage[i] = y[i] + 0.75 * h * f2[i];
    }
    rates.evaluate(stage, f3);
    for (int i = 0; i < size; i++) {
      stage[i] = y[i] + h / 9 * (2 * f1[i] + 3 * f2[i] + 4 * f3[i]);
    }
    rates.evaluate(stage, f4);
    double ofLevel = difference(U) / (sand.n * y[U]), ofRatio = 0, ofDelta = 0;
    for (int i = 0; i < 6; i++) {
      ofRatio += difference(i) * difference(i);
    }
    for (int i = DELTA; i < size; i++) {
      ofDelta += difference(i) * difference(i);
    }
    return h
        / (72 * tolerance)
        * Math.sqrt(ofLevel * ofLevel + 3 * ofRatio + ofDelta / (sand.R * sand.R));
  }

  private double difference(int i) {
    return -5 * f1[i] + 6 * f2[i] + 8 * f3[i] - 9 * f4[i];
  }

  /** (P2), from σ to u and S. */
  private void load(State state) {
    double threeP = sand.threeP(state.stress());
    Mandel.deviator(state.stress(), y);
    for (int i = 0; i < 6; i++) {
      y[i] = threeP > 0 ? y[i] / -threeP : 0;
    }
    y[U] = sand.level(threeP);
    y[E] = state.get(VOID_RATIO);
    if (sand.intergranular) {
      state.get(INTERGRANULAR_STRAIN, tensor);
      System.arraycopy(tensor, 0, y, DELTA, 6);
    }
  }

  /** (P2), back. */
  private void store(double threeP, State state) {
    Mandel.deviator(y, y);
    for (int i = 0; i < 6; i++) {
      state.stress()[i] = (sand.pt - threeP / 3) * Mandel.identity(i) - threeP * y[i];
    }
    state.set(VOID_RATIO, y[E]);
    if (sand.intergranular) {
      System.arraycopy(y, DELTA, tensor, 0, 6);
      state.set(INTERGRANULAR_STRAIN, tensor);
    }
  }
}
