package org.soilpoint.law.sanisand;

import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRESS;
import static org.soilpoint.law.StateVariable.Role.DERIVED;
import static org.soilpoint.law.StateVariable.Role.INDICATOR;

import org.soilpoint.law.Declaration;
import org.soilpoint.law.Example;
import org.soilpoint.law.Law;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.StateTensor;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;

/** The parameters and state of the bounding-surface law of Dafalias and Manzari (2004). */
public final class Sanisand implements Law {
  private static final Declaration.Builder LAW =
      Declaration.builder(
          "sanisand",
          "Bounding-surface plasticity with fabric, for sand at any density",
          Trait.ISOTROPIC);

  static final Parameter SHEAR_NUMBER =
      LAW.parameter(
          Parameter.of("shear_modulus_number", "G0", NONE, "scales the elastic moduli")
              .above(0)
              .usually(50, 300));
  static final Parameter POISSON_RATIO =
      LAW.parameter(
          Parameter.of("poisson_ratio", "nu", NONE, "Poisson's ratio")
              .above(-1)
              .below(0.5)
              .usually(0, 0.4));
  static final Parameter CRITICAL_SLOPE =
      LAW.parameter(
          Parameter.of("critical_state_slope", "M", NONE, "critical q/p in compression")
              .above(0)
              .usually(1, 1.6));
  static final Parameter EXTENSION_RATIO =
      LAW.parameter(
          Parameter.of("extension_ratio", "c", NONE, "critical q/p in extension, over M")
              .above(0.5)
              .atMost(1)
              .usually(0.65, 1));
  static final Parameter CRITICAL_VOID_RATIO =
      LAW.parameter(
          Parameter.of("critical_void_ratio", "e0", NONE, "critical void ratio at p = 0")
              .above(0)
              .usually(0.6, 1.25));
  static final Parameter LINE_SLOPE =
      LAW.parameter(
          Parameter.of("critical_line_slope", "lambda", NONE, "its fall from p = 0 to p_a")
              .atLeast(0)
              .usually(0.01, 0.25));
  static final Parameter LINE_EXPONENT =
      LAW.parameter(
          Parameter.of("critical_line_exponent", "xi", NONE, "power of p in that fall")
              .above(0)
              .usually(0.1, 1));
  static final Parameter OPENING =
      LAW.parameter(
          Parameter.of("yield_opening", "m", NONE, "radius of the yield cone, as q/p")
              .above(0)
              .usually(0.01, 0.1));
  static final Parameter HARDENING =
      LAW.parameter(
          Parameter.of("hardening_number", "h0", NONE, "scales the plastic modulus")
              .above(0)
              .usually(1, 30));
  static final Parameter VOID_FACTOR =
      LAW.parameter(
          Parameter.of("hardening_void_factor", "c_h", NONE, "softens loose sand; c_h e < 1")
              .atLeast(0)
              .usually(0, 1));
  static final Parameter BOUNDING_EXPONENT =
      LAW.parameter(
          Parameter.of("bounding_exponent", "n_b", NONE, "effect of density on the peak")
              .atLeast(0)
              .usually(0.1, 3));
  static final Parameter DILATANCY =
      LAW.parameter(
          Parameter.of("dilatancy_number", "A0", NONE, "scales contraction and dilation")
              .atLeast(0)
              .usually(0.2, 1.5));
  static final Parameter DILATANCY_EXPONENT =
      LAW.parameter(
          Parameter.of(
                  "dilatancy_exponent", "n_d", NONE, "effect of density on the onset of dilation")
              .atLeast(0)
              .usually(0.1, 5));
  static final Parameter FABRIC_LIMIT =
      LAW.parameter(
          Parameter.of("fabric_limit", "z_max", NONE, "largest extra contraction after dilation")
              .atLeast(0)
              .usually(0, 30));
  static final Parameter FABRIC_RATE =
      LAW.parameter(
          Parameter.of("fabric_rate", "c_z", NONE, "growth of the fabric with dilation")
              .atLeast(0)
              .usually(50, 10000));
  static final Parameter ATMOSPHERE =
      LAW.parameter(
          Parameter.of("atmospheric_pressure", "p_a", STRESS, "reference pressure")
              .above(0)
              .byDefault(101325));

  static final StateVariable VOID_RATIO =
      LAW.state("void_ratio", NONE, "void ratio; its initial value is required");
  static final StateVariable VOLUME =
      LAW.state("initial_specific_volume", NONE, "1 + the initial void ratio");
  static final StateTensor BACK_RATIO =
      LAW.stateTensor("back_ratio", NONE, "axis of the yield cone, tension positive");
  static final StateTensor REVERSAL_RATIO =
      LAW.stateTensor("reversal_ratio", NONE, "back_ratio at the last reversal");
  static final StateTensor FABRIC =
      LAW.stateTensor("fabric", NONE, "memory of dilation, tension positive");
  static final StateVariable YIELDING =
      LAW.state("mechanical_yield", NONE, "1 if the step ended plastic, else 0", INDICATOR, "");
  static final StateVariable STATE_PARAMETER =
      LAW.state("state_parameter", NONE, "void ratio less the critical one", DERIVED, "");

  private static final Declaration DECLARATION =
      LAW.build(
          Example.of(
                  "Toyoura sand, with extension_ratio raised from 0.712 for stable extension",
                  100e3)
              .with(SHEAR_NUMBER, 125)
              .with(POISSON_RATIO, 0.05)
              .with(CRITICAL_SLOPE, 1.25)
              .with(EXTENSION_RATIO, 0.8)
              .with(CRITICAL_VOID_RATIO, 0.934)
              .with(LINE_SLOPE, 0.019)
              .with(LINE_EXPONENT, 0.7)
              .with(OPENING, 0.01)
              .with(HARDENING, 7.05)
              .with(VOID_FACTOR, 0.968)
              .with(BOUNDING_EXPONENT, 1.1)
              .with(DILATANCY, 0.704)
              .with(DILATANCY_EXPONENT, 3.5)
              .with(FABRIC_LIMIT, 4)
              .with(FABRIC_RATE, 600)
              .with(VOID_RATIO, 0.8));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters parameters) {
    if (parameters.get(OPENING)
        >= parameters.get(EXTENSION_RATIO) * parameters.get(CRITICAL_SLOPE)) {
      parameters.refuse(
          OPENING,
          "less than the product of "
              + parameters.quote(EXTENSION_RATIO)
              + " and "
              + parameters.quote(CRITICAL_SLOPE));
    }
    return new Sand(parameters);
  }
}
