package org.soilpoint.law.cjs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.law.State;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Seeded increments in any direction, from states reached by random paths. */
class RandomStepsTest {
  private final Random random = new Random(1);
  private final Tangent tangent = new Tangent();

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 0", "1, 2e4", "2, 2e4", "3, 2e4"})
  void largeStepsAreAdmissibleAndRepeatable(int level, double tensileStrength) {
    Map<String, Double> changes = Map.of("tensile_strength", tensileStrength);
    var sand = new Sand(level, changes);
    for (int i = 0; i < 1000; i++) {
      State old = sand.wander(random);
      double[] strain = Sand.increment(random, 1e-3, 5e-2);

      State next = sand.step(old, strain, tangent);

      assertThat(sand.material.model().yieldFunction(next)).isLessThan(1e-9);
      assertThat(next.isFinite()).isTrue();
      assertThat(tangent.byStrain()).doesNotContain(Double.NaN);
      State fresh = new Sand(level, changes).step(old, strain);
      assertThat(fresh.stress()).isEqualTo(next.stress());
      assertThat(fresh.regime()).isEqualTo(next.regime());
      assertThat(sand.material.stateVariables()).allMatch(v -> fresh.get(v) == next.get(v));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void walksThroughTheApexNeverFail(int level) {
    var sand = new Sand(level);
    int visits = 0;
    for (int walk = 0; walk < 100; walk++) {
      State state = sand.initial;
      for (int i = 0; i < 100; i++) {
        double[] strain = Sand.increment(random, 1e-5, 1e-2);
        double swelling = (i < 70 ? 0.15 : -0.15) * Mandel.norm(strain);
        for (int j = 0; j < 3; j++) {
          strain[j] += swelling;
        }
        state = sand.step(state, strain);
        assertThat(sand.material.model().yieldFunction(state)).isLessThan(1e-9);
        visits += Mandel.trace(state.stress()) > -0.31 ? 1 : 0;
      }
    }
    assertThat(visits).isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-7", "2, 1e-5", "3, 1e-5"})
  void theTangentIsTheDerivativeOfTheStep(int level, double limit) {
    var sand = new Sand(level);
    double[] elastic = new double[36];
    double worst = 0;
    int compared = 0, irregular = 0;
    for (int n = 0; n < 500; n++) {
      State old = sand.wander(random);
      double[] strain = Sand.increment(random, 1e-4, 2e-2);
      State next = sand.step(old, strain, tangent);
      sand.material.model().elasticStiffness(next, elastic);
      double h = 1e-5 * Math.max(Mandel.norm(next.stress()), 1) / elastic[0];
      for (int j = 0; j < 6; j++) {
        double[] more = strain.clone(), less = strain.clone();
        more[j] += h;
        less[j] -= h;
        State above = sand.step(old, more), below = sand.step(old, less);
        if (above.regime() == next.regime() && below.regime() == next.regime()) {
          compared++;
          irregular += next.regime() >= ImplicitStep.HELD ? 1 : 0;
          for (int i = 0; i < 6; i++) {
            double slope = (above.stress()[i] - below.stress()[i]) / (2 * h);
            worst = Math.max(worst, Math.abs(slope - tangent.byStrain()[6 * i + j]) / elastic[0]);
          }
        }
      }
    }

    assertThat(worst).isLessThan(limit);
    assertThat(compared).isGreaterThan(2900);
    assertThat(irregular > 0 || level < 3).as("fallbacks were among them").isTrue();
  }
}
