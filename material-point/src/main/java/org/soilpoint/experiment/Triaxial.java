package org.soilpoint.experiment;

import java.util.List;

/**
 * The triaxial test, as shorthand for conditions. Compression is positive. Several values make a
 * programme of legs: load, unload, reload.
 */
public final class Triaxial {
  private static final Triaxial CELL_PRESSURE = new Triaxial("total_xx", "total_yy");
  private static final Triaxial MEAN_STRESS =
      new Triaxial("total_xx + total_yy + total_zz", "total_xx - total_yy");

  private final List<Condition> held;

  private Triaxial(String first, String second) {
    held = List.of(Condition.held(first), Condition.held(second));
  }

  /** Returns the usual test, which keeps the total lateral stress. */
  public static Triaxial atCellPressure() {
    return CELL_PRESSURE;
  }

  /** Returns the test that keeps the total mean stress. */
  public static Triaxial atMeanStress() {
    return MEAN_STRESS;
  }

  /** Adds axial strain: fractions, counted from the start of the stage, negative in extension. */
  public Stage byAxialStrain(double... strains) {
    return drivenBy(Condition.by("eps_a", strains));
  }

  /** Takes q, the axial minus the lateral stress, to these values in Pa. */
  public Stage toDeviator(double... deviators) {
    return drivenBy(Condition.to("q", deviators));
  }

  private Stage drivenBy(Condition driver) {
    return Stage.of(driver, held.get(0), held.get(1)).withName("triaxial");
  }
}
