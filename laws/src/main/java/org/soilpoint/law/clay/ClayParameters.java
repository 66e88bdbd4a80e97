package org.soilpoint.law.clay;

import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRESS;

import java.util.List;
import org.soilpoint.law.Choice;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Parameters;

/** The parameters that both laws have. */
final class ClayParameters {
  static final Parameter SHEAR_MODULUS = Elasticity.SHEAR_MODULUS.usually(2e5, 1e8).aster("MU");
  static final Parameter POROSITY =
      Parameter.of("initial_porosity", "n0", NONE, "porosity, if no initial void_ratio is given")
          .above(0)
          .below(1)
          .optional()
          .usually(0.2, 0.75)
          .aster("PORO");
  static final Parameter SWELLING_SLOPE =
      Parameter.of("swelling_slope", "kappa", NONE, "slope of void ratio against ln p in unloading")
          .above(0)
          .usually(0.002, 0.1)
          .aster("KAPA");
  static final Parameter COMPRESSION_SLOPE =
      Parameter.of("compression_slope", "lambda", NONE, "slope of the saturated virgin line")
          .above(0)
          .usually(0.02, 0.6)
          .aster("LAMBDA");
  static final Parameter CRITICAL_STATE_SLOPE =
      Parameter.of("critical_state_slope", "M", NONE, "q/p at the critical state")
          .above(0)
          .usually(0.5, 1.8)
          .aster("M");
  static final Parameter PRECONSOLIDATION =
      Parameter.of("preconsolidation_pressure", "pc", STRESS, "isotropic yield pressure, saturated")
          .above(0)
          .usually(1e4, 4e6);
  static final Parameter CRITICAL_PRESSURE =
      Parameter.of("initial_critical_pressure", "h0", STRESS, "half-width of the saturated ellipse")
          .above(0)
          .usually(5e3, 2e6)
          .aster("PRES_CRIT");

  private ClayParameters() {}

  /** Declares them, with the law's own version of {@link #CRITICAL_STATE_SLOPE}. */
  static void declare(Declaration.Builder law, Parameter criticalStateSlope) {
    List.of(SHEAR_MODULUS, POROSITY, SWELLING_SLOPE, COMPRESSION_SLOPE, criticalStateSlope)
        .forEach(law::parameter);
    law.choice(new Choice(List.of(List.of(PRECONSOLIDATION), List.of(CRITICAL_PRESSURE))));
  }

  /** Refuses a virgin line that is no steeper than its unloading line. */
  static void requireSteeper(Parameters parameters, Parameter virgin, Parameter unloading) {
    if (parameters.get(virgin) <= parameters.get(unloading)) {
      parameters.refuse(
          virgin, "more than " + parameters.quote(unloading) + "; check that they are not swapped");
    }
  }

  /** Returns h₀ from either of its two forms, for a tensile limit p_min. */
  static double criticalPressure(Parameters parameters, double pMin) {
    return parameters.has(CRITICAL_PRESSURE)
        ? parameters.get(CRITICAL_PRESSURE)
        : (parameters.get(PRECONSOLIDATION) - pMin) / 2;
  }
}
