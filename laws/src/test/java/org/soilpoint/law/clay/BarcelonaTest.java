package org.soilpoint.law.clay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.law.clay.Barcelona.SATURATED;
import static org.soilpoint.law.clay.Barcelona.SUCTION_YIELD;
import static org.soilpoint.law.clay.Barcelona.THRESHOLD;
import static org.soilpoint.law.clay.Barcelona.VARIABLES;
import static org.soilpoint.law.clay.Specimens.CLAY;
import static org.soilpoint.law.clay.Specimens.SILT;
import static org.soilpoint.law.clay.Specimens.attempt;
import static org.soilpoint.law.clay.Specimens.start;
import static org.soilpoint.law.clay.Specimens.step;
import static org.soilpoint.law.clay.Specimens.strain;
import static org.soilpoint.law.clay.Specimens.stress;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

/** Expected values are closed forms of (B1) to (B6). */
class BarcelonaTest {
  private static final double V = 1 / 0.86;

  @ParameterizedTest(name = "{0}")
  @CsvSource({ // p and s before and after, then the two indicators
    "swelling,           550e3, 200e3, 550e3, 89.4e3, 0, 0",
    "onset of collapse,  550e3, 200e3, 550e3, 89.2e3, 1, 0",
    "collapse,           550e3, 200e3, 550e3, 0,      1, 0",
    "loading,            50e3,  200e3, 900e3, 200e3,  1, 0",
    "up to the limit,    300e3, 0,     300e3, 300e3,  0, 0",
    "drying,             300e3, 0,     300e3, 800e3,  0, 1",
    "drying and loading, 300e3, 0,     900e3, 320e3,  1, 0"
  })
  void oneIsotropicStepIsExact(
      String name, double p0, double s0, double p, double s, int onEllipse, int onThreshold) {
    double lambda = 0.2 * (0.75 + 0.25 * Math.exp(-12.5e-6 * s));
    double byLoad = (lambda - 0.02) * Math.log(p / 1e5) - 0.18 * Math.log(4);
    double plastic = Math.max(0, Math.max(byLoad, 0.072 * Math.log((s + 1e5) / 4e5))) / V;
    double elastic = (0.02 * Math.log(p / p0) + 0.008 * Math.log((s + 1e5) / (s0 + 1e5))) / V;

    State end = step(SILT, start(SILT, p0, s0), strain(elastic + plastic, 0), s - s0);

    assertThat(end.stress()).containsExactly(stress(p, 0), within(1e-5));
    assertThat(end.get(VARIABLES.compaction())).isCloseTo(plastic, within(1e-12));
    assertThat(end.get(SATURATED)).isCloseTo(2e5 * Math.exp(V * plastic / 0.18), within(1e-5));
    assertThat(end.get(THRESHOLD))
        .isCloseTo(4e5 * Math.exp(V * plastic / 0.072) - 1e5, within(1e-5));
    assertThat(end.get(VARIABLES.mechanicalYield())).isEqualTo(onEllipse);
    assertThat(end.get(SUCTION_YIELD)).isEqualTo(onThreshold);
  }

  @Test
  void flowFollowsTheDefaultFactor() {
    State end = step(SILT, start(SILT, 550e3, 200e3), strain(0.005, 0.03), 0);

    double eta = Mandel.vonMises(end.stress()) / (Clay.pressure(end) + 0.6 * 200e3);
    assertThat(end.get(VARIABLES.shear()) / end.get(VARIABLES.compaction()))
        .isCloseTo(2 * 0.3950617 * eta / (1 - eta * eta), within(1e-6));
  }

  @Test
  void dilationStopsWhenTheThresholdComesDownToTheSuction() {
    State state = start(SILT, 50e3, 290e3);
    for (int i = 0; i < 30; i++) {
      state = step(SILT, state, strain(0, 0.01), 0);
    }

    double plastic = 0.072 / V * Math.log(390.0 / 400), p = 50e3 * Math.exp(-V / 0.02 * plastic);
    double q = Math.sqrt((p + 0.6 * 290e3) * (2 * state.get(VARIABLES.criticalPressure()) - p));
    assertThat(state.get(VARIABLES.compaction())).isCloseTo(plastic, within(1e-14));
    assertThat(state.stress()).containsExactly(stress(p, q), within(1e-6));
    assertThat(state.get(THRESHOLD)).isEqualTo(290e3);
    assertThat(state.get(VARIABLES.mechanicalYield())).isOne();
    assertThat(state.get(SUCTION_YIELD)).isOne();
  }

  @Test
  void saturatedAndAssociatedItIsCamClay() {
    Material soil = SILT.with(CLAY.values()).with(Map.of("deviatoric_flow_factor", 1));
    double[] strain = strain(0.01, 0.03);

    assertThat(step(soil, start(soil, 5e5, 0), strain, 0).stress())
        .containsExactly(step(CLAY, start(CLAY, 5e5, 0), strain, 0).stress(), within(1e-6));
  }

  @Test
  void negativeSuctionFailsButRoundOffDoesNot() {
    State state = start(SILT, 1e5, 2e5);

    assertThat(step(SILT, state, new double[6], -2e5 - 1e-9).suction()).isZero();
    assertThat(attempt(SILT, state, new double[6], -2e5 - 1).succeeded()).isFalse();
    assertThat(attempt(SILT, state, new double[6], -2e5 - 1).message()).contains("negative");
  }
}
