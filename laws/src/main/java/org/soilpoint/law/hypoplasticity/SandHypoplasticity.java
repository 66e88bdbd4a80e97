package org.soilpoint.law.hypoplasticity;

import static org.soilpoint.law.Dimension.ANGLE;
import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.Dimension.STRESS;
import static org.soilpoint.law.StateVariable.Role.DERIVED;

import java.util.List;
import org.soilpoint.law.Choice;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Example;
import org.soilpoint.law.Law;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.StateTensor;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;

/** The parameters and state of von Wolffersdorff's law, with Niemunis and Herle's extension. */
public final class SandHypoplasticity implements Law {
  private static final Declaration.Builder LAW =
      Declaration.builder(
          "sand-hypoplasticity",
          "Hypoplastic sand at any density, with optional intergranular strain",
          Trait.ISOTROPIC);

  static final Parameter FRICTION_ANGLE =
      LAW.parameter(
          Parameter.of(
                  "critical_friction_angle", "phi", ANGLE, "friction angle at the critical state")
              .above(0)
              .below(90)
              .usually(25, 40));
  static final Parameter HARDNESS =
      LAW.parameter(
          Parameter.of(
                  "granular_hardness", "hs", STRESS, "granular hardness, which is compared with 3p")
              .above(0)
              .usually(1e8, 1e11));
  static final Parameter COMPRESSION_EXPONENT =
      LAW.parameter(
          Parameter.of("compression_exponent", "n", NONE, "exponent of the compression curve")
              .above(0)
              .below(1)
              .usually(0.15, 0.45));
  static final Parameter DENSEST =
      LAW.parameter(
          Parameter.of("densest_void_ratio", "ed0", NONE, "least void ratio at zero pressure")
              .above(0)
              .usually(0.4, 0.75));
  static final Parameter CRITICAL =
      LAW.parameter(
          Parameter.of("critical_void_ratio", "ec0", NONE, "critical void ratio at zero pressure")
              .above(0)
              .usually(0.7, 1.2));
  static final Parameter LOOSEST =
      LAW.parameter(
          Parameter.of("loosest_void_ratio", "ei0", NONE, "largest void ratio at zero pressure")
              .above(0)
              .usually(0.8, 1.45));
  static final Parameter DILATANCY_EXPONENT =
      LAW.parameter(
          Parameter.of("dilatancy_exponent", "alpha", NONE, "growth of peak friction with density")
              .above(0)
              .usually(0.05, 0.4));
  static final Parameter DENSITY_EXPONENT =
      LAW.parameter(
          Parameter.of("density_exponent", "beta", NONE, "growth of stiffness with density")
              .atLeast(0)
              .usually(0.5, 3));
  static final Parameter PRESSURE_SHIFT =
      LAW.parameter(
          Parameter.of(
                  "pressure_shift", "p_t", STRESS, "added to the pressure; an apparent cohesion")
              .atLeast(0)
              .byDefault(0)
              .usually(0, 2e4));

  static final Parameter REVERSAL_FACTOR =
      Parameter.of("reversal_stiffness_factor", "mR", NONE, "stiffness factor after a reversal")
          .atLeast(1)
          .usually(2, 8);
  static final Parameter TURN_FACTOR =
      Parameter.of("turn_stiffness_factor", "mT", NONE, "stiffness factor after a right-angle turn")
          .atLeast(1)
          .usually(1, 4);
  static final Parameter RANGE =
      Parameter.of("intergranular_range", "R", STRAIN, "largest intergranular strain")
          .above(0)
          .usually(2e-5, 5e-4);
  static final Parameter EVOLUTION_EXPONENT =
      Parameter.of(
              "intergranular_evolution_exponent",
              "beta_R",
              NONE,
              "exponent of the growth of intergranular strain")
          .above(0)
          .usually(0.05, 1);
  static final Parameter STIFFNESS_EXPONENT =
      Parameter.of(
              "intergranular_stiffness_exponent", "chi", NONE, "exponent of the decay of stiffness")
          .above(0)
          .usually(1, 8);

  static {
    LAW.choice(
        new Choice(
            List.of(
                List.of(
                    REVERSAL_FACTOR, TURN_FACTOR, RANGE, EVOLUTION_EXPONENT, STIFFNESS_EXPONENT),
                List.of())));
  }

  static final StateVariable VOID_RATIO =
      LAW.state("void_ratio", NONE, "void ratio; the specimen's must be given");
  static final StateVariable RELATIVE_VOID_RATIO =
      LAW.state(
          "relative_void_ratio",
          NONE,
          "0 at the densest, 1 at the critical void ratio",
          DERIVED,
          "");
  static final StateTensor INTERGRANULAR_STRAIN =
      LAW.stateTensor(
          "intergranular_strain", STRAIN, "memory of the recent strain, tension positive");
  static final StateVariable MOBILISATION =
      LAW.state(
          "intergranular_mobilisation",
          NONE,
          "size of the intergranular strain over its range",
          DERIVED,
          "");

  private static final Declaration DECLARATION =
      LAW.build(
          karlsruhe("Karlsruhe fine sand, with intergranular strain")
              .with(REVERSAL_FACTOR, 2.2)
              .with(TURN_FACTOR, 1.1)
              .with(RANGE, 1e-4)
              .with(EVOLUTION_EXPONENT, 0.1)
              .with(STIFFNESS_EXPONENT, 5.5),
          karlsruhe("Karlsruhe fine sand, basic law"));

  private static Example karlsruhe(String description) {
    return Example.of(description, 100e3)
        .with(FRICTION_ANGLE, 33.1)
        .with(HARDNESS, 4e9)
        .with(COMPRESSION_EXPONENT, 0.27)
        .with(DENSEST, 0.677)
        .with(CRITICAL, 1.054)
        .with(LOOSEST, 1.212)
        .with(DILATANCY_EXPONENT, 0.14)
        .with(DENSITY_EXPONENT, 2.5)
        .with(VOID_RATIO, 0.8);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters parameters) {
    var sand = new Sand(parameters);
    if (!(sand.ed0 < sand.ec0)) {
      parameters.refuse(DENSEST, "less than " + parameters.quote(CRITICAL));
    } else if (!(sand.ec0 < sand.ei0)) {
      parameters.refuse(LOOSEST, "more than " + parameters.quote(CRITICAL));
    } else if (!(sand.A > 0)) {
      parameters.refuse(
          DILATANCY_EXPONENT,
          "a smaller one: with these void ratios the stiffness would not be positive");
    }
    if (sand.mT > sand.mR) {
      parameters.refuse(TURN_FACTOR, "at most " + parameters.quote(REVERSAL_FACTOR));
    }
    return new SandModel(sand);
  }
}
