package org.soilpoint.cube.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.soilpoint.experiment.LabTests.cyclicSimpleShearOfStrain;
import static org.soilpoint.experiment.LabTests.cyclicSimpleShearOfStress;
import static org.soilpoint.experiment.LabTests.cyclicTriaxialOfDeviator;
import static org.soilpoint.experiment.LabTests.cyclicTriaxialOfStrain;
import static org.soilpoint.experiment.LabTests.hollowCylinder;
import static org.soilpoint.experiment.LabTests.isotropicByVolumetricStrain;
import static org.soilpoint.experiment.LabTests.isotropicToPressure;
import static org.soilpoint.experiment.LabTests.oedometerByAxialStrain;
import static org.soilpoint.experiment.LabTests.oedometerToVerticalStress;
import static org.soilpoint.experiment.LabTests.planeStrain;
import static org.soilpoint.experiment.LabTests.simpleShearByStrain;
import static org.soilpoint.experiment.LabTests.simpleShearToStress;
import static org.soilpoint.experiment.LabTests.trueTriaxial;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.cube.Cube;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Material;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Solver;

/** Each named test, in both solvers, against Hooke's law or Mohr-Coulomb's strength. */
class NamedTestsTest {
  private static final double P = 1e5, K = 2e7, G = 1e7, OEDOMETRIC = K + 4 * G / 3;

  /** With φ = 30° and no cohesion, failure is at σ₁ = 3 σ₃. */
  private static final Case SAND =
      Case.of(
          Material.of(
              "mohr-coulomb",
              Map.of(
                  "bulk_modulus",
                  K,
                  "shear_modulus",
                  G,
                  "friction_angle",
                  30,
                  "dilatancy_angle",
                  0,
                  "cohesion",
                  0)),
          Initial.isotropic(P));

  static Stream<Arguments> tests() {
    // At constant p and b = 0.25, σ₃ + b d + σ₃ + σ₃ + d = 3p with d = σ₁ − σ₃ = 2 σ₃.
    double d = 2 * 3 * P / 5.5;
    return Stream.of( // the stage, a column, and its largest size on the way, with its sign
        arguments(isotropicToPressure(3e5, 2e5), "eps_v", 2e5 / K),
        arguments(isotropicToPressure(3e5).undrained(), "pore_pressure", 2e5),
        arguments(isotropicByVolumetricStrain(0.01), "p", P + 0.01 * K),
        arguments(oedometerToVerticalStress(2e5), "eps_a", 1e5 / OEDOMETRIC),
        arguments(oedometerToVerticalStress(2e5).undrained(), "pore_pressure", 1e5),
        arguments(oedometerByAxialStrain(0.002), "sig_xx", -P - 0.002 * (K - 2 * G / 3)),
        arguments(Triaxial.atCellPressure().byAxialStrain(-0.02), "q", -2 * P / 3),
        arguments(Triaxial.atMeanStress().byAxialStrain(0.02), "q", 1.2 * P),
        arguments(planeStrain(0.03), "sig_zz", -3 * P),
        arguments(planeStrain(0.03).undrained(), "sig_zz", -1.5 * P),
        arguments(trueTriaxial(0.4, 0.03), "sig_yy", -P - 0.4 * 2 * P),
        arguments(hollowCylinder(0.25, 30, 0.02), "sig_xz", d / 2 * Math.sin(Math.PI / 3)),
        arguments(hollowCylinder(0.25, 45, 0.002), "sig_xz", G * 0.002),
        arguments(
            hollowCylinder(0.25, 0, 0.02).undrained(),
            "von_mises",
            d * Math.sqrt(1 - 0.25 + 0.0625)),
        arguments(simpleShearByStrain(-0.02), "sig_xz", -P / 2),
        arguments(simpleShearToStress(2e4).undrained(), "eps_xz", 2e4 / (2 * G)),
        arguments(cyclicTriaxialOfDeviator(3e4, 2).undrained(), "strain_swing", 6e4 / (3 * G)),
        arguments(cyclicTriaxialOfStrain(0.02, 1), "q", 2 * P),
        arguments(cyclicSimpleShearOfStress(2e4, 2), "strain_swing", 4e4 / G),
        arguments(cyclicSimpleShearOfStrain(0.001, 3).undrained(), "cycle", 3));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("tests")
  void meetsItsClosedForm(Stage stage, String column, double expected) {
    for (Solver solver : List.of(new Driver(), new Cube())) {
      double extreme = 0;
      for (double value : solver.run(SAND.then(stage.withSteps(4))).column(column)) {
        extreme = Math.abs(value) > Math.abs(extreme) ? value : extreme;
      }

      assertThat(extreme / expected).as("%s, %s", stage.name(), solver).isCloseTo(1, within(1e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void undrainedSimpleShearKeepsItsVolumeWhateverTheWater(Solver solver) {
    Case test =
        SAND.withMaterial(SAND.material().with(Map.of("dilatancy_angle", 10)))
            .withFluid(Fluid.ofBiotModulus(1e6))
            .then(simpleShearByStrain(0.02).undrained().withSteps(10));

    var last = solver.run(test).last();

    assertThat(last.get("eps_v")).isCloseTo(0, within(1e-12));
    assertThat(last.get("pore_pressure"))
        .isLessThan(-1e4)
        .isCloseTo(P + last.get("sig_zz"), within(1e-4));
  }

  static Stream<Solver> solvers() {
    return Stream.of(new Driver(), new Cube());
  }
}
