package org.soilpoint.point.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.point.Soils.ELASTIC;
import static org.soilpoint.point.Soils.SAND;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Status;
import org.soilpoint.law.Trait;
import org.soilpoint.point.Allocation;
import org.soilpoint.point.Driver;
import org.soilpoint.point.ToyLaw;
import org.soilpoint.result.Result;
import org.soilpoint.result.Row;
import org.soilpoint.tensor.Mandel;

/** Expected values are the closed forms of WTNV142, SSNV232 and Biot's elasticity. */
class MixedControlTest {
  private static final Stage DRAINED = Triaxial.atCellPressure().byAxialStrain(3e-4);
  private final Driver driver = new Driver();

  @ParameterizedTest
  @CsvSource({ // Biot modulus, steps, then sig_xx and the pore pressure
    "333333333333.3333, 1,   -30777.31357, 19222.68643",
    "333333333333.3333, 120, -30777.31357, 19222.68643",
    "2352941176470.588, 1,   -30772.80515, 19227.19485",
    "2352941176470.588, 120, -30772.80515, 19227.19485",
    "Infinity,          1,   -30772.06084, 19227.93916",
    "Infinity,          120, -30772.06084, 19227.93916"
  })
  void undrainedTestStaysSymmetricOnTheEdge(double modulus, int steps, double sigma, double p) {
    Fluid water = Double.isFinite(modulus) ? Fluid.ofBiotModulus(modulus) : Fluid.incompressible();
    Stage shear = Triaxial.atCellPressure().byAxialStrain(1.2e-4).undrained().withSteps(steps);

    Result result = driver.run(SAND.withFluid(water).then(shear));

    assertThat(result.last().get("sig_xx")).isCloseTo(sigma, within(1e-5));
    assertThat(result.last().get("pore_pressure")).isCloseTo(p, within(1e-5));
    assertThat(result.last().get("eps_xx")).isCloseTo(result.last().get("eps_yy"), within(1e-18));
    assertThat(result.rows()).hasSize(steps + 1);
    assertThat(result.outcome().work().cuts()).isZero();
    assertThat(result.outcome().work().lawCalls()).isLessThanOrEqualTo(steps + 2);
  }

  @Test
  void waterWrittenIntoTheConditionsGivesTheSameAnswer() {
    Stage stage =
        Stage.of(
            Condition.held("sig_xx - 1e12 / 3 * eps_v"),
            Condition.held("sig_yy - 1e12 / 3 * eps_v"),
            Condition.by("eps_zz", -1.2e-4));

    Row last = driver.run(SAND.then(stage.withSteps(120))).last();

    assertThat(last.get("sig_xx")).isCloseTo(-30777.31357, within(1e-5));
  }

  @Test
  void incompressibleElasticStepMeetsWtnv100() {
    Stage stage = Triaxial.atCellPressure().byAxialStrain(0.0025).undrained().withSteps(1);

    Row last = driver.run(ELASTIC.then(stage)).last();

    assertThat(last.get("sig_xx")).isCloseTo(-78461.538, within(1e-3));
    assertThat(last.get("sig_zz")).isCloseTo(-143076.923, within(1e-3));
    assertThat(last.get("pore_pressure")).isCloseTo(21538.462, within(1e-3));
  }

  @Test
  void softWaterGivesSkemptonsCoefficientAndThenDrains() {
    double K = 22.4e6 / 1.2, b = 0.8, n = 0.3, N = n / 50e6 + (b - n) * (1 - b) / K;
    Stage load =
        Stage.of(
            Condition.by("total_xx", -1e5),
            Condition.by("total_yy", -1e5),
            Condition.by("total_zz", -1e5));
    Case test =
        ELASTIC
            .withFluid(Fluid.compressible(50e6, n).withBiotCoefficient(b))
            .then(load.undrained().withSteps(1))
            .then(Stage.of().withSteps(2));

    Result result = driver.run(test);

    double p = 1e5 * b / (b * b + K * N);
    assertThat(result.column("pore_pressure"))
        .containsExactly(new double[] {0, p, p / 2, 0}, within(1e-6));
    assertThat(result.last().get("eps_v")).isCloseTo(1e5 / K, within(1e-14));
    assertThat(result.column("time")).containsExactly(0, 1, 1.5, 2);
  }

  @Test
  void aDrainedStageMayPrescribeThePorePressure() {
    Row last = driver.run(ELASTIC.then(Stage.of(Condition.to("pore_pressure", 3e4)))).last();

    assertThat(last.get("p")).isCloseTo(7e4, within(1e-4));
  }

