package org.soilpoint.law.cjs;

import static org.soilpoint.law.Dimension.INVERSE_STRESS;
import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRESS;
import static org.soilpoint.law.Elasticity.POISSON_RATIO;
import static org.soilpoint.law.Elasticity.YOUNG_MODULUS;
import static org.soilpoint.law.StateVariable.Role.HISTORY;

import org.soilpoint.law.Declaration;
import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Example;
import org.soilpoint.law.Law;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.StateTensor;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;
import org.soilpoint.wording.Words;

/** The parameters and state of the law of Cambou, Jafari and Sidoroff. */
public final class Cjs implements Law {
  private static final Declaration.Builder LAW =
      Declaration.builder(
          "cjs",
          "Granular soil: a smooth cone, fixed (level 1), opening (2) or tilting (3), and a cap",
          Trait.ISOTROPIC,
          Trait.EXACT_TANGENT);

  private static final Parameter LEVEL =
      LAW.parameter(
          Parameter.of("level", "level", NONE, "1 fixed cone, 2 opening cone, 3 tilting cone")
              .whole()
              .atLeast(1)
              .atMost(3));

  static {
    LAW.choice(Elasticity.CHOICE);
  }

  private static final Parameter CONE_RADIUS =
      LAW.parameter(
          Parameter.of("cone_radius", "R_m", NONE, "radius of the cone; at level 2, its limit")
              .above(0)
              .usually(0.02, 0.4)
              .aster("RM"));
  private static final Parameter LODE_SHAPE =
      LAW.parameter(
          Parameter.of("lode_shape", "gamma", NONE, "0 gives a circular cone; convex up to 0.8563")
              .atLeast(0)
              .below(1)
              .usually(0.5, 0.85)
              .aster("GAMMA_CJS"));
  private static final Parameter DILATANCY =
      LAW.parameter(
          Parameter.of("dilatancy", "beta", NONE, "dilatancy; a negative value dilates")
              .usually(-1, 0)
              .aster("BETA_CJS"));
  private static final Parameter TENSILE_STRENGTH =
      LAW.parameter(
          Parameter.of("tensile_strength", "p_t", STRESS, "mean tension at the apex of the cone")
              .atLeast(0)
              .byDefault(0)
              .usually(0, 1e5));
  private static final Parameter REFERENCE_PRESSURE =
      LAW.parameter(
          Parameter.of(
                  "reference_pressure", "P_a", STRESS, "pressure at which the moduli are given")
              .above(0)
              .onlyWhen(LEVEL, 2, 3)
              .aster("-PA"));
  private static final Parameter PRESSURE_EXPONENT =
      LAW.parameter(
          Parameter.of("pressure_exponent", "n", NONE, "exponent of the pressure in the moduli")
              .above(0)
              .below(1)
              .onlyWhen(LEVEL, 2, 3)
              .usually(0.3, 0.9)
              .aster("N_CJS"));
  private static final Parameter PLASTIC_BULK_MODULUS =
      LAW.parameter(
          Parameter.of("plastic_bulk_modulus", "K_p", STRESS, "hardening modulus of the cap")
              .above(0)
              .onlyWhen(LEVEL, 2, 3)
              .usually(1e6, 1e9)
              .aster("KP"));
  private static final Parameter CHARACTERISTIC_RADIUS =
      LAW.parameter(
          Parameter.of(
                  "characteristic_radius",
                  "R_c",
                  NONE,
                  "radius where contraction turns to dilation")
              .above(0)
              .onlyWhen(LEVEL, 2, 3)
              .usually(0.15, 0.35)
              .aster("RC"));
  private static final Parameter ISOTROPIC_HARDENING_RATE =
      LAW.parameter(
          Parameter.of(
                  "isotropic_hardening_rate", "A", INVERSE_STRESS, "rate at which the cone opens")
              .above(0)
              .onlyWhen(LEVEL, 2)
              .usually(1e-5, 1e-2)
              .aster("A_CJS"));
  private static final Parameter KINEMATIC_HARDENING_STRESS =
      LAW.parameter(
          Parameter.of(
                  "kinematic_hardening_stress",
                  "b",
                  STRESS,
                  "the larger, the slower the cone tilts")
              .above(0)
              .onlyWhen(LEVEL, 3)
              .usually(1e2, 1e5)
              .aster("B_CJS"));
  private static final Parameter INITIAL_CRITICAL_PRESSURE =
      LAW.parameter(
          Parameter.of(
                  "initial_critical_pressure",
                  "p_c0",
                  STRESS,
                  "critical pressure at the initial density")
              .above(0)
              .onlyWhen(LEVEL, 3)
              .usually(1e4, 1e7)
              .aster("-PCO"));
  private static final Parameter CRITICAL_PRESSURE_EXPONENT =
      LAW.parameter(
          Parameter.of(
                  "critical_pressure_exponent",
                  "chi",
                  NONE,
                  "fall of ln(critical pressure) per unit of dilation")
              .atLeast(0)
              .onlyWhen(LEVEL, 3)
              .usually(0, 100)
              .aster("C_CJS"));
  private static final Parameter PEAK_RADIUS_SLOPE =
      LAW.parameter(
          Parameter.of(
                  "peak_radius_slope",
                  "zeta",
                  NONE,
                  "gain of failure radius per unit of ln(critical pressure / p)")
              .atLeast(0)
              .onlyWhen(LEVEL, 3)
              .usually(0, 0.1)
              .aster("MU_CJS"));

