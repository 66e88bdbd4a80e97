package org.soilpoint.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Row;

/** The closed form of docs/validation/mohr-coulomb.md, for each reading of the coupling. */
class Wtnv142Test {
  private static final List<String> TABULATED =
      List.of(
          "sig_xx",
          "pore_pressure",
          "plastic_volumetric_strain",
          "plastic_deviatoric_strain_aster",
          "plastic_deviatoric_strain");

  @ParameterizedTest(name = "N = {0}")
  @CsvSource({ // N = 1/M for M = K_l/3, K_l, K_l/n and infinity, then the page's table at 12 s
    "3e-12,    -30777.31357, 19222.68643, 1.262379242e-5, 2.270059348e-5, 1.769877093e-5",
    "1e-12,    -30773.81207, 19226.18793, 1.265004232e-5, 2.274779706e-5, 1.773557373e-5",
    "4.25e-13, -30772.80515, 19227.19485, 1.265759093e-5, 2.276137127e-5, 1.774615702e-5",
    "0,        -30772.06084, 19227.93916, 1.266317085e-5, 2.277140530e-5, 1.775398016e-5"
  })
  void everyRowMeetsTheClosedForm(
      double storage, double lateral, double water, double v1, double v2, double deviatoric) {
    double[] table = {lateral, water, v1, v2, deviatoric};
    for (int i = 0; i < table.length; i++) {
      assertClose(
          TABULATED.get(i), closedForm(storage, 12e-5).get(TABULATED.get(i)), table[i], 1e-9);
    }

    Fluid fluid = storage == 0 ? Fluid.incompressible() : Fluid.ofBiotModulus(1 / storage);
    Case test = Models.caseOf("WTNV142-A").withFluid(fluid);
    for (int steps : new int[] {1, 120}) {
      List<Row> rows =
          new Driver().run(test.withStages(List.of(test.stages().get(0).withSteps(steps)))).rows();
      assertThat(rows).hasSize(steps + 1);
      for (int step = 1; step <= steps; step++) {
        Row row = rows.get(step);
        closedForm(storage, 12e-5 * step / steps)
            .forEach((name, value) -> assertClose(name, row.get(name), value, 1e-8));
        assertClose("symmetry", row.get("eps_yy"), row.get("eps_xx"), 1e-8);
      }
    }
  }

  /** For b = 1, the storage N and the axial strain a. */
  private static Map<String, Double> closedForm(double N, double a) {
    double K = 516.2e6, G = 238.2e6, c = 1e3, P0 = 50e3;
    double phi = Math.toRadians(33), s = Math.sin(phi), t = Math.sin(Math.toRadians(27));
    double m = 2 * s / (1 - s), qc = 2 * c * Math.cos(phi) / (1 - s), B = 1 + K * N;

    double qy = (m * P0 + qc) / (1 + m / (3 * B));
    double py = qy / (3 * B), ay = qy * (1 / (3 * G) + N / (9 * B));
    double h = 2 * K * t / (B + m / 3);
    double gamma = Math.max(0, a - ay) / (1 - t / 3 + h * (m / (3 * G) - N / 3));
    double elastic = Math.min(1, a / ay);
    double p = elastic * py - h * gamma, q = elastic * qy + m * h * gamma;
    double v2 = gamma * Math.sqrt(1.5 * ((1 + t) * (1 + t) / 2 + (1 - t / 3) * (1 - t / 3)));
    return Map.ofEntries(
        Map.entry("sig_xx", p - P0),
        Map.entry("sig_zz", p - P0 - q),
        Map.entry("pore_pressure", p),
        Map.entry("eps_xx", (a - N * p) / 2),
        Map.entry("plastic_volumetric_strain", 2 * t * gamma),
        Map.entry("plastic_deviatoric_strain", (3 - t) * gamma / 2),
        Map.entry("plastic_deviatoric_strain_aster", v2));
  }

  private static void assertClose(String name, double actual, double expected, double relative) {
    assertThat(actual).as(name).isCloseTo(expected, within(relative * Math.abs(expected)));
  }
}
