package org.soilpoint.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.soilpoint.calibration.Measurement.Kind.ISOTROPIC;
import static org.soilpoint.calibration.Measurement.Kind.OEDOMETER;
import static org.soilpoint.calibration.Measurement.Kind.PATH;
import static org.soilpoint.calibration.Measurement.Kind.SIMPLE_SHEAR;
import static org.soilpoint.calibration.Measurement.Kind.TRIAXIAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Material;
import org.soilpoint.tensor.Mandel;

/** Each expected value is the one that made the data. */
class RecoveryTest {
  private static final Material SAND = Material.of("mohr-coulomb", Synthetic.SAND);
  private static final Material CLAY =
      Material.of(
          "cam-clay",
          Map.of(
              "shear_modulus",
              8e6,
              "swelling_slope",
              0.02,
              "compression_slope",
              0.12,
              "critical_state_slope",
              1.1,
              "preconsolidation_pressure",
              3e5));

  @ParameterizedTest
  @EnumSource(Calibration.Method.class)
  void threeTriaxialTests(Calibration.Method method) {
    Fit fit = Synthetic.sand(0.06, 0, 1, 5e4, 1e5, 3e5).withMethod(method).run();
    assertRecovered(fit, SAND);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void aPathThatTurnsInThreeDimensions() {
    List<Condition> strains = new ArrayList<>();
    for (int c = 0; c < 6; c++) {
      int phase = c;
      strains.add(
          Condition.to(
              "eps_" + Mandel.COMPONENTS.get(c),
              IntStream.rangeClosed(1, 60)
                  .mapToDouble(
                      i -> 2e-4 * i * (Math.sin(i / 12.0 + 2.1 * phase) - (phase < 3 ? 0.2 : 0)))
                  .toArray()));
    }
    Measurement path =
        Synthetic.test(PATH, SAND, Initial.isotropic(1e5), Stage.path(strains).withSteps(2000));
    assertRecovered(Synthetic.sand(0, 0, 1).with(path).run(), SAND);
  }

  @Test
  void barcelonaAtThreeSuctions() {
    Law law = Laws.named("barcelona");
    Material silt = Material.of(law, law.declaration().examples().get(0).parameters());
    Calibration problem =
        Synthetic.freeing(
            silt,
            "compression_slope",
            "critical_state_slope",
            "compression_slope_ratio",
            "compression_slope_decay",
            "cohesion_slope",
            "shear_modulus");
    for (double suction : new double[] {0, 5e4, 2e5}) {
      Initial start = Initial.isotropic(1e5).withSuction(suction);
      problem =
          problem.with(
              Synthetic.test(
                  TRIAXIAL,
                  silt,
                  start,
                  Triaxial.atCellPressure().byAxialStrain(0.1).withRows(40)));
    }
    assertRecovered(problem.run(), silt);
  }

  @Test
  void loopsOfEveryKindTogether() {
    Initial start = Initial.isotropic(2e5).withVoidRatio(0.9);
    Calibration problem =
        Synthetic.freeing(
                CLAY,
                "shear_modulus",
                "swelling_slope",
                "compression_slope",
                "critical_state_slope",
                "preconsolidation_pressure")
            .with(
                Synthetic.test(
                    OEDOMETER,
                    CLAY,
                    start,
                    LabTests.oedometerToVerticalStress(8e5, 3e5, 16e5).withRows(8)))
            .with(
                Synthetic.test(
                    ISOTROPIC, CLAY, start, LabTests.isotropicToPressure(6e5, 1e5).withRows(8)))
            .with(
                Synthetic.test(
                    TRIAXIAL,
                    CLAY,
                    start,
                    LabTests.cyclicTriaxialOfStrain(0.01, 1).undrained().withRows(10)))
            .with(
                Synthetic.test(
                    SIMPLE_SHEAR,
                    CLAY,
                    start,
                    LabTests.simpleShearByStrain(0.05, 0.02).withRows(10)));
    assertRecovered(problem.withStarts(2).run(), CLAY);
  }

  @Test
  void eachTestsOwnInitialState() {
    Calibration problem = Synthetic.freeing(CLAY, "critical_state_slope");
    for (double pressure : new double[] {1e5, 2e5}) {
      Initial start = Initial.isotropic(pressure).withVoidRatio(0.9);
      Measurement test =
          Synthetic.test(
              TRIAXIAL,
              CLAY,
              start.withState("critical_pressure", 0.8 * pressure),
              Triaxial.atCellPressure().byAxialStrain(0.05).withRows(20));
      problem =
          problem
              .with(test.withInitial(start))
              .with(Unknown.initialState("critical_pressure", 5e4, 5e5, test.name()));
    }
    assertThat(problem.run().estimates())
        .zipSatisfy(
            List.of(1.1, 8e4, 16e4),
            (found, truth) -> assertThat(found.value()).isCloseTo(truth, withinPercentage(0.1)));
  }

  private static void assertRecovered(Fit fit, Material truth) {
    assertThat(fit.estimates())
        .isNotEmpty()
        .allSatisfy(
            e ->
                assertThat(e.value())
                    .as(e.name())
                    .isCloseTo(truth.values().get(e.name()), withinPercentage(0.1)));
  }
}
