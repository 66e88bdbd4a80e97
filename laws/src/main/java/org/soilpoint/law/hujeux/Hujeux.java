package org.soilpoint.law.hujeux;

import static org.soilpoint.law.Dimension.ANGLE;
import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRESS;

import org.soilpoint.law.Declaration;
import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Example;
import org.soilpoint.law.Law;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Parameters;

/** The parameters of the Hujeux law. It is tied to the axes, and its tangent is approximate. */
public final class Hujeux implements Law {
  private static final Declaration.Builder LAW =
      Declaration.builder("hujeux", "Cyclic multi-mechanism plasticity, for sands and clays");

  static {
    LAW.choice(Elasticity.CHOICE);
  }

  static final Parameter EXPONENT =
      LAW.parameter(
          Parameter.of("elastic_exponent", "n", NONE, "the moduli grow as pressure to this power")
              .atLeast(0)
              .below(1)
              .usually(0.3, 0.7)
              .aster("N"));
  static final Parameter REFERENCE_PRESSURE =
      LAW.parameter(
          Parameter.of("reference_pressure", "p_ref", STRESS, "pressure at which the moduli hold")
              .above(0)
              .aster("-PREF"));
  static final Parameter CRITICAL_PRESSURE =
      LAW.parameter(
          Parameter.of(
                  "initial_critical_pressure", "p_c0", STRESS, "critical pressure at the start")
              .above(0)
              .usually(5e4, 2e7)
              .aster("-PCO"));
  static final Parameter COMPRESSIBILITY =
      LAW.parameter(
          Parameter.of("plastic_compressibility", "beta", NONE, "growth of ln p_c with compaction")
              .atLeast(0)
              .usually(5, 100)
              .aster("BETA"));
  static final Parameter LIMIT_RATIO =
      LAW.parameter(
          Parameter.of("isotropic_limit_ratio", "d", NONE, "isotropic limit pressure over p_c")
              .above(0)
              .usually(1.5, 10)
              .aster("D"));
  static final Parameter SHAPE =
      LAW.parameter(
          Parameter.of("surface_shape", "b", NONE, "0 is Coulomb's cone, 1 is like Cam-Clay")
              .atLeast(0)
              .atMost(1)
              .usually(0, 1)
              .aster("B"));
  static final Parameter FRICTION_ANGLE =
      LAW.parameter(
          Parameter.of("friction_angle", "phi", ANGLE, "friction angle at the critical state")
              .above(0)
              .below(90)
              .usually(20, 40)
              .aster("PHI"));
  static final Parameter DILATANCY_ANGLE =
      LAW.parameter(
          Parameter.of(
                  "dilatancy_angle", "psi", ANGLE, "angle at which contraction turns to dilation")
              .atLeast(0)
              .below(90)
              .usually(20, 40)
              .aster("ANGDIL"));
  static final Parameter DILATANCY_FACTOR =
      LAW.parameter(
          Parameter.of("dilatancy_factor", "alpha", NONE, "scales all contraction and dilation")
              .atLeast(0)
              .usually(0.3, 3)
              .aster("DILA"));
  static final Parameter SMALL_STRAIN =
      hardening("deviatoric_hardening_small_strain", "a_0", "below r_hys", 1e-5, 1e-2, "ACYC");
  static final Parameter LARGE_STRAIN =
      hardening("deviatoric_hardening_large_strain", "a_1", "above r_mob", 1e-3, 0.05, "AMON");
  static final Parameter MONOTONIC =
      hardening("isotropic_hardening_monotonic", "c_m", "in virgin compression", 1e-3, 1, "CMON");
  static final Parameter CYCLIC =
      hardening("isotropic_hardening_cyclic", "c_c", "after a reversal", 1e-3, 1, "CCYC");
  static final Parameter PLANE_RADIUS = radius("deviatoric_elastic_radius", "r_e", "RD_ELA");
  static final Parameter PLANE_CYCLIC_RADIUS =
      radius("deviatoric_cyclic_elastic_radius", "rho_e", "RD_CYC");
  static final Parameter ISOTROPIC_RADIUS = radius("isotropic_elastic_radius", "z_e", "RI_ELA");
  static final Parameter ISOTROPIC_CYCLIC_RADIUS =
      radius("isotropic_cyclic_elastic_radius", "zeta_e", "RI_CYC");
  static final Parameter HYSTERETIC_RADIUS =
      LAW.parameter(
          Parameter.of("hysteretic_radius", "r_hys", NONE, "radius at which dilatancy begins")
              .atLeast(0)
              .below(1)
              .usually(0.01, 0.3)
              .aster("RHYS"));
  static final Parameter MOBILISED_RADIUS =
      LAW.parameter(
          Parameter.of("mobilised_radius", "r_mob", NONE, "radius at which dilatancy is whole")
              .above(0)
              .atMost(1)
              .usually(0.5, 1)
              .aster("RMOB"));
  static final Parameter MOBILISATION_EXPONENT =
      LAW.parameter(
          Parameter.of("mobilisation_exponent", "x_m", NONE, "shape of the change between the two")
              .above(0)
              .usually(0.5, 3)
              .aster("XM"));
  static final Parameter TENSILE_SHIFT =
      LAW.parameter(
          Parameter.of("tensile_shift", "p_t", STRESS, "added to each plane's pressure")
              .atLeast(0)
              .byDefault(0)
              .usually(0, 1e4)
              .aster("PTRAC"));

