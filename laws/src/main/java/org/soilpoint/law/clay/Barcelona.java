package org.soilpoint.law.clay;

import static org.soilpoint.law.Dimension.INVERSE_STRESS;
import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRESS;
import static org.soilpoint.law.StateVariable.Role.DERIVED;
import static org.soilpoint.law.StateVariable.Role.HISTORY;
import static org.soilpoint.law.StateVariable.Role.INDICATOR;
import static org.soilpoint.law.clay.ClayParameters.COMPRESSION_SLOPE;
import static org.soilpoint.law.clay.ClayParameters.CRITICAL_STATE_SLOPE;
import static org.soilpoint.law.clay.ClayParameters.POROSITY;
import static org.soilpoint.law.clay.ClayParameters.PRECONSOLIDATION;
import static org.soilpoint.law.clay.ClayParameters.SHEAR_MODULUS;
import static org.soilpoint.law.clay.ClayParameters.SWELLING_SLOPE;

import org.soilpoint.law.Declaration;
import org.soilpoint.law.Example;
import org.soilpoint.law.Law;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;
import org.soilpoint.wording.Words;

/** The parameters and state of the Barcelona Basic Model. */
public final class Barcelona implements Law {
  private static final Declaration.Builder LAW =
      Declaration.builder(
          "barcelona",
          "Barcelona Basic Model: unsaturated soil, in net stress and suction",
          Trait.ISOTROPIC,
          Trait.EXACT_TANGENT,
          Trait.USES_SUCTION);

  static {
    ClayParameters.declare(LAW, CRITICAL_STATE_SLOPE.below(3));
  }

  private static final Parameter REFERENCE_PRESSURE =
      LAW.parameter(
          Parameter.of(
                  "reference_pressure", "p_r", STRESS, "yield pressure that suction leaves alone")
              .above(0)
              .usually(1e3, 2e5)
              .aster("PA"));
  private static final Parameter SLOPE_RATIO =
      LAW.parameter(
          Parameter.of("compression_slope_ratio", "r", NONE, "virgin slope when dry over saturated")
              .above(0)
              .usually(0.3, 1)
              .aster("R"));
  private static final Parameter SLOPE_DECAY =
      LAW.parameter(
          Parameter.of("compression_slope_decay", "beta", INVERSE_STRESS, "its rate with suction")
              .atLeast(0)
              .usually(1e-6, 1e-4)
              .aster("BETA"));
  private static final Parameter COHESION_SLOPE =
      LAW.parameter(
          Parameter.of(
                  "cohesion_slope", "k", NONE, "growth of the ellipse into tension, by suction")
              .atLeast(0)
              .usually(0, 1.5)
              .aster("KC"));
  private static final Parameter INITIAL_THRESHOLD =
      LAW.parameter(
          Parameter.of("initial_suction_threshold", "s_y0", STRESS, "largest suction so far")
              .atLeast(0)
              .usually(1e4, 5e6)
              .aster("PC0_INIT"));
  private static final Parameter SUCTION_SWELLING =
      LAW.parameter(
          Parameter.of("suction_swelling_slope", "kappa_s", NONE, "slope of reversible drying")
              .atLeast(0)
              .usually(0, 0.03)
              .aster("KAPAS"));
  private static final Parameter SUCTION_COMPRESSION =
      LAW.parameter(
          Parameter.of("suction_compression_slope", "lambda_s", NONE, "slope of virgin drying")
              .above(0)
              .usually(0.01, 0.3)
              .aster("LAMBDAS"));
  private static final Parameter FLOW_FACTOR =
      LAW.parameter(
          Parameter.of(
                  "deviatoric_flow_factor", "alpha", NONE, "1 is associated; Alonso's if absent")
              .above(0)
              .optional()
              .usually(0.2, 1)
              .aster("ALPHAB"));

  static final ClayVariables VARIABLES = ClayVariables.declare(LAW, "", "");
  static final StateVariable THRESHOLD =
      LAW.state(
          "suction_threshold",
          STRESS,
          "suction beyond which drying is irreversible",
          HISTORY,
          "V3");
  static final StateVariable SUCTION_YIELD =
      LAW.state(
          "suction_yield", NONE, "1 if the last step flowed on the suction limit", INDICATOR, "V4");
  static final StateVariable SATURATED =
      LAW.state(
          "saturated_critical_pressure",
          STRESS,
          "half the preconsolidation pressure at zero suction",
          DERIVED,
          "");

  private static final Declaration DECLARATION =
      LAW.build(
          example("an unsaturated silt that collapses on wetting", 240e3, 200e3),
          example("an overconsolidated unsaturated silt", 100e3, 400e3));

  private static Example example(String description, double pressure, double preconsolidation) {
    return Example.of(description, pressure)
        .withSuction(200e3)
        .with(SHEAR_MODULUS, 7e6)
        .with(POROSITY, 0.47)
        .with(SWELLING_SLOPE, 0.02)
        .with(COMPRESSION_SLOPE, 0.2)
        .with(CRITICAL_STATE_SLOPE, 1)
        .with(PRECONSOLIDATION, preconsolidation)
        .with(REFERENCE_PRESSURE, 100e3)
        .with(SLOPE_RATIO, 0.75)
        .with(SLOPE_DECAY, 12.5e-6)
        .with(COHESION_SLOPE, 0.6)
        .with(INITIAL_THRESHOLD, 300e3)
        .with(SUCTION_SWELLING, 0.008)
        .with(SUCTION_COMPRESSION, 0.08);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters parameters) {
    double kappa = parameters.get(SWELLING_SLOPE), lambda = parameters.get(COMPRESSION_SLOPE);
    double M = parameters.get(CRITICAL_STATE_SLOPE);
    var suction =
        new Suction(
            kappa,
            lambda,
            parameters.get(REFERENCE_PRESSURE),
            parameters.get(SLOPE_RATIO),
            parameters.get(SLOPE_DECAY),
            parameters.get(COHESION_SLOPE),
            parameters.get(INITIAL_THRESHOLD),
            parameters.get(SUCTION_SWELLING),
            parameters.get(SUCTION_COMPRESSION));
    ClayParameters.requireSteeper(parameters, SUCTION_COMPRESSION, SUCTION_SWELLING);
    if (lambda > kappa) {
      checkCollapseCurve(parameters, suction);
    }
    double alpha =
        parameters.has(FLOW_FACTOR)
            ? parameters.get(FLOW_FACTOR)
            : M * (M - 9) * (M - 3) / (9 * (6 - M)) / (1 - kappa / lambda); // (B6)
    return Clay.of(parameters, VARIABLES, 0, 0, alpha, suction);
  }

  private static void checkCollapseCurve(Parameters parameters, Suction suction) {
    double r = suction.r(), yieldPressure = 2 * ClayParameters.criticalPressure(parameters, 0);
    if (r * suction.lambda0() <= suction.kappa()) {
      parameters.refuse(
          SLOPE_RATIO,
          "more than swelling_slope / compression_slope = "
              + Words.number(suction.kappa() / suction.lambda0())
              + ", so that the virgin line stays the steeper at any suction");
    } else if (suction.beta() > 0 && r != 1 && (1 - r) * (yieldPressure - suction.pr()) <= 0) {
      parameters.warn(
          REFERENCE_PRESSURE,
          ("is not %s the saturated preconsolidation pressure, %s Pa: with %s, suction does not"
                  + " strengthen the soil, and it is drying that makes it collapse")
              .formatted(
                  r < 1 ? "below" : "above",
                  Words.number(yieldPressure),
                  parameters.quote(SLOPE_RATIO)));
    }
  }
}
