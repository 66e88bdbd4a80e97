package org.soilpoint.law.clay;

import static org.soilpoint.law.Dimension.STRESS;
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
import org.soilpoint.law.Trait;

/** The parameters and state of modified Cam-Clay. */
public final class CamClay implements Law {
  private static final Declaration.Builder LAW =
      Declaration.builder(
          "cam-clay",
          "Modified Cam-Clay: the critical-state law for saturated clay",
          Trait.ISOTROPIC,
          Trait.EXACT_TANGENT);

  static {
    ClayParameters.declare(LAW, CRITICAL_STATE_SLOPE);
  }

  private static final Parameter BULK_OFFSET =
      LAW.parameter(
          Parameter.of("bulk_modulus_offset", "K0", STRESS, "bulk modulus at zero pressure")
              .atLeast(0)
              .byDefault(0)
              .usually(0, 1e7)
              .aster("KCAM"));
  private static final Parameter TENSILE_LIMIT =
      LAW.parameter(
          Parameter.of("tensile_limit", "p_min", STRESS, "lowest mean pressure; negative or zero")
              .atMost(0)
              .byDefault(0)
              .usually(-5e4, 0)
              .aster("PTRAC"));

  static final ClayVariables VARIABLES = ClayVariables.declare(LAW, "V5", "V7");

  private static final Declaration DECLARATION =
      LAW.build(
          example("a normally consolidated clay", 200e3, 200e3),
          example("an overconsolidated clay", 100e3, 400e3),
          example("a lightly cemented clay", 100e3, 150e3)
              .with(BULK_OFFSET, 2e6)
              .with(TENSILE_LIMIT, -10e3));

  private static Example example(String description, double pressure, double preconsolidation) {
    return Example.of(description, pressure)
        .with(SHEAR_MODULUS, 4e6)
        .with(POROSITY, 0.5)
        .with(SWELLING_SLOPE, 0.04)
        .with(COMPRESSION_SLOPE, 0.2)
        .with(CRITICAL_STATE_SLOPE, 0.9)
        .with(PRECONSOLIDATION, preconsolidation);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters parameters) {
    return Clay.of(
        parameters, VARIABLES, parameters.get(BULK_OFFSET), parameters.get(TENSILE_LIMIT), 1, null);
  }
}
