package org.soilpoint.point.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Material;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Result;
import org.soilpoint.result.Row;

/**
 * Toyoura sand through the driver. The values, in kPa and %, are converged ones of an independent
 * implementation, whose monotonic ones agree with the corrected OpenSees within 1e-4.
 */
class SanisandControlTest {
  private static final Material TOYOURA =
      Material.of("sanisand", Laws.named("sanisand").declaration().examples().get(0).parameters())
          .with(Map.of("extension_ratio", 0.712));

  @ParameterizedTest
  @CsvSource({
    "0.735, 100, 173.21, 231.61, 1213.56, 1726.57, 2909.40, 3636.58",
    "0.833, 3000, 2210.9, 1339.8, 1118.35, 1278.37, 1099.70, 1375.15",
    "0.907, 1000, 627.50, 426.65, 230.73, 273.18, 169.49, 211.79"
  })
  void undrainedCompression(
      double e, double p, double p1, double q1, double p5, double q5, double p25, double q25) {
    List<Row> rows =
        run(e, p, Triaxial.atCellPressure().byAxialStrain(0.25).undrained().withSteps(25)).rows();
    assertStresses("p", List.of(rows.get(1), rows.get(5), rows.get(25)), p1, p5, p25);
    assertStresses("q", List.of(rows.get(1), rows.get(5), rows.get(25)), q1, q5, q25);
  }

  @ParameterizedTest
  @CsvSource({
    "0.831, 100, 174.41, 0.256, 242.81, -0.664, 220.55, -3.367, 243.18",
    "0.996, 100, 74.91, 0.695, 171.13, 2.242, 210.73, 4.088, 210.73",
    "0.810, 500, 580.03, 0.480, 1110.80, 0.413, 1096.97, -1.562, 1147.82"
  })
  void drainedCompression(
      double e,
      double p,
      double q1,
      double v1,
      double q5,
      double v5,
      double q25,
      double v25,
      double peak) {
    List<Row> all = run(e, p, Triaxial.atCellPressure().byAxialStrain(0.25).withSteps(5000)).rows();
    List<Row> rows = List.of(all.get(200), all.get(1000), all.get(5000));
    assertStresses("q", rows, q1, q5, q25);
    assertStrains("eps_v", rows, v1, v5, v25);
    assertStresses(
        "q", List.of(Collections.max(all, Comparator.comparingDouble(row -> row.get("q")))), peak);
  }

  @ParameterizedTest
  @CsvSource({
    "0.808, 294, 114.2, 232.39, -0.441, 137.31, -1.381, 113.67, -3.719, 1.2, 0.05",
    "0.735, 100, 40, 90.49, -0.161, 73.50, -0.263, 47.14, -0.728, 11.0, 0.05",
    "0.900, 100, 20, 87.79, -0.099, 63.37, -0.177, 21.77, -3.153, 0.0101325, 1e-9"
  })
  void undrainedCycles(
      double e,
      double p,
      double q,
      double p1,
      double a1,
      double p2,
      double a2,
      double p4,
      double a4,
      double least,
      double digit) {
    Result result =
        run(e, p, LabTests.cyclicTriaxialOfDeviator(1e3 * q, 12).undrained().withSteps(20));
    List<Row> troughs = result.rows().stream().filter(row -> row.get("q") < -999.999 * q).toList();
    assertThat(troughs).hasSize(12);
    List<Row> rows = List.of(troughs.get(0), troughs.get(1), troughs.get(3));
    assertStresses("p", rows, p1, p2, p4);
    assertStrains("eps_a", rows, a1, a2, a4);

    // Steps of stress jump over the least p, so go through the same turning points by strain.
    double[] turns =
        result.rows().stream()
            .filter(row -> Math.abs(row.get("q")) > 999.999 * q)
            .mapToDouble(row -> row.get("eps_a"))
            .toArray();
    Result fine =
        run(e, p, Triaxial.atCellPressure().byAxialStrain(turns).undrained().withSteps(1000));
    assertThat(Arrays.stream(fine.column("p")).min().orElseThrow() / 1e3)
        .isCloseTo(least, within(digit));
    assertThat(result.outcome().warnings().toString().contains("floor")).isEqualTo(least < 1);
  }

  private static Result run(double e, double p, Stage stage) {
    Result result =
        new Driver().run(Case.of(TOYOURA, Initial.isotropic(1e3 * p).withVoidRatio(e)).then(stage));
    assertThat(result.outcome().stop()).isEmpty();
    return result;
  }

  /** Half of the last digit given, and the 1e-4 to which the values are confirmed. */
  private static void assertStresses(String column, List<Row> rows, double... kilopascals) {
    for (int i = 0; i < kilopascals.length; i++) {
      assertThat(rows.get(i).get(column) / 1e3)
          .isCloseTo(kilopascals[i], within(0.005 + 1e-4 * kilopascals[i]));
    }
  }

  private static void assertStrains(String column, List<Row> rows, double... percent) {
    for (int i = 0; i < percent.length; i++) {
      assertThat(100 * rows.get(i).get(column))
          .isCloseTo(percent[i], within(5e-4 + 1e-4 * Math.abs(percent[i])));
    }
  }
}
