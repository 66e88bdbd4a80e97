package org.soilpoint.law.mohrcoulomb;

import static org.soilpoint.law.Dimension.ANGLE;
import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.Dimension.STRESS;
import static org.soilpoint.law.Elasticity.POISSON_RATIO;
import static org.soilpoint.law.Elasticity.YOUNG_MODULUS;
import static org.soilpoint.law.StateVariable.Role.HISTORY;
import static org.soilpoint.law.StateVariable.Role.INDICATOR;

import org.soilpoint.law.Declaration;
import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Example;
import org.soilpoint.law.Law;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;

/** The parameters and state of the Mohr-Coulomb law. */
public final class MohrCoulomb implements Law {
  private static final Declaration.Builder LAW =
      Declaration.builder(
          "mohr-coulomb",
          "Linear elastic, perfectly plastic, on the exact hexagonal pyramid",
          Trait.ISOTROPIC,
          Trait.EXACT_TANGENT);

  static {
    LAW.choice(Elasticity.CHOICE);
  }

  private static final Parameter FRICTION_ANGLE =
      LAW.parameter(
          Parameter.of("friction_angle", "phi", ANGLE, "friction angle; 0 gives Tresca's law")
              .atLeast(0)
              .below(90)
              .usually(10, 50)
              .aster("PHI"));
  private static final Parameter DILATANCY_ANGLE =
      LAW.parameter(
          Parameter.of("dilatancy_angle", "psi", ANGLE, "dilatancy angle, at most friction_angle")
              .atLeast(0)
              .below(90)
              .usually(0, 25)
              .aster("ANGDIL"));
  private static final Parameter COHESION =
      LAW.parameter(
          Parameter.of("cohesion", "c", STRESS, "shear strength at zero normal stress")
              .atLeast(0)
              .usually(0, 1e5)
              .aster("COHESION"));

  static final StateVariable VOLUMETRIC =
      LAW.state(
          "plastic_volumetric_strain",
          STRAIN,
          "trace of the plastic strain, positive in dilation",
          HISTORY,
          "V1");
  static final StateVariable DEVIATORIC =
      LAW.state(
          "plastic_deviatoric_strain",
          STRAIN,
          "sum of sqrt(3/2) times the norm of each deviatoric plastic increment");
  static final StateVariable DEVIATORIC_ASTER =
      LAW.state(
          "plastic_deviatoric_strain_aster",
          STRAIN,
          "the same as code_aster computes it, which is wrong on edges and at the apex",
          HISTORY,
          "V2");
  static final StateVariable REGIME =
      LAW.state(
          "plastic_regime", NONE, "last step: 0 elastic, 1 face, 2 edge, 3 apex", INDICATOR, "V3");

  private static final Declaration DECLARATION =
      LAW.build(
          example("a dense sand with some cohesion", 30, 10, 10e3),
          example("a sand without cohesion or dilatancy", 33, 0, 0),
          example("an undrained clay (Tresca)", 0, 0, 40e3));

  private static Example example(String description, double phi, double psi, double c) {
    return Example.of(description, 100e3)
        .with(YOUNG_MODULUS, 50e6)
        .with(POISSON_RATIO, 0.3)
        .with(FRICTION_ANGLE, phi)
        .with(DILATANCY_ANGLE, psi)
        .with(COHESION, c);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters parameters) {
    double phi = parameters.radians(FRICTION_ANGLE);
    double psi = parameters.radians(DILATANCY_ANGLE);
    double c = parameters.get(COHESION);
    if (psi > phi) {
      parameters.refuse(DILATANCY_ANGLE, "at most " + parameters.quote(FRICTION_ANGLE));
    }
    if (phi == 0 && c == 0) {
      parameters.refuse(COHESION, "> 0 when friction_angle is 0, or the soil has no strength");
    }
    return new Pyramid(
        Elasticity.of(parameters), Math.sin(phi), Math.sin(psi), 2 * c * Math.cos(phi));
  }
}
