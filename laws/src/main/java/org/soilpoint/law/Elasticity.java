package org.soilpoint.law;

import java.util.List;
import org.soilpoint.tensor.Mandel;

/**
 * Isotropic linear elasticity, with the parameters that laws share for it.
 *
 * @param bulk the bulk modulus K, in Pa
 * @param shear the shear modulus G, in Pa
 */
public record Elasticity(double bulk, double shear) {
  /** Young's modulus E. */
  public static final Parameter YOUNG_MODULUS =
      modulus("young_modulus", "E", "Young's modulus").aster("E");

  /** Poisson's ratio ν. */
  public static final Parameter POISSON_RATIO =
      Parameter.of("poisson_ratio", "nu", Dimension.NONE, "Poisson's ratio")
          .above(-1)
          .below(0.5)
          .usually(0, 0.49)
          .aster("NU");

  /** The bulk modulus K. */
  public static final Parameter BULK_MODULUS = modulus("bulk_modulus", "K", "bulk modulus");

  /** The shear modulus G. */
  public static final Parameter SHEAR_MODULUS = modulus("shear_modulus", "G", "shear modulus");

  /** E and ν, or K and G: a law declares this, then reads it with {@link #of}. */
  public static final Choice CHOICE =
      new Choice(
          List.of(List.of(YOUNG_MODULUS, POISSON_RATIO), List.of(BULK_MODULUS, SHEAR_MODULUS)));

  /** Returns the elasticity that the parameters of {@link #CHOICE} give. */
  public static Elasticity of(Parameters parameters) {
    if (parameters.has(BULK_MODULUS)) {
      return new Elasticity(parameters.get(BULK_MODULUS), parameters.get(SHEAR_MODULUS));
    }
    double E = parameters.get(YOUNG_MODULUS), nu = parameters.get(POISSON_RATIO);
    return new Elasticity(E / (3 * (1 - 2 * nu)), E / (2 * (1 + nu)));
  }

  /** Writes the stress after an elastic strain increment to {@code trial}. */
  public void trial(double[] stress, double[] strainIncrement, double[] trial) {
    Mandel.elasticTrial(bulk, shear, stress, strainIncrement, trial);
  }

  /** Writes the stiffness matrix. */
  public void stiffness(double[] matrix) {
    Mandel.isotropicStiffness(bulk, shear, matrix);
  }

  private static Parameter modulus(String name, String symbol, String meaning) {
    return Parameter.of(name, symbol, Dimension.STRESS, meaning).above(0).usually(5e5, 1e9);
  }
}
