package org.soilpoint.law.hujeux;

import org.soilpoint.law.State;

/** The mechanism on the normalised pressure z: equation (7), and the memory rules I1 and I2. */
final class IsotropicMechanism {
  /** A pressure this near a front is on it. */
  static final double BAND = 1e-9;

  /** z_m, ζ and z_A. */
  double monotonicRadius, cyclicRadius, anchor;

  /** D: 1 in loading, −1 in unloading, and 0 before the first yield. */
  double direction;

  boolean cyclic;
  boolean yielding;

  private final Soil soil;

  IsotropicMechanism(Soil soil) {
    this.soil = soil;
  }

  void load(State state) {
    Variables.Isotropic names = Hujeux.STATE.isotropic();
    monotonicRadius = state.get(names.radius());
    cyclicRadius = state.get(names.cyclicRadius());
    anchor = state.get(names.anchor());
    direction = Math.signum(state.get(names.direction()));
    cyclic = state.get(names.cyclic()) != 0;
    yielding = state.get(names.yielding()) != 0;
  }

  void store(State state) {
    Variables.Isotropic names = Hujeux.STATE.isotropic();
    state.set(names.radius(), monotonicRadius);
    state.set(names.cyclicRadius(), cyclicRadius);
    state.set(names.anchor(), anchor);
    state.set(names.direction(), direction);
    state.set(names.cyclic(), cyclic ? 1 : 0);
    state.set(names.yielding(), yielding ? 1 : 0);
  }

  double radius() {
    return cyclic ? cyclicRadius : monotonicRadius;
  }

  /** Returns the yield function g = D (z − z_f). */
  double gap(double z) {
    return direction * (z - front());
  }

  /** Brings the memory up to date with the pressure. It never clears the yielding mark. */
  void settle(double z) {
    if (z >= monotonicRadius - BAND) { // I2
      cyclic = false;
      direction = 1;
      yielding = true;
    } else if (direction != 0) {
      if (-gap(z) >= soil.zetaE - BAND) { // I1
        anchor = front();
        direction = -direction;
        cyclicRadius = soil.zetaE;
        cyclic = true;
      }
      yielding |= cyclic && gap(z) >= -BAND;
    }
  }

  /** Writes the flow, the hardening and the gradient of f = d p_c g, for a radius. */
  void linearise(Skeleton at, double r, Mechanism row) {
    double third = -direction * (1. / 3);
    row.setNormal(third, third, third, third, third, third);
    row.v = -direction;
    row.e = direction * at.p * soil.beta;
    row.h = (1 - r) * (1 - r) * soil.pRef / ((cyclic ? 2 * soil.cC : soil.cM) * at.pC);
    row.scale = soil.d * at.pC;
    row.H = row.scale * row.h;
  }

  void harden(double growth) {
    double bounded = Math.min(growth, (1 - radius()) / 2);
    if (cyclic) {
      cyclicRadius += bounded;
    } else {
      monotonicRadius += bounded;
    }
  }

  private double front() {
    return cyclic ? anchor + direction * cyclicRadius : monotonicRadius;
  }
}