  static final Variables STATE = Variables.declare(LAW);

  private static final Declaration DECLARATION =
      LAW.build(
          Example.of("Hostun sand", 50e3)
              .with(Elasticity.BULK_MODULUS, 516.2e6)
              .with(Elasticity.SHEAR_MODULUS, 238.2e6)
              .with(EXPONENT, 0.4)
              .with(REFERENCE_PRESSURE, 1e6)
              .with(CRITICAL_PRESSURE, 1e6)
              .with(COMPRESSIBILITY, 24)
              .with(LIMIT_RATIO, 2.5)
              .with(SHAPE, 0.2)
              .with(FRICTION_ANGLE, 33)
              .with(DILATANCY_ANGLE, 33)
              .with(DILATANCY_FACTOR, 1)
              .with(SMALL_STRAIN, 1e-4)
              .with(LARGE_STRAIN, 8e-3)
              .with(MONOTONIC, 0.2)
              .with(CYCLIC, 0.1)
              .with(PLANE_RADIUS, 0.005)
              .with(PLANE_CYCLIC_RADIUS, 0.005)
              .with(ISOTROPIC_RADIUS, 0.001)
              .with(ISOTROPIC_CYCLIC_RADIUS, 0.001)
              .with(HYSTERETIC_RADIUS, 0.05)
              .with(MOBILISED_RADIUS, 0.9)
              .with(MOBILISATION_EXPONENT, 1));

  private static Parameter hardening(
      String name, String symbol, String when, double least, double most, String keyword) {
    return LAW.parameter(
        Parameter.of(name, symbol, NONE, "plastic strain needed to harden, " + when)
            .above(0)
            .usually(least, most)
            .aster(keyword));
  }

  private static Parameter radius(String name, String symbol, String keyword) {
    return LAW.parameter(
        Parameter.of(name, symbol, NONE, "size of that elastic domain; failure is 1")
            .above(0)
            .atMost(1)
            .usually(1e-3, 0.05)
            .aster(keyword));
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters parameters) {
    if (parameters.get(SHAPE) * Math.log(parameters.get(LIMIT_RATIO)) >= 1) {
      parameters.refuse(
          LIMIT_RATIO,
          "b ln d < 1 with " + parameters.quote(SHAPE) + ", or compression destroys the strength");
    }
    if (parameters.get(HYSTERETIC_RADIUS) >= parameters.get(MOBILISED_RADIUS)) {
      parameters.refuse(HYSTERETIC_RADIUS, "less than " + parameters.quote(MOBILISED_RADIUS));
    }
    return new Soil(parameters);
  }
}
