package org.soilpoint.law.cjs;

import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

/** Working storage for a state of level 2 (α = 0) or 3 (R = R_m), in the equations' symbols. */
final class Point {
  final double[] s = new double[6];
  final double[] alpha = new double[6];

  /** The pressure from the apex, p̄. */
  double p;

  double py, R, pc;

  private final CappedCone soil;
  private final double[] q = new double[6];

  Point(CappedCone soil) {
    this.soil = soil;
  }

  void read(State state) {
    Mandel.deviator(state.stress(), s);
    p = soil.cone().pressure(state.stress());
    py = state.get(Cjs.YIELD_PRESSURE);
    R = soil.tilts() ? soil.cone().Rm() : state.get(Cjs.YIELD_RADIUS);
    if (soil.tilts()) {
      state.get(Cjs.BACK_RATIO, alpha);
      pc = state.get(Cjs.CRITICAL_PRESSURE);
    }
  }

  void write(State state) {
    for (int i = 0; i < 6; i++) {
      state.stress()[i] = stress(i);
    }
    state.set(Cjs.YIELD_PRESSURE, py);
    if (soil.tilts()) {
      state.set(Cjs.BACK_RATIO, alpha);
      state.set(Cjs.CRITICAL_PRESSURE, pc);
    } else {
      state.set(Cjs.YIELD_RADIUS, R);
    }
  }

  void copyFrom(Point other) {
    System.arraycopy(other.s, 0, s, 0, 6);
    System.arraycopy(other.alpha, 0, alpha, 0, 6);
    p = other.p;
    py = other.py;
    R = other.R;
    pc = other.pc;
  }

  /** Fails only if the parameters have changed since the state was made. */
  boolean suitsTheSoil() {
    return p > 0 && py > 0 && R > 0 && R <= soil.cone().Rm() && (pc > 0 || !soil.tilts());
  }

  double stress(int i) {
    return s[i] - (p - soil.cone().pt()) * Mandel.identity(i);
  }

  /** Returns component {@code i} of 3pα, the deviator on the axis of the cone. */
  double axis(int i) {
    return 3 * (p - soil.cone().pt()) * alpha[i];
  }

  /** Returns f of equation (11), and leaves the geometry of q in {@code lode}. */
  double coneFunction(Lode lode) {
    for (int i = 0; i < 6; i++) {
      q[i] = s[i] - axis(i);
    }
    return lode.of(q).size() - 3 * R * p;
  }
}
