package org.soilpoint.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.input.InputException;
import org.soilpoint.tensor.Mandel;

class MaterialTest {
  private static final Law LAW = Laws.named("mohr-coulomb");
  private static final Material SAND =
      Material.of(LAW, LAW.declaration().examples().get(0).parameters());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "friction_angle  | 90  | friction_angle = 90 deg, expected >= 0 and < 90",
        "poisson_ratio   | NaN | poisson_ratio = NaN, expected a finite number",
        "dilatancy_angle | 31  | expected at most friction_angle = 30 deg",
        "cohesoin        | 1   | did you mean 'cohesion'?",
        "phi             | 1   | did you mean 'friction_angle'?",
        "bulk_modulus    | 1   | missing parameter 'shear_modulus'"
      })
  void aWrongValueIsRefusedByName(String name, double value, String message) {
    assertThatThrownBy(() -> SAND.with(Map.of(name, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyFaultIsReportedAtOnce() {
    Map<String, Double> values = new HashMap<>(SAND.values());
    values.remove("cohesion");
    values.putAll(Map.of("shear_modulus", 1e6, "friction_angle", -1.0));

    assertThatThrownBy(() -> Material.of(LAW, values))
        .hasMessageContainingAll(
            "one too many", "friction_angle = -1", "missing parameter 'cohesion'");
  }

  @Test
  void radiansDrawAWarning() {
    Material soil = SAND.with(Map.of("friction_angle", 0.576, "dilatancy_angle", 0));

    assertThat(soil.warnings()).singleElement().asString().contains("radians", "33?");
    assertThat(SAND.warnings()).isEmpty();
  }

  @Test
  void aStartMayBeOnTheYieldSurfaceButNotOutside() {
    double limit = -3 * 100e3 - 2 * 10e3 * Math.sqrt(3);

    assertThat(SAND.initialState(Mandel.of(-100e3, -100e3, limit, 0, 0, 0)).stress()[2])
        .isEqualTo(limit);
    assertThatThrownBy(() -> SAND.initialState(Mandel.of(-100e3, -100e3, limit - 1, 0, 0, 0)))
        .hasMessageContaining("outside the yield surface");
  }

  @Test
  void aStartRefusesWhatTheLawDoesNotHave() {
    assertThatThrownBy(() -> SAND.start(new double[6], 1, Map.of("plastic_regim", 1.0)))
        .hasMessageContainingAll("ignores suction", "did you mean 'plastic_regime'?");
  }

  @Test
  void anUnknownLawIsRefusedWithTheNearest() {
    assertThatThrownBy(() -> Laws.named("mohr_coulomb"))
        .hasMessageContaining("did you mean 'mohr-coulomb'?");
  }
}
