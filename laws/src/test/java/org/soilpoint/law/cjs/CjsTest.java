package org.soilpoint.law.cjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.law.cjs.Sand.tensor;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Values from closed forms and other codes. */
class CjsTest {
  private static final double[] GENERAL = tensor("1 0 -3 1 -0.5 0.8", 1e-3);

  private final Tangent tangent = new Tangent();

  // The first row is code_aster 15's; the second is (6) and (7) on a meridian, in closed form.
  @ParameterizedTest
  @CsvSource({
    "4 -1 -6 8 -3 2, 1, -116807.80 -159410.33 -202012.86 72723.65 -36634.83 32022.55, 1e-2",
    "12 12 -18 0 0 0, 1, -875.458 -875.458 -3214.319 0 0 0, 1e-3",
    "2 2 2 0 0 0, 2, 0 0 0 0 0 0, 0"
  })
  void oneStepOfLevel1(String strain, int regime, String stress, double digits) {
    var sand = new Sand(1);
    State next = sand.step(sand.initial, tensor(strain, 1e-3));

    assertThat(next.regime()).isEqualTo(regime);
    assertThat(next.stress()).containsExactly(tensor(stress, 1), within(digits));
  }

  // Computed with code_aster 15 (2020) law routines, as is the next.
  @Test
  void oneStepOfLevel2() {
    var sand = new Sand(2);
    State next = sand.step(sand.initial, GENERAL);

    assertThat(next.stress())
        .containsExactly(
            tensor("-97096.435 -101586.308 -143071.904 4517.667 -8095.495 13008.379", 1),
            within(1e-3));
    assertThat(next.get(Cjs.YIELD_PRESSURE)).isCloseTo(113918.216, within(1e-3));
    assertThat(next.get(Cjs.YIELD_RADIUS)).isCloseTo(0.095062, within(1e-6));
    assertThat(next.regime()).isEqualTo(ImplicitStep.CAP | ImplicitStep.CONE);
  }

  @Test
  void oneStepOfLevel3() {
    var sand = new Sand(3);
    State next = sand.step(sand.initial, GENERAL);
    double[] alpha = new double[6];
    next.get(Cjs.BACK_RATIO, alpha);

    assertThat(next.stress())
        .containsExactly(
            tensor("-376489.367 -401511.440 -520459.575 25065.606 -21674.869 34766.858", 1),
            within(1e-3));
    assertThat(next.get(Cjs.YIELD_PRESSURE)).isCloseTo(432820.127, within(1e-3));
    assertThat(alpha)
        .containsExactly(tensor("17505 5092 -22597 12404 -4212 6720", 1e-6), within(1e-6));
    assertThat(next.get(Cjs.CRITICAL_PRESSURE)).isCloseTo(6e5 * Math.exp(30 * 0.002), within(1e-6));
  }

  // The closed form of WTNV100, which one step of any size must meet.
  @ParameterizedTest
  @ValueSource(doubles = {0.0025, 0.0075, 0.05, 0.2})
  void undrainedCompressionAtLevel1IsExact(double e) {
    double mu = 22.4e6 / 2.6,
        K = 22.4e6 / 1.2,
        R = 0.289,
        beta = -0.03,
        h = Math.pow(0.18, 1.0 / 6);
    double M = 3 * Math.sqrt(1.5) * R / h;
    double S = -Math.sqrt(6) * mu * h * K * beta / (2 * mu * h - 3 * K * R * beta);
    double p = 1e5 + S * Math.max(0, e - M * 1e5 / (3 * mu)), q = Math.min(3 * mu * e, M * p);
    var sand = new Sand(1);

    assertThat(sand.step(sand.initial, tensor("0.5 0.5 -1 0 0 0", e)).stress())
        .containsExactly(Mandel.of(q / 3 - p, q / 3 - p, -2 * q / 3 - p, 0, 0, 0), within(1e-6));
  }

  // (9) and (10) integrate to (p/P_a)^(1-n) = 1 - (1-n) K' ε_v/P_a, with K' = K or K K_p/(K + K_p).
  @ParameterizedTest
  @ValueSource(doubles = {-0.01, 0.003})
  void isotropicPathsConvergeToTheirClosedForm(double volume) {
    double K = 35.6616541e6 / (3 * (1 - 2 * 0.15037594));
    double modulus = volume < 0 ? 1 / (1 / K + 1 / 25.5e6) : K;
    double exact = 1e5 * Math.pow(1 - 0.4 * modulus * volume / 1e5, 2.5);

    double coarse = isotropic(volume, 200), fine = isotropic(volume, 400);

    assertThat((coarse - exact) / (fine - exact)).isCloseTo(2, within(0.01));
    assertThat((2 * fine - coarse) / exact).isCloseTo(1, within(1e-5));
  }

  private static double isotropic(double volume, int steps) {
    var sand = new Sand(2);
    State state = sand.initial;
    for (int i = 0; i < steps; i++) {
      state = sand.step(state, tensor("1 1 1 0 0 0", volume / 3 / steps));
    }
    return -state.stress()[0];
  }

  @Test
  void level1IsElasticAtRestOnItsApexAndForgetsTension() {
    var sand = new Sand(1, Map.of("tensile_strength", 1e4));
    State apex = sand.step(sand.initial, tensor("9 8 7 1 0 0", 1e-3), tangent);
    assertThat(apex.stress()).containsExactly(tensor("1 1 1 0 0 0", 1e4));
    assertThat(tangent.byStrain()).containsOnly(0);
    assertThat(sand.step(apex, tensor("-1 -1 -1 0 0 0", 1e-3)).stress()[0])
        .isCloseTo(1e4 - 56e3, within(1e-6));

    var dry = new Sand(1);
    double[] elastic = new double[36];
    dry.material.model().elasticStiffness(dry.initial, elastic);
    dry.step(dry.material.initialState(new double[6]), new double[6], tangent);
    assertThat(tangent.byStrain()).containsExactly(elastic);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theFloorIsReportedAndCanBeLeft(int level) {
    var sand = new Sand(level);
    State loaded = sand.step(sand.initial, GENERAL), state = loaded;
    for (int i = 0; i < 10; i++) {
      state = sand.step(state, tensor("1 1 1 0 0 0", 0.02), tangent);
    }

    assertThat(sand.status.message()).contains("floor", "reference_pressure");
    assertThat(-Mandel.trace(state.stress()) / 3).isCloseTo(0.1, within(1e-12));
    assertThat(state.get(Cjs.YIELD_PRESSURE)).isEqualTo(loaded.get(Cjs.YIELD_PRESSURE));
    assertThat(tangent.byStrain()).containsOnly(0);

    assertThat(sand.step(state, tensor("-1 -1 -1 0 0 0", 1e-3)).stress()[0]).isLessThan(-1e3);
    assertThat(sand.status).isSameAs(Status.OK);
  }
}
