package org.soilpoint.law.cjs;

import static org.soilpoint.law.cjs.Cjs.BACK_RATIO;
import static org.soilpoint.law.cjs.Cjs.CRITICAL_PRESSURE;
import static org.soilpoint.law.cjs.Cjs.YIELD_PRESSURE;
import static org.soilpoint.law.cjs.Cjs.YIELD_RADIUS;

import org.soilpoint.law.Start;
import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** Puts the cap and the cone of levels 2 and 3 through the initial stress, or refuses it. */
final class InitialState {
  private static final double THINNEST = 0.001;

  /** A start on a surface may be outside it by the round-off of the numbers typed. */
  private static final double ROUND_OFF = 1e-9;

  private final CappedCone soil;
  private final Start start;
  private final State state;
  private final Lode s;
  private final double p;
  private final double Rm;

  /** The radius of the upright cone through the stress. */
  private final double mobilised;

  InitialState(CappedCone soil, Start start) {
    this.soil = soil;
    this.start = start;
    state = start.state();
    s = new Lode(soil.cone().gamma()).of(state.stress());
    p = soil.cone().pressure(state.stress());
    Rm = soil.cone().Rm();
    mobilised = s.size() / (3 * p);
  }

  void complete() {
    if (p < soil.floor() * (1 - ROUND_OFF)) {
      start.refuse(
          "cjs has no stiffness at zero pressure at levels 2 and 3, and the initial p + tensile_strength is "
              + number(p)
              + " Pa; give an initial pressure that brings it above "
              + number(soil.floor())
              + " Pa");
      return;
    }
    start.byDefault(YIELD_PRESSURE, p);
    if (state.get(YIELD_PRESSURE) < p * (1 - ROUND_OFF)) {
      start.refuse(
          "the initial stress is outside the cap: yield_pressure = "
              + number(state.get(YIELD_PRESSURE))
              + " Pa, expected at least p + tensile_strength = "
              + number(p)
              + " Pa; raise it, or leave it out");
    }
    if (soil.hardening() instanceof Hardening.Tilting tilting) {
      tilt(tilting);
    } else {
      open();
    }
  }

  private void open() {
    start.byDefault(YIELD_RADIUS, Math.min(Rm, Math.max(THINNEST, mobilised)));
    double R = state.get(YIELD_RADIUS);
    if (mobilised > Rm * (1 + ROUND_OFF)) {
      start.refuse(outside("limit", Rm) + "; reduce the initial deviator, or raise cone_radius");
    } else if (R <= 0 || R > Rm) {
      start.refuse(
          "yield_radius = " + number(R) + ", expected > 0 and at most cone_radius = " + number(Rm));
    } else if (mobilised > R * (1 + ROUND_OFF)) {
      start.refuse(outside("yield", R) + "; raise yield_radius, or leave it out");
    }
  }

  private void tilt(Hardening.Tilting tilting) {
    start.byDefault(CRITICAL_PRESSURE, tilting.pc0());
    double pc = state.get(CRITICAL_PRESSURE);
    if (pc <= 0) {
      start.refuse("critical_pressure = " + number(pc) + " Pa, expected > 0");
      return;
    }
    double Rr = soil.Rc() + tilting.zeta() * Math.max(0, Math.log(pc / p)); // (16)
    double mean = p - soil.cone().pt();
    double[] alpha = new double[6];
    boolean pastFailure = mobilised > Rr * (1 + ROUND_OFF);
    if (BACK_RATIO.components().stream().anyMatch(start::isGiven)) {
      state.get(BACK_RATIO, alpha);
      if (Math.abs(Mandel.trace(alpha)) > ROUND_OFF) {
        start.refuse(
            "the back ratio is a deviator, but back_ratio_xx + back_ratio_yy + back_ratio_zz = "
                + number(Mandel.trace(alpha))
                + "; make them add up to 0");
      } else if (pastFailure) {
        // A softening soil is there, so a run may be resumed from such a state.
        start.warn(outside("failure", Rr) + "; the soil will soften at once");
      }
    } else if (pastFailure) {
      start.refuse(outside("failure", Rr) + "; reduce the initial deviator");
    } else if (mobilised > Rm * (1 + ROUND_OFF) && mean <= 0) {
      start.refuse(
          outside("elastic", Rm)
              + ", and no tilt holds it without compression; reduce the initial deviator, or raise the pressure");
    } else if (mobilised > Rm && mean > 0) {
      for (int i = 0; i < 6; i++) {
        alpha[i] = (1 - Rm / mobilised) * s.r * s.m[i] / (3 * mean);
      }
      state.set(BACK_RATIO, alpha);
    }
  }

  private String outside(String cone, double radius) {
    return "the initial stress is outside the %s cone: it needs a radius of %s, and that cone has %s"
        .formatted(cone, number(mobilised), number(radius));
  }

  private static String number(double value) {
    return Words.number(value, 6);
  }
}
