package org.soilpoint.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.point.Soils.ELASTIC;
import static org.soilpoint.point.Soils.SAND;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.experiment.Until;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Row;

/** Expected values are the closed forms of Hooke's and Mohr-Coulomb's laws. */
class AnalysisTest {
  private static final double K = 516.2e6, G = 238.2e6;

  @ParameterizedTest
  @ValueSource(ints = {100, 20_000})
  void aDrainedTestGivesBackItsParameters(int steps) {
    Case sand = SAND.withMaterial(SAND.material().with(Map.of("cohesion", 0)));
    double s = Math.sin(Math.toRadians(33)), t = Math.sin(Math.toRadians(27));

    Strength strength =
        analyse(sand.then(Triaxial.atCellPressure().byAxialStrain(4e-4, 3.9e-4).withSteps(steps)))
            .strength();

    double young = 9 * K * G / (3 * K + G), peak = 2 * s * 50e3 / (1 - s);
    assertThat(strength.peakStress()).isCloseTo(peak, within(1e-4));
    assertThat(strength.finalStress()).isCloseTo(peak - young * 1e-5, within(1e-4));
    assertThat(strength.frictionAngle().orElseThrow()).isCloseTo(33, within(1e-5));
    assertThat(strength.secantModulus().orElseThrow()).isCloseTo(young, within(1.0));
    // Unloading swells the sample by 3 (1 − 2ν)/(2 (1 + ν)) = G/K, less than it dilates in flow.
    assertThat(strength.dilatancy().orElseThrow()).isCloseTo(6 * t / (3 - t), within(1e-6));
  }

  @Test
  void extensionIsNegative() {
    Strength strength =
        analyse(SAND.then(Triaxial.atCellPressure().byAxialStrain(-1e-3))).strength();

    assertThat(strength.peakStress()).isNegative();
    assertThat(strength.secantModulus().orElseThrow())
        .isCloseTo(9 * K * G / (3 * K + G), within(1.0));
  }

  @Test
  void aLaterStageCountsItsStrainFromItsOwnStart() {
    Case test =
        ELASTIC
            .withInitial(Initial.isotropic(1e5).withStrain(-0.01, 0, 0.01, 0, 0, 0))
            .then(LabTests.hollowCylinder(0.5, 20, 1e-3));

    assertThat(analyse(test).strength().secantModulus().orElseThrow())
        .isCloseTo(3 * 22.4e6 / 2.6, within(0.1));
  }

  @Test
  void aPerfectlyPlasticLoopHasItsDamping() {
    double amplitude = 1e-3, yield = amplitude / 5; // The corners fall on rows.
    Map<String, Double> tresca =
        Map.of("friction_angle", 0.0, "dilatancy_angle", 0.0, "cohesion", G * yield);
    Case test =
        SAND.withMaterial(SAND.material().with(tresca))
            .then(LabTests.cyclicSimpleShearOfStrain(amplitude, 3));

    List<Cycle> cycles = analyse(test).cycling().orElseThrow().cycles();

    assertThat(cycles).hasSize(3);
    assertThat(cycles.get(2).damping())
        .isCloseTo(2 / Math.PI * (1 - yield / amplitude), within(1e-9));
    assertThat(cycles.get(2).modulusRatio()).isCloseTo(yield / amplitude, within(1e-9));
    assertThat(cycles.get(2).doubleAmplitude()).isCloseTo(2 * amplitude, within(1e-15));
  }

  @ParameterizedTest
  @EnumSource
  void anElasticSoilKeepsItsModulusWhateverTheDrainage(Drainage drainage) {
    Stage stage = LabTests.cyclicTriaxialOfDeviator(3e4, 1).withDrainage(drainage);

    Cycling cycling = analyse(ELASTIC.then(stage)).cycling().orElseThrow();

    Cycle cycle = cycling.cycles().get(0);
    assertThat(cycle.modulusRatio()).isCloseTo(1, within(1e-9));
    assertThat(cycle.damping()).isCloseTo(0, within(1e-9));
    assertThat(cycle.porePressureRatio())
        .isCloseTo(drainage == Drainage.DRAINED ? 0 : 0.1, within(1e-9));
    assertThat(cycling.stressRatio()).isCloseTo(0.15, within(1e-9));
    assertThat(cycling.cyclesToPorePressure()).isEmpty();
  }

  @Test
  void aSwingIsCountedFromTheLastReversal() {
    // From +3 % at a quarter cycle, 5 % more takes 5/3 of a quarter.
    Stage stage = LabTests.cyclicTriaxialOfStrain(0.03, 2);

    assertThat(analyse(ELASTIC.then(stage)).cycling().orElseThrow().cyclesToStrain().orElseThrow())
        .isCloseTo((1 + 5.0 / 3) / 4, within(1e-9));
    Row last =
        new Driver().run(ELASTIC.then(stage.until(Until.above("strain_swing", 0.04)))).last();
    assertThat(last.get("eps_a")).isCloseTo(-0.01, within(1e-12));
  }

  @Test
  void hostunSandRunsThroughLiquefactionOrStopsThere() {
    Law law = Laws.named("hujeux");
    Case sand =
        Case.of(law, law.declaration().examples().get(0)).withInitial(Initial.isotropic(30e3));
    Stage stage = LabTests.cyclicTriaxialOfDeviator(15e3, 20).undrained();

    Cycling whole = analyse(sand.then(stage)).cycling().orElseThrow();
    Row last = new Driver().run(sand.then(stage.until(Until.above("ru", 0.95)))).last();

    assertThat(whole.cycles()).hasSize(20);
    assertThat(whole.cycles().get(19).porePressureRatio()).isGreaterThan(0.99);
    assertThat(last.get("ru")).isCloseTo(0.95, within(1e-6));
    assertThat(whole.cyclesToPorePressure().orElseThrow())
        .isCloseTo(last.get("cycle"), within(0.01));
  }

  @Test
  void anEnvelopeIsAnEllipseUntilTheSoilYields() {
    Case test = SAND.then(Triaxial.atCellPressure().byAxialStrain(1e-3));
    List<Row> rows = new Driver().run(test).rows();

    assertThat(Envelope.about(test, rows.get(0), 1e-6, 12))
        .allSatisfy(
            probe -> {
              double angle = Math.toRadians(probe.angle());
              assertThat(probe.isotropic()).isCloseTo(3e-6 * K * Math.cos(angle), within(1e-6));
              assertThat(probe.deviatoric()).isCloseTo(2e-6 * G * Math.sin(angle), within(1e-6));
            });
    // At failure, further shear follows the line q = M p.
    Envelope.Probe onward = Envelope.about(test, rows.get(100), 1e-6, 4).get(1);
    double s = Math.sin(Math.toRadians(33));
    assertThat(onward.deviatoric() / onward.isotropic())
        .isCloseTo(6 * s / (3 - s) * Math.sqrt(2) / 3, within(1e-8));
  }

  private static StageResults analyse(Case test) {
    var analysis = new Analysis(test);
    assertThat(new Driver().run(test, analysis).stop()).isEmpty();
    return analysis.stages().get(0);
  }
}
