package org.soilpoint.point.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.soilpoint.point.Soils.SAND;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Result;
import org.soilpoint.result.Row;

/**
 * Drained simple shear, whose axes turn. The converged state and the errors are those of an
 * independent prototype of the same scheme.
 */
class ErrorControlTest {
  private static final Stage SHEAR =
      Stage.of(
          Condition.by("eps_xz", 1e-3),
          Condition.held("eps_xx"),
          Condition.held("eps_yy"),
          Condition.held("eps_xy"),
          Condition.held("eps_yz"));

  @ParameterizedTest
  @CsvSource({"10, 1.6e-2, 5.0e-3", "100, 1.5e-3, 9.6e-4", "1000, 1.5e-4, 1.0e-4"})
  void equalStepsAreFirstOrder(int steps, double stressError, double strainError) {
    Row last = shear(SHEAR.withSteps(steps)).last();

    assertThat(stressError(last)).isCloseTo(stressError, withinPercentage(5));
    // The expected error has two digits, and the converged strain is given to within 5e-9.
    assertThat(strainError(last)).isCloseTo(strainError, within(0.05 * strainError + 5e-9 / 1e-3));
  }

  @ParameterizedTest
  @CsvSource({"1e-2, 1.7e-3, 160", "1e-3, 1.9e-4, 950", "1e-4, 3.2e-5, 3300"})
  void controlledStepsMeetTheTolerance(double tolerance, double stressError, long steps) {
    Result result = shear(SHEAR.withTolerance(tolerance).withRows(1));

    assertThat(stressError(result.last())).isCloseTo(stressError, withinPercentage(25));
    assertThat(strainError(result.last())).isLessThan(tolerance / 10);
    assertThat(result.outcome().work().steps() / 2)
        .as("steps, each taken in two halves")
        .isCloseTo(steps, withinPercentage(10));
  }

  @Test
  void rowsAreEvenlySpacedAndIncludeTheTurningPoint() {
    Stage stage = Triaxial.atCellPressure().byAxialStrain(4e-3, 0).withRows(4);

    Result result = new Driver().run(SAND.then(stage));

    assertThat(result.column("eps_a"))
        .containsExactly(
            IntStream.of(0, 1, 2, 3, 4, 3, 2, 1, 0).mapToDouble(i -> i * 1e-3).toArray(),
            within(1e-15));
  }

  private static Result shear(Stage stage) {
    return new Driver().run(SAND.withInitial(Initial.atRest(100e3, 0.4)).then(stage));
  }

  private static double stressError(Row row) {
    return Stream.of(
                row.get("sig_xx") + 163506.51,
                row.get("sig_yy") + 77056.10,
                row.get("sig_xz") - 65284.01)
            .mapToDouble(Math::abs)
            .max()
            .orElseThrow()
        / 163506.51;
  }

  private static double strainError(Row row) {
    return Math.abs(row.get("eps_zz") - 7.3499e-4) / 1e-3;
  }
}