  static final StateVariable YIELD_PRESSURE =
      LAW.state(
          "yield_pressure",
          STRESS,
          "pressure at the cap, from the apex (levels 2 and 3)",
          HISTORY,
          "-V1");
  static final StateVariable YIELD_RADIUS =
      LAW.state("yield_radius", NONE, "present radius of the cone (level 2)", HISTORY, "V2");
  static final StateTensor BACK_RATIO =
      LAW.stateTensor("back_ratio", NONE, "axis of the cone: its deviator over 3p (level 3)");
  static final StateVariable CRITICAL_PRESSURE =
      LAW.state("critical_pressure", STRESS, "pressure below which the soil has a peak (level 3)");

  private static final Declaration DECLARATION =
      LAW.build(
          Example.of("level 1: the sand of the test WTNV100", 100e3)
              .with(LEVEL, 1)
              .with(YOUNG_MODULUS, 22.4e6)
              .with(POISSON_RATIO, 0.3)
              .with(CONE_RADIUS, 0.289)
              .with(LODE_SHAPE, 0.82)
              .with(DILATANCY, -0.03),
          hardeningSand("level 2: the sand of the test SSNV136", 100e3)
              .with(LEVEL, 2)
              .with(CONE_RADIUS, 0.289)
              .with(ISOTROPIC_HARDENING_RATE, 2.5e-4),
          hardeningSand("level 3: the sand of the test SSNV154", 400e3)
              .with(LEVEL, 3)
              .with(CONE_RADIUS, 0.05)
              .with(KINEMATIC_HARDENING_STRESS, 7000)
              .with(INITIAL_CRITICAL_PRESSURE, 6e5)
              .with(CRITICAL_PRESSURE_EXPONENT, 30)
              .with(PEAK_RADIUS_SLOPE, 0.021));

  private static Example hardeningSand(String description, double pressure) {
    return Example.of(description, pressure)
        .with(YOUNG_MODULUS, 35.6616541e6)
        .with(POISSON_RATIO, 0.15037594)
        .with(LODE_SHAPE, 0.82)
        .with(DILATANCY, -0.55)
        .with(REFERENCE_PRESSURE, 1e5)
        .with(PRESSURE_EXPONENT, 0.6)
        .with(PLASTIC_BULK_MODULUS, 25.5e6)
        .with(CHARACTERISTIC_RADIUS, 0.265);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters parameters) {
    var cone =
        new Cone(
            Elasticity.of(parameters),
            parameters.get(CONE_RADIUS),
            parameters.get(LODE_SHAPE),
            parameters.get(DILATANCY),
            parameters.get(TENSILE_STRENGTH));
    if (cone.gamma() > Math.sqrt(11.0 / 15)) {
      parameters.refuse(LODE_SHAPE, "at most sqrt(11/15) = 0.8563, or the cone is not convex");
    }
    if (parameters.get(LEVEL) == 1) {
      requireUniqueResponse(parameters, cone, 1);
      return cone;
    }
    double Rc = parameters.get(CHARACTERISTIC_RADIUS);
    return new CappedCone(
        cone,
        parameters.get(REFERENCE_PRESSURE),
        parameters.get(PRESSURE_EXPONENT),
        parameters.get(PLASTIC_BULK_MODULUS),
        Rc,
        parameters.get(LEVEL) == 2 ? opening(parameters, cone, Rc) : tilting(parameters, cone, Rc));
  }

  private static Hardening opening(Parameters parameters, Cone cone, double Rc) {
    requireUniqueResponse(parameters, cone, cone.Rm() / Rc - 1);
    return new Hardening.Opening(parameters.get(ISOTROPIC_HARDENING_RATE));
  }

  private static Hardening tilting(Parameters parameters, Cone cone, double Rc) {
    // The bound keeps the denominator of (15) positive.
    double least = cone.Rm() * Lode.h(cone.gamma(), 1) / Lode.h(cone.gamma(), -1);
    if (Rc <= least) {
      parameters.refuse(
          CHARACTERISTIC_RADIUS,
          "> "
              + Words.number(least, 4)
              + " at level 3, so that the elastic cone fits inside the failure cone; raise it, or lower "
              + parameters.quote(CONE_RADIUS)
              + ", which at this level is the radius of a thin cone");
    }
    return new Hardening.Tilting(
        parameters.get(KINEMATIC_HARDENING_STRESS),
        parameters.get(INITIAL_CRITICAL_PRESSURE),
        parameters.get(CRITICAL_PRESSURE_EXPONENT),
        parameters.get(PEAK_RADIUS_SLOPE));
  }

  /** Equation (5), on the cone of radius R_m, where the dilatancy is B = β {@code factor}. */
  private static void requireUniqueResponse(Parameters parameters, Cone cone, double factor) {
    double K = cone.elasticity().bulk(), mu = cone.elasticity().shear();
    double most = Lode.h(cone.gamma(), -1) / cone.Rm() * Math.min(1, 2 * mu / (3 * K));
    if (cone.beta() * factor >= most) {
      parameters.refuse(
          DILATANCY,
          (factor > 0 ? "< " : "> ")
              + Words.number(most / factor, 4)
              + ": the soil contracts so fast at failure that its plastic response is not unique;"
              + " bring the value nearer to 0");
    }
  }
}
