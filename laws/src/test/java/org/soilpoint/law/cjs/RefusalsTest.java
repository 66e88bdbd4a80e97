package org.soilpoint.law.cjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.law.cjs.Sand.tensor;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

class RefusalsTest {
  @ParameterizedTest
  @CsvSource({
    "1, dilatancy, 0.81, not unique",
    "2, dilatancy, 18, not unique",
    "1, lode_shape, 0.857, not convex",
    "3, cone_radius, 0.289, 'characteristic_radius = 0.265, expected > 0.425'",
    "1, level, 2, missing parameter",
    "1, level, 1.5, whole number"
  })
  void parameters(int level, String name, double value, String cause) {
    assertThatThrownBy(() -> new Sand(level, Map.of(name, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "1, -1 -1 -4 0 0 0, , 0, outside the yield surface",
    "2, 0 0 0 0 0 0, , 0, no stiffness",
    "3, 0 0 0 0 0 0, , 0, no stiffness",
    "2, -1 -1 -4 0 0 0, , 0, outside the limit cone",
    "3, -1 -1 -5 0 0 0, , 0, outside the failure cone",
    "2, -1 -1 -1 0 0 0, yield_pressure, 9e4, outside the cap",
    "2, -1 -1 -2 0 0 0, yield_radius, 0.01, outside the yield cone",
    "2, -1 -1 -1 0 0 0, yield_radius, 0.3, at most cone_radius",
    "3, -1 -1 -1 0 0 0, yield_radius, 0.1, no state variable",
    "3, -1 -1 -1 0 0 0, back_ratio_xx, 0.01, add up to 0",
    "3, -1 -1 -1 0 0 0, back_ratio_xy, 0.1, outside the yield surface",
    "3, -1 -1 -1 0 0 0, critical_pressure, 0, expected > 0"
  })
  void starts(int level, String stress, @Nullable String name, double value, String cause) {
    Material sand = new Sand(level).material;
    Map<String, Double> given = name == null ? Map.of() : Map.of(name, value);

    assertThatThrownBy(() -> sand.start(tensor(stress, 1e5), 0, given))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  // At 1 MPa the failure cone of level 3 is the characteristic one.
  @ParameterizedTest
  @CsvSource({"1, 0.289", "2, 0.1", "2, 0.289", "3, 0.1", "3, 0.265"})
  void aStartOnTheConeIsAccepted(int level, double radius) {
    double p = 1e6, q = 3 * Math.sqrt(1.5) * radius / Math.pow(0.18, 1.0 / 6) * p;
    double[] stress = Mandel.of(q / 3 - p, q / 3 - p, -2 * q / 3 - p, 0, 0, 0);
    Material sand = new Sand(level).material;

    State start =
        sand.start(stress, 0, level == 1 ? Map.of() : Map.of("yield_pressure", 2 * p)).state();

    assertThat(sand.model().yieldFunction(start)).isCloseTo(0, within(1e-12));
  }

  @Test
  void eachLevelHasItsOwnState() {
    assertThat(new Sand(1).material.stateVariables()).isEmpty();
    assertThat(new Sand(2).material.stateVariables())
        .containsExactly(Cjs.YIELD_PRESSURE, Cjs.YIELD_RADIUS);
    assertThat(new Sand(3).material.stateVariables()).hasSize(8).doesNotContain(Cjs.YIELD_RADIUS);

    State other = new Sand(1).initial;
    var integrator = new Sand(2).material.model().integrator(Model.DEFAULT_TOLERANCE);
    assertThat(integrator.integrate(other, new double[6], 0, other.copy(), null).message())
        .contains("keep the level");
  }
}
