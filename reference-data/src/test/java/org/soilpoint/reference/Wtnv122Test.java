package org.soilpoint.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Stage;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Row;

/** The closed forms of docs/validation/cam-clay.md, which hold whatever the steps. */
class Wtnv122Test {
  private static final double M = 0.9;
  private static final double H0 = 3e5;

  @ParameterizedTest(name = "{0}")
  @CsvSource({ // model, p after consolidation, p at the critical state
    "WTNV122-A, 6e5, 344609.5",
    "WTNV122-B, 3e5, 300000",
    "WTNV122-C, 2.2e5, 281956.1"
  })
  void theUndrainedPathLeadsToTheCriticalState(String model, double p6, double critical) {
    Case test =
        Models.caseOf(model).then(Stage.of(Condition.to("eps_zz", -0.9)).undrained().withSteps(30));
    var result = new Driver().run(test);
    List<Row> yielding =
        result.rows().stream()
            .filter(row -> row.get("time") > 6.001 && row.get("mechanical_yield") == 1)
            .toList();
    assertThat(yielding).hasSizeGreaterThan(45);
    for (Row row : yielding) {
      double p = row.get("p"), h = H0 * Math.pow(p6 / p, 0.25);
      assertThat(row.get("critical_pressure")).isCloseTo(h, within(1e-8 * h));
      assertThat(row.get("q")).isCloseTo(M * Math.sqrt(p * (2 * h - p)), within(1e-8 * h));
    }
    assertThat(result.last().get("p")).isCloseTo(critical, within(0.1));
    assertThat(result.last().get("q")).isCloseTo(M * critical, within(0.1));
  }
}
