package org.soilpoint.point.plan;

import java.util.List;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Expression;
import org.soilpoint.experiment.Stage;
import org.soilpoint.tensor.Mandel;

/** The pair of stress and strain by which a laboratory would describe a stage. */
public enum Shearing {
  /** q and the axial strain. */
  AXIAL,
  /** σ_xz and γ = 2 ε_xz. */
  SIMPLE,
  /** The von Mises stress, and the strain conjugate to it. */
  GENERAL;

  /** Decides from the components that the stage's conditions change. */
  public static Shearing of(Stage stage) {
    boolean[] loaded = new boolean[6];
    for (Condition condition : stage.conditions()) {
      Expression e = condition.expression();
      for (int c = 0; c < 6 && changes(condition); c++) {
        loaded[c] |= e.stress(c) != 0 || e.totalStress(c) != 0 || e.strain(c) != 0;
      }
    }
    if (!loaded[3] && !loaded[4] && !loaded[5]) {
      return AXIAL;
    }
    return List.of(0, 1, 2, 3, 5).stream().anyMatch(c -> loaded[c]) ? GENERAL : SIMPLE;
  }

  /** Tells the tests that only compress: nothing in them nears failure. */
  public static boolean isCompression(Stage stage) {
    return stage.name().equals("isotropic") || stage.name().equals("oedometer");
  }

  /** Returns the stress measure of a Mandel vector. */
  public double stress(double[] sigma) {
    return this == AXIAL
        ? (sigma[0] + sigma[1]) / 2 - sigma[2]
        : this == SIMPLE ? Mandel.component(sigma, 4) : Mandel.vonMises(sigma);
  }

  /** Returns the strain measure of a Mandel vector. */
  public double strain(double[] epsilon) {
    return this == AXIAL
        ? -epsilon[2]
        : this == SIMPLE ? 2 * Mandel.component(epsilon, 4) : Mandel.vonMises(epsilon) / 1.5;
  }

  /** Returns the stress that a pore pressure is compared with: the vertical one in simple shear. */
  public double confinement(double[] sigma) {
    return this == SIMPLE ? -sigma[2] : Mandel.pressure(sigma);
  }

  private static boolean changes(Condition condition) {
    for (int leg = 0; leg < condition.legs(); leg++) {
      if (condition.value(leg) != 0) {
        return true;
      }
    }
    return false;
  }
}
