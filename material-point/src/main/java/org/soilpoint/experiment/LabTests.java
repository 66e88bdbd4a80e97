package org.soilpoint.experiment;

import static org.soilpoint.experiment.Condition.by;
import static org.soilpoint.experiment.Condition.held;
import static org.soilpoint.experiment.Condition.to;

import java.util.Arrays;
import org.soilpoint.wording.Words;

/**
 * The laboratory tests other than the {@link Triaxial} one, as shorthand for conditions.
 *
 * <p>A strain is a fraction, added over the stage; a stress is a total one to reach, in Pa. Both
 * are positive in compression, and shear has the sign of {@code eps_xz}. Several values make a
 * programme of legs, with strains all counted from the start of the stage.
 */
public final class LabTests {
  private LabTests() {}

  /** Takes all three normal stresses to these pressures. */
  public static Stage isotropicToPressure(double... pressures) {
    double[] stresses = negated(pressures);
    return Stage.of(to("total_zz", stresses), to("total_xx", stresses), to("total_yy", stresses))
        .withName("isotropic");
  }

  /** Adds volume strain, with equal changes of the three normal stresses. */
  public static Stage isotropicByVolumetricStrain(double... strains) {
    return Stage.of(by("eps_v", strains), held("q"), held("sig_xx - sig_yy")).withName("isotropic");
  }

  /** Takes the vertical stress to these values, without lateral strain. */
  public static Stage oedometerToVerticalStress(double... stresses) {
    return confined(to("total_zz", negated(stresses))).withName("oedometer");
  }

  /** Adds axial strain, without lateral strain. */
  public static Stage oedometerByAxialStrain(double... strains) {
    return confined(by("eps_a", strains)).withName("oedometer");
  }

  /** Adds axial strain, with no strain along y and a constant total stress along x. */
  public static Stage planeStrain(double... axialStrains) {
    return Stage.of(by("eps_a", axialStrains), held("eps_yy")).withName("plane-strain");
  }

  /**
   * Adds axial strain, with a constant total stress along x.
   *
   * @param b Δ(σ_yy − σ_xx)/Δ(σ_zz − σ_xx), from 0 to 1
   */
  public static Stage trueTriaxial(double b, double... axialStrains) {
    requireRatio(b);
    String ratio = "sig_yy" + term(-b, "sig_zz") + term(b - 1, "sig_xx");
    return Stage.of(by("eps_a", axialStrains), held("total_xx"), held(ratio))
        .withName("true-triaxial");
  }

  /**
   * Shears the wall of a hollow cylinder at a constant total mean stress; y is radial.
   *
   * @param b (σ₂ − σ₃)/(σ₁ − σ₃) of the change of stress, from 0 to 1
   * @param angle from z to its major compression, in degrees
   * @param shearStrains ε₁ − ε₃, in the axes of those principal stresses
   */
  public static Stage hollowCylinder(double b, double angle, double... shearStrains) {
    requireRatio(b);
    Require.that(Math.abs(angle) <= 90, "angle", angle, "from -90 to 90");
    double cos = Math.cos(Math.toRadians(2 * angle)), sin = Math.sin(Math.toRadians(2 * angle));
    String strain = term(cos, "(eps_xx - eps_zz)") + term(2 * sin, "eps_xz");
    String direction = term(sin, "(sig_xx - sig_zz)") + term(-2 * cos, "sig_xz");
    String ratio =
        "(sig_xx + sig_zz) / 2 - sig_yy"
            + term((0.5 - b) * cos, "(sig_xx - sig_zz)")
            + term((1 - 2 * b) * sin, "sig_xz");
    return Stage.of(
            by(unsigned(strain), shearStrains),
            held(unsigned(direction)),
            held(ratio),
            held("total_xx + total_yy + total_zz"))
        .withName("hollow-cylinder");
  }

  /** Adds γ = 2 ε_xz, with no lateral strain and a constant total vertical stress. */
  public static Stage simpleShearByStrain(double... shearStrains) {
    return sheared(by("2 * eps_xz", shearStrains)).withName("simple-shear");
  }

  /** Takes σ_xz to these values, with no lateral strain and a constant total vertical stress. */
  public static Stage simpleShearToStress(double... shearStresses) {
    return sheared(to("sig_xz", shearStresses)).withName("simple-shear");
  }

  /** Cycles q about its value at the start, at constant cell pressure. */
  public static Stage cyclicTriaxialOfDeviator(double amplitude, int cycles) {
    return Stage.cycles(cycles, by("q", amplitude), held("total_xx"), held("total_yy"))
        .withName("cyclic-triaxial");
  }

  /** Cycles the axial strain about its value at the start, at constant cell pressure. */
  public static Stage cyclicTriaxialOfStrain(double amplitude, int cycles) {
    return Stage.cycles(cycles, by("eps_a", amplitude)).withName("cyclic-triaxial");
  }

  /** Cycles σ_xz about its value at the start, in simple shear. */
  public static Stage cyclicSimpleShearOfStress(double amplitude, int cycles) {
    return cycled(sheared(by("sig_xz", amplitude)), cycles);
  }

  /** Cycles γ = 2 ε_xz about its value at the start, in simple shear. */
  public static Stage cyclicSimpleShearOfStrain(double amplitude, int cycles) {
    return cycled(simpleShearByStrain(amplitude), cycles);
  }

  private static Stage cycled(Stage shear, int cycles) {
    Condition[] others = shear.conditions().stream().skip(1).toArray(Condition[]::new);
    return Stage.cycles(cycles, shear.conditions().get(0), others)
        .withIncompressibleWater()
        .withName("cyclic-simple-shear");
  }

  private static Stage confined(Condition driver) {
    return Stage.of(driver, held("eps_xx"), held("eps_yy"));
  }

  private static Stage sheared(Condition driver) {
    return confined(driver).and(held("eps_xy")).and(held("eps_yz")).withIncompressibleWater();
  }

  private static void requireRatio(double b) {
    Require.that(b >= 0 && b <= 1, "b", b, "from 0 to 1");
  }

  private static double[] negated(double[] values) {
    return Arrays.stream(values).map(value -> 0 - value).toArray();
  }

  /** Returns " + 0.5 * name", or nothing for a coefficient that is only round-off. */
  private static String term(double coefficient, String name) {
    String size = Words.number(Math.abs(coefficient), 12);
    return Math.abs(coefficient) < 1e-14
        ? ""
        : (coefficient < 0 ? " - " : " + ") + (size.equals("1") ? "" : size + " * ") + name;
  }

  private static String unsigned(String sum) {
    return sum.startsWith(" + ") ? sum.substring(3) : sum;
  }
}
