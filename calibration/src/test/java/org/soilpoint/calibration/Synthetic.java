package org.soilpoint.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Material;
import org.soilpoint.law.Range;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Row;

/** Measurements made by the driver, so that the true parameters are known. */
final class Synthetic {
  static final Map<String, Double> SAND =
      Map.of(
          "young_modulus",
          30e6,
          "poisson_ratio",
          0.28,
          "cohesion",
          12e3,
          "friction_angle",
          34.0,
          "dilatancy_angle",
          8.0);

  private Synthetic() {}

  /** Returns the columns of a run under error control, as a measurement has them. */
  static Map<String, double[]> columns(Material soil, Initial start, Stage stage) {
    List<Row> rows = new Driver().run(Case.of(soil, start).withTolerance(1e-4).then(stage)).rows();
    Map<String, double[]> columns = new HashMap<>();
    rows.get(0)
        .columns()
        .forEach(
            c ->
                columns.put(
                    c.name(), rows.stream().mapToDouble(row -> row.get(c.name())).toArray()));
    columns.put("vertical_stress", Arrays.stream(columns.get("sig_zz")).map(s -> -s).toArray());
    columns.put("shear_strain", Arrays.stream(columns.get("eps_xz")).map(e -> 2 * e).toArray());
    columns.put("shear_stress", columns.get("sig_xz"));
    return columns;
  }

  static Measurement test(Measurement.Kind kind, Material soil, Initial start, Stage stage) {
    String name = kind + " " + stage.drainage() + " " + start.stress()[0] + " " + start.suction();
    return Measurement.of(name, kind, stage.drainage(), start, columns(soil, start, stage));
  }

  static Measurement drained(double pressure, double strain, double noise, Random random) {
    Initial start = Initial.isotropic(pressure);
    var columns =
        columns(
            Material.of("mohr-coulomb", SAND),
            start,
            Triaxial.atCellPressure().byAxialStrain(strain).withSteps(60));
    for (String name : List.of("q", "eps_v")) {
      double size = name.equals("q") ? 4e5 : 5e-3;
      columns.put(
          name,
          Arrays.stream(columns.get(name))
              .map(value -> value + noise * size * random.nextGaussian())
              .toArray());
    }
    return Measurement.of(
        "at " + pressure, Measurement.Kind.TRIAXIAL, Drainage.DRAINED, start, columns);
  }

  /** Frees the named parameters over their usual ranges, with no starting value. */
  static Calibration freeing(Material truth, String... names) {
    Map<String, Double> fixed = new HashMap<>(truth.values());
    fixed.keySet().removeAll(Set.of(names));
    Calibration problem = Calibration.of(truth.law(), fixed);
    for (String name : names) {
      Range usual = truth.declaration().parameter(name).orElseThrow().usualRange().orElseThrow();
      problem = problem.with(Unknown.parameter(name, usual.lower(), usual.upper()));
    }
    return problem;
  }

  static Calibration sand(double strain, double noise, long seed, double... pressures) {
    Calibration problem =
        freeing(
            Material.of("mohr-coulomb", SAND),
            "young_modulus",
            "poisson_ratio",
            "cohesion",
            "friction_angle",
            "dilatancy_angle");
    var random = new Random(seed);
    for (double pressure : pressures) {
      problem = problem.with(drained(pressure, strain, noise, random));
    }
    return problem;
  }
}
