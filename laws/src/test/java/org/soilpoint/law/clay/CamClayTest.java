package org.soilpoint.law.clay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.law.clay.CamClay.VARIABLES;
import static org.soilpoint.law.clay.Specimens.CLAY;
import static org.soilpoint.law.clay.Specimens.attempt;
import static org.soilpoint.law.clay.Specimens.start;
import static org.soilpoint.law.clay.Specimens.step;
import static org.soilpoint.law.clay.Specimens.strain;
import static org.soilpoint.law.clay.Specimens.stress;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

/** Expected values are closed forms of (C1) to (C3). */
class CamClayTest {
  private static final double V = 1 / 0.34;

  @ParameterizedTest
  @CsvSource({"0, 0, 1e5, 4e5", "0, 0, 1e5, 2e6", "0, 0, 6e5, 1e3", "6.5e6, -1e5, 0, 9e5"})
  void oneIsotropicStepIsExact(double offset, double pMin, double from, double to) {
    Material soil = CLAY.with(Map.of("bulk_modulus_offset", offset, "tensile_limit", pMin));
    double pk = offset * 0.05 / V, h = Math.max(3e5, (to - pMin) / 2);
    double plastic = 0.2 / V * Math.log(h / 3e5);
    double volume = 0.05 / V * Math.log((to + pk) / (from + pk)) + plastic;

    State end = step(soil, start(soil, from, 0), strain(volume, 0), 0);

    assertThat(end.stress()).containsExactly(stress(to, 0), within(1e-11 * to));
    assertThat(end.get(VARIABLES.criticalPressure())).isCloseTo(h, within(1e-11 * h));
    assertThat(end.get(VARIABLES.compaction())).isCloseTo(plastic, within(1e-12));
    assertThat(end.get(VARIABLES.voidRatio())).isCloseTo(V - 1 - V * volume, within(1e-12));
    assertThat(end.get(VARIABLES.mechanicalYield())).isEqualTo(plastic > 0 ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {6e5, 3e5, 1.2e5})
  void constantVolumeFollowsItsCurveToTheCriticalState(double initial) {
    State state = start(CLAY, initial, 0);
    for (int i = 0; i < 100; i++) {
      state = step(CLAY, state, strain(0, 0.01), 0);
      double p = Clay.pressure(state), h = 3e5 * Math.pow(initial / p, 0.25);
      double q = Math.min(3 * 6e6 * 0.01 * (i + 1), 0.9 * Math.sqrt(p * (2 * h - p)));
      assertThat(state.stress()).containsExactly(stress(p, q), within(1e-5));
    }

    double critical = Math.pow(initial, 0.2) * Math.pow(3e5, 0.8);
    assertThat(state.stress()).containsExactly(stress(critical, 0.9 * critical), within(1e-3));
    assertThat(state.get(VARIABLES.shear()))
        .isCloseTo(1 - Mandel.vonMises(state.stress()) / 18e6, within(1e-12));
  }

  @Test
  void extensionStaysAtTheTensileLimitWhileTheEllipseVanishes() {
    Material soil = CLAY.with(Map.of("bulk_modulus_offset", 6.5e6, "tensile_limit", -1e5));
    double elastic = 0.05 / V * Math.log(1 - 1e5 * V / (0.05 * 6.5e6));
    State state = start(soil, 0, 0);
    for (int i = 0; i < 10; i++) {
      state = step(soil, state, strain(-0.05, 0), 0);
    }

    assertThat(state.stress()).containsExactly(stress(-1e5, 0), within(1e-6));
    assertThat(state.get(VARIABLES.criticalPressure()))
        .isCloseTo(3e5 * Math.exp(V / 0.2 * (-0.5 - elastic)), within(1e-6));
  }

  @Test
  void stepsBeyondTheLawFailOrWarn() {
    State state = start(CLAY, 1e5, 0);
    assertThat(attempt(CLAY, state, strain(0.5, 0), 0).succeeded()).isFalse();
    assertThat(attempt(CLAY, state, strain(0, Double.NaN), 0).succeeded()).isFalse();

    State dense = step(CLAY, step(CLAY, state, strain(0.3, 0), 0), strain(0.3, 0), 0);
    assertThat(attempt(CLAY, dense, strain(0.1, 0), 0).message()).contains("void ratio");
    State loose = step(CLAY, step(CLAY, state, strain(-0.3, 0), 0), strain(-0.3, 0), 0);
    assertThat(attempt(CLAY, loose, strain(-0.1, 0), 0).message()).contains("lost all");
  }
}
