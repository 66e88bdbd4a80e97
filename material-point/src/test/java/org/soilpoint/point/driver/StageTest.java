package org.soilpoint.point.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.point.Soils.ELASTIC;
import static org.soilpoint.point.Soils.SAND;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.experiment.Until;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Result;

/** How stages begin and end. Expected values are those of Hooke's law. */
class StageTest {
  private static final double E = 22.4e6;
  private static final Stage SHEAR = Triaxial.atCellPressure().byAxialStrain(0.01);
  private final Driver driver = new Driver();

  @ParameterizedTest
  @ValueSource(strings = {"q", "von_mises", "sig_xx - sig_zz"})
  void untilIsLocatedWithinTheStep(String quantity) {
    for (Stage stage : List.of(SHEAR, SHEAR.withSteps(3))) {
      Result result = driver.run(ELASTIC.then(stage.until(Until.above(quantity, 1e5))));

      assertThat(result.last().get("eps_a")).isCloseTo(1e5 / E, within(1e-13));
      assertThat(result.last().get("time")).isCloseTo(1e7 / E, within(1e-11));
      assertThat(result.outcome().warnings()).isEmpty();
    }
  }

  @Test
  void untilFindsFirstYield() {
    Stage stage = SHEAR.undrained().withSteps(1).until(Until.above("plastic_regime", 1));

    // WTNV142's a_y with incompressible water.
    double s = Math.sin(Math.toRadians(33)), c = 1e3 * Math.cos(Math.toRadians(33));
    double yield = 6 * (50e3 * s + c) / (3 - s) / (3 * 238.2e6);
    assertThat(driver.run(SAND.then(stage)).last().get("eps_a")).isCloseTo(yield, within(1e-13));
  }

  @Test
  void anUntilThatDoesNothingIsReported() {
    Result result =
        driver.run(
            ELASTIC.then(SHEAR.until(Until.below("q", 1))).then(SHEAR.until(Until.below("p", 1))));

    assertThat(result.column("stage")).containsOnly(0, 2);
    assertThat(result.outcome().warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("stage 1", "from the start"),
            second -> assertThat(second).contains("stage 2", "without meeting"));
  }

  @Test
  void aPathGivesOneRowForEachOfItsOwn() {
    Stage path = Stage.path(List.of(Condition.to("eps_a", 0, 2e-3, 2e-3, 1e-3)));
    for (Stage stage : List.of(path, path.withSteps(7))) {
      Result result = driver.run(ELASTIC.then(stage.withTimes(0, 5, 6, 20)));

      assertThat(result.column("q"))
          .containsExactly(new double[] {0, 2e-3 * E, 2e-3 * E, 1e-3 * E}, within(1e-5));
      assertThat(result.column("time")).containsExactly(0, 5, 6, 20);
    }
  }

  @Test
  void imposedStrainsAreMetToRoundOffWhileStepsDouble() {
    double[] cycle = {2e-3, 4e-3, 6e-3, 8e-3, 6e-3, 4e-3, 2e-3, 0, -2e-3, -4e-3, -2e-3, 0};

    Result result = driver.run(ELASTIC.then(Stage.path(List.of(Condition.to("eps_xz", cycle)))));

    assertThat(result.last().get("eps_xz")).isCloseTo(0, within(1e-17));
  }

  @Test
  void aSuctionThatWouldFallBelowZeroIsRefused() {
    Law law = Laws.named("barcelona");
    Case start = Case.of(law, law.declaration().examples().get(0));
    Stage wetting = Stage.of(Condition.by("suction", -0.6 * start.initial().suction()));

    assertThatThrownBy(() -> driver.run(start.then(wetting).then(wetting)))
        .hasMessageStartingWith("stage.2.suction: the suction would fall to -");
  }

  @Test
  void aVoidRatioAddsItsColumn() {
    Initial initial = Initial.isotropic(1e5).withVoidRatio(0.8);

    Result result = driver.run(ELASTIC.withInitial(initial).then(SHEAR));

    assertThat(result.last().get("void_ratio")).isCloseTo(0.8 - 1.8 * 0.004, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "DRAINED   | eps_zz; sig_zz                      | 'eps_zz' and 'sig_zz' repeat",
        "DRAINED   | eps_zz; eps_a; eps_xx               | 'eps_zz' and 'eps_a' repeat",
        "DRAINED   | q; eps_q; p                         | 'q' and 'eps_q' repeat",
        "DRAINED   | q                                   | come to 4, not 6: 'q', and by default",
        "UNDRAINED | eps_xx; eps_yy; eps_zz              | pore pressure undetermined",
        "DRAINED   | suction; suction                    | 'suction' is given twice",
        "DRAINED   | suction                             | linear-elastic ignores suction",
        "DRAINED   | sig_zx                              | did you mean 'sig_xz'?",
        "DRAINED   | q / p                               | is not linear",
        "DRAINED   | q + 1                               | constant term",
        "DRAINED   | (q                                  | lacks a ')'",
        "DRAINED   | p + suction                         | give it alone"
      })
  void wrongConditionsAreRefusedByName(Drainage drainage, String names, String message) {
    assertThatThrownBy(
            () -> {
              var conditions = Arrays.stream(names.split("; ")).map(n -> Condition.by(n, 1e-3));
              driver.run(ELASTIC.then(Stage.of(conditions.toList()).withDrainage(drainage)));
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