  @Test
  void equalLateralPressuresShareTheFlow() {
    Row last = driver.run(SAND.then(DRAINED.withSteps(300))).last();

    assertThat(last.get("sig_zz")).isCloseTo(-173289.5416, within(1e-4));
    assertThat(last.get("eps_xx"))
        .isEqualTo(last.get("eps_yy"))
        .isCloseTo(1.941157e-4, within(1e-10));
    assertThat(last.get("plastic_deviatoric_strain")).isCloseTo(2.35321570e-4, within(1e-12));
    assertThat(last.get("plastic_deviatoric_strain_aster")).isCloseTo(3.01825439e-4, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-6, 1e-3})
  void theLeastDifferenceOfLateralPressuresSelectsAFace(double difference) {
    Initial uneven = Initial.ofStress(-50e3, -50e3 * (1 + difference), -50e3, 0, 0, 0);

    Result result = driver.run(SAND.withInitial(uneven).then(DRAINED.withSteps(300)));

    assertThat(result.last().get("plastic_regime")).isEqualTo(1);
    assertThat(result.last().get("plastic_deviatoric_strain"))
        .isCloseTo(3.30994476e-4, within(1e-12));
    assertThat(result.last().get("eps_xx")).isGreaterThan(5 * result.last().get("eps_yy"));
    assertThat(result.outcome().work().cuts()).isZero();
    assertThat(result.outcome().work().lawCalls()).isLessThanOrEqualTo(4 * 300);
  }

  @Test
  void unloadingFromTheLimitTakesOneCall() {
    Case loaded = SAND.then(DRAINED.withSteps(30));
    Stage back = Triaxial.atCellPressure().toDeviator(0).withSteps(1);

    Result result = driver.run(loaded.then(back));

    assertThat(result.last().get("sig_zz")).isCloseTo(-50e3, within(1e-5));
    assertThat(result.outcome().work().lawCalls())
        .isEqualTo(driver.run(loaded).outcome().work().lawCalls() + 1);
  }

  @Test
  void constantMeanStressMeetsTheFailureLine() {
    Row last = driver.run(SAND.then(Triaxial.atMeanStress().byAxialStrain(-0.01))).last();

    double s = Math.sin(Math.toRadians(33)), c = 1e3 * Math.cos(Math.toRadians(33));
    assertThat(last.get("p")).isCloseTo(50e3, within(1e-4));
    assertThat(last.get("q")).isCloseTo(-6 * (50e3 * s + c) / (3 + s), within(1e-4));
  }

  @Test
  void shearConditionsUseTensorComponents() {
    Case test = ELASTIC.withInitial(Initial.isotropic(0).withStrain(0, 0, 0, 0, 1e-3, 0));

    Row last = driver.run(test.then(Stage.of(Condition.to("eps_xz", 3e-3)))).last();

    assertThat(last.get("sig_xz")).isCloseTo(22.4e6 / 1.3 * 2e-3, within(1e-6));
  }

  @Test
  void aStageMayChangeTheMaterial() {
    Stage first = Triaxial.atCellPressure().byAxialStrain(1e-3);
    Stage stiffer = first.withMaterialChanges(Map.of("young_modulus", 44.8e6));

    Row last = driver.run(ELASTIC.then(first).then(stiffer).then(first)).last();

    assertThat(last.get("q")).isCloseTo(22.4e3 + 2 * 44.8e3, within(1e-4));
  }

  @Test
  void suctionIsAHistoryThatTheLawReceives() {
    // Δσ = E Δε + Δs I/2: at constant stress, drying shrinks each side by Δs/2E.
    Case test =
        ToyLaw.start(
            ToyLaw.declare(Trait.USES_SUCTION),
            Initial.isotropic(1e5).withSuction(1e4),
            (old, step, suction, next, tangent) -> {
              next.copyFrom(old);
              for (int i = 0; i < 6; i++) {
                next.stress()[i] += ToyLaw.MODULUS * step[i] + suction / 2 * Mandel.identity(i);
              }
              ToyLaw.stiffness(ToyLaw.MODULUS, tangent.byStrain());
              return Status.OK;
            });

    Result result = driver.run(test.then(Stage.of(Condition.to("suction", 5e4, 0)).withSteps(2)));

    assertThat(result.column("suction")).containsExactly(1e4, 3e4, 5e4, 2.5e4, 0);
    assertThat(result.column("eps_a"))
        .containsExactly(new double[] {0, 1e-3, 2e-3, 0.75e-3, -0.5e-3}, within(1e-15));
  }

  @Test
  void stepsAllocateNothing() {
    Case uneven = SAND.withInitial(Initial.ofStress(-50e3, -51e3, -50e3, 0, 0, 0));
    double[] sum = {0};
    long[] bytes = new long[2];
    for (int i = 0; i < 2; i++) {
      int count = i == 0 ? 100 : 20_000;
      Case test = uneven.then(DRAINED.withSteps(count)).then(DRAINED.undrained().withRows(count));
      bytes[i] = Allocation.bytes(() -> driver.run(test, row -> sum[0] += row.get(18)));
    }

    assertThat(bytes[1] - bytes[0]).as("bytes for 40,000 more steps").isLessThan(4000);
  }
}
