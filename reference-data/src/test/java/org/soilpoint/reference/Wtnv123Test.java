package org.soilpoint.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Stage;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Row;

/** Model C's loading tends to the closed forms of docs/validation/barcelona.md. */
class Wtnv123Test {
  /** u_z at 20, 34 and 46 s, in m. */
  private static final double[] EXACT = {-6.9510206e-2, -7.784341e-3, -1.7382147e-2};

  @Test
  void twiceTheStepsHalveTheError() {
    List<Row> coarse = ends(stage -> stage.withSteps(50));
    for (int steps = 100; steps <= 800; steps *= 2) {
      int count = steps;
      List<Row> fine = ends(stage -> stage.withSteps(count));
      for (int i = 0; i < EXACT.length; i++) {
        assertThat(error(coarse, i) / error(fine, i)).isCloseTo(2, within(0.02));
      }
      coarse = fine;
    }
  }

  @ParameterizedTest(name = "{0} steps")
  @CsvSource({ // from a separate implementation of backward Euler
    "28, -6.965827e-2",
    "56, -6.958436e-2",
    "200, -6.953099e-2",
    "2000, -6.951229e-2"
  })
  void equalStepsGiveBackwardEuler(int steps, double displacement) {
    assertThat(ends(stage -> stage.withSteps(steps)).get(0).get("eps_zz"))
        .isCloseTo(displacement, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
  void errorControlKeepsItsTolerance(double tolerance) {
    List<Row> ends = ends(stage -> stage.withRows(1).withTolerance(tolerance));
    for (int i = 0; i < EXACT.length; i++) {
      assertThat(error(ends, i)).isCloseTo(0, within(tolerance * -EXACT[0]));
    }
    Row last = ends.get(3);
    assertThat(last.get("sig_zz")).isCloseTo(-407365, within(tolerance * 1e6));
    assertThat(last.get("critical_pressure")).isCloseTo(448913.04, within(0.01));
    assertThat(last.get("suction_threshold")).isCloseTo(645223.92, within(0.01));
  }

  /** Steps this short are each allowed a fixed error, so the sum falls as a square root. */
  @Test
  void errorControlStillConvergesBelowThat() {
    double coarse = error(ends(stage -> stage.withRows(1).withTolerance(1e-5)), 0);
    double fine = error(ends(stage -> stage.withRows(1).withTolerance(1e-6)), 0);
    assertThat(coarse / fine).isGreaterThan(3);
  }

  private static double error(List<Row> ends, int stage) {
    return ends.get(stage).get("eps_zz") - EXACT[stage];
  }

  /** Returns the rows at 20, 34, 46 and 60 s, with each of the five stages in one leg. */
  private static List<Row> ends(UnaryOperator<Stage> stepping) {
    List<Stage> stages =
        List.of(
            load(7e5, 7e5),
            load(7e5, 1e6),
            load(7e5, 5e5),
            load(5e4, 5e4),
            Stage.of(Condition.to("eps_zz", -0.0675288)));
    Case test = Models.caseOf("WTNV123-C").withStages(stages.stream().map(stepping).toList());
    List<Row> ends = new ArrayList<>();
    for (Row row : new Driver().run(test).rows()) {
      if (row.get("time") > ends.size() + 2 - 1e-9) {
        ends.add(row);
      }
    }
    return ends;
  }

  private static Stage load(double lateral, double vertical) {
    return Stage.of(
        Condition.to("sig_xx", -lateral),
        Condition.to("sig_yy", -lateral),
        Condition.to("sig_zz", -vertical));
  }
}
