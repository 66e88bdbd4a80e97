package org.soilpoint.law.clay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.soilpoint.law.Start;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** Completes a start, and says what is wrong with one that the law cannot take. */
final class InitialState {
  /** Porosity and void ratio are both typed to about three digits. */
  private static final double SAME_VOLUME = 1e-3;

  private static final double ROUND_OFF = 1e-9;

  private final Clay clay;
  private final ClayVariables variables;
  private final Start start;
  private final State state;

  InitialState(Clay clay, Start start) {
    this.clay = clay;
    this.variables = clay.variables();
    this.start = start;
    this.state = start.state();
  }

  void complete() {
    if (setVolume() && setSurfaces() && hasStiffness() && isInsideEllipse()) {
      double K = clay.bulkModulus(state), G = clay.G();
      double nu = (3 * K - 2 * G) / (6 * K + 2 * G);
      if (nu < 0) {
        start.warn(
            ("shear_modulus = %s and the initial bulk modulus, %s, give a negative Poisson's ratio"
                    + " (%s); check that shear_modulus suits this pressure")
                .formatted(pascals(G), pascals(K), Words.number(nu, 2)));
      }
    }
  }

  /** In a restart v is given, and the void ratio has moved on from v − 1. */
  private boolean setVolume() {
    StateVariable volume = variables.specificVolume(), voids = variables.voidRatio();
    StateVariable source = start.isGiven(volume) ? volume : voids;
    boolean given = start.isGiven(source);
    double least = start.isGiven(volume) ? 1 : 0;
    double v = 1 - least + state.get(source);
    if (given && !(v > 1)) {
      return refuse("%s, expected > %s".formatted(quote(source), Words.number(least)));
    }
    if (clay.porosity().isPresent()) {
      double n = clay.porosity().getAsDouble();
      if (given && Math.abs(v * (1 - n) - 1) > SAME_VOLUME) {
        return refuse(
            ("%s disagrees with initial_porosity = %s, which is a void ratio of %s; remove one of"
                    + " them")
                .formatted(quote(source), Words.number(n), Words.number(n / (1 - n), 5)));
      }
      v = given ? v : 1 / (1 - n);
    } else if (!given) {
      return refuse(
          "the void ratio is missing; give void_ratio in [initial], or initial_porosity in"
              + " [material]");
    }
    start.byDefault(volume, v);
    start.byDefault(voids, v - 1);
    return true;
  }

  private boolean setSurfaces() {
    Suction suction = clay.suction();
    double h = clay.h0(), s = state.suction();
    if (suction != null) {
      h = suction.alongCurve(h, suction.plasticSlope(0), suction.plasticSlope(s));
      start.byDefault(Barcelona.THRESHOLD, suction.initialThreshold());
      double threshold = state.get(Barcelona.THRESHOLD);
      if (s - threshold > ROUND_OFF * (s + suction.pr())) {
        return refuse(
            ("suction = %s is above %s = %s; raise the threshold, or start below it and dry the soil"
                    + " in a stage")
                .formatted(
                    pascals(s),
                    start.isGiven(Barcelona.THRESHOLD)
                        ? "suction_threshold"
                        : "initial_suction_threshold",
                    pascals(threshold)));
      }
    }
    start.byDefault(variables.criticalPressure(), h);
    h = state.get(variables.criticalPressure());
    if (!Double.isFinite(h)) {
      return refuse(
          "the yield pressure overflows at this suction; check the parameters of the loading-collapse curve");
    }
    return h > 0 || refuse("%s, expected > 0".formatted(quote(variables.criticalPressure())));
  }

  private boolean hasStiffness() {
    double least = -clay.a(state) * clay.pMin();
    if (clay.K0() > 0) {
      return clay.K0() > least
          || refuse(
              ("the bulk modulus vanishes before tensile_limit = %s is reached; raise"
                      + " bulk_modulus_offset above %s, or bring tensile_limit nearer to 0")
                  .formatted(pascals(clay.pMin()), pascals(least)));
    }
    return Clay.pressure(state) > 0
        || refuse(
            ("the initial mean pressure is %s, where the soil has no stiffness; start from a"
                    + " pressure above 0%s")
                .formatted(
                    pascals(Clay.pressure(state)),
                    clay.suction() == null ? ", or give a bulk_modulus_offset" : ""));
  }

  private boolean isInsideEllipse() {
    if (clay.yieldFunction(state) <= ROUND_OFF) {
      return true;
    }
    double p = Clay.pressure(state), q = Mandel.vonMises(state.stress()), s = state.suction();
    String outside =
        "the initial stress (p = %s, q = %s) is outside the yield surface"
            .formatted(pascals(p), pascals(q));
    double P = p - clay.pMin() + clay.cohesion(s);
    double h = (p - clay.pMin() + q * q / (clay.M() * clay.M() * P)) / 2; // f = 0
    Suction suction = clay.suction();
    double saturated = suction == null ? h : suction.saturated(h, s);
    if (!(P > 0 && Double.isFinite(saturated))) {
      return refuse("%s; start from a pressure above %s".formatted(outside, pascals(clay.pMin())));
    }
    if (start.isGiven(variables.criticalPressure())) {
      return refuse(
          "%s; it needs a critical_pressure of at least %s".formatted(outside, roundedUp(h)));
    }
    return refuse(
        "%s; it needs a preconsolidation_pressure of at least %s (initial_critical_pressure %s)"
            .formatted(outside, roundedUp(2 * saturated + clay.pMin()), roundedUp(saturated)));
  }

  /** The value quoted must be accepted when it is typed in. */
  private static String roundedUp(double stress) {
    var exact = BigDecimal.valueOf(stress - 1e-12 * Math.abs(stress));
    return pascals(exact.round(new MathContext(6, RoundingMode.CEILING)).doubleValue());
  }

  private static String pascals(double stress) {
    return Words.number(stress + 0.0) + " Pa";
  }

  private String quote(StateVariable variable) {
    return variable.name() + " = " + Words.number(state.get(variable));
  }

  private boolean refuse(String message) {
    start.refuse(message);
    return false;
  }
}
