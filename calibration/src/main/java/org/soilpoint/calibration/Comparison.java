package org.soilpoint.calibration;

import java.util.List;
import java.util.Optional;
import org.soilpoint.law.Dimension;

/**
 * A law beside one test, at the measured rows.
 *
 * @param measurement the test
 * @param driver the readings that drove the simulation; for a path, the row numbers
 * @param curves those that were compared
 * @param failure why a test for validation could not be simulated; its model values are then NaN
 */
public record Comparison(
    Measurement measurement, Curve driver, List<Curve> curves, Optional<String> failure) {
  /**
   * One quantity, in SI.
   *
   * @param name its name in result files
   * @param dimension its dimension
   * @param measured NaN where a reading is missing
   * @param model the law's values at the same rows
   * @param error the RMS difference, over the size of the measured curve
   */
  public record Curve(
      String name, Dimension dimension, List<Double> measured, List<Double> model, double error) {}

  /** Returns the RMS of its curves' errors. */
  public double misfit() {
    return Math.sqrt(
        curves.stream().mapToDouble(curve -> curve.error() * curve.error()).average().orElse(0));
  }
}
