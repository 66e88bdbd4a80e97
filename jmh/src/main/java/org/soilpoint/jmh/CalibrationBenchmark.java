package org.soilpoint.jmh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.soilpoint.calibration.Calibration;
import org.soilpoint.calibration.Estimate;
import org.soilpoint.calibration.Fit;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.calibration.Unknown;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Material;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Result;

/** Fits the five parameters of Cam-Clay to three drained tests that the driver has made. */
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class CalibrationBenchmark extends Timing {
  private static final int STEPS = 50;
  private static final Map<String, Double> TRUTH =
      new TreeMap<>(
          Map.of(
              "shear_modulus", 8e6,
              "swelling_slope", 0.02,
              "compression_slope", 0.12,
              "critical_state_slope", 1.1,
              "preconsolidation_pressure", 600e3));

  private Calibration calibration;

  /** Refuses to time a calibration that does not find the parameters again. */
  @Setup
  public void setUp() {
    Material clay = Material.of("cam-clay", TRUTH);
    calibration = Calibration.of(clay.law(), Map.of());
    TRUTH.forEach(
        (name, value) ->
            calibration = calibration.with(Unknown.parameter(name, 0.7 * value, 2 * value)));
    for (double pressure : new double[] {200e3, 300e3, 400e3}) {
      calibration = calibration.with(measure(clay, pressure));
    }
    for (Estimate found : fit().estimates()) {
      double value = Objects.requireNonNull(TRUTH.get(found.name()));
      Checks.near(found.name(), found.value(), value, 1e-3 * value);
    }
  }

  /** The whole fit, on all cores. */
  @Benchmark
  public Fit fit() {
    return calibration.run();
  }

  private static Measurement measure(Material clay, double pressure) {
    Initial initial = Initial.isotropic(pressure).withVoidRatio(0.9);
    Stage shearing = Triaxial.atCellPressure().byAxialStrain(0.1).withSteps(STEPS);
    Result result = new Driver().run(Case.of(clay, initial).then(shearing));
    Map<String, double[]> columns = new LinkedHashMap<>();
    List.of("eps_a", "q", "eps_v").forEach(name -> columns.put(name, result.column(name)));
    return Measurement.of(
            pressure + " Pa", Measurement.Kind.TRIAXIAL, Drainage.DRAINED, initial, columns)
        .withSteps(STEPS);
  }
}
