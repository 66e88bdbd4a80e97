package org.soilpoint.law.clay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilpoint.law.clay.Specimens.CLAY;
import static org.soilpoint.law.clay.Specimens.SILT;
import static org.soilpoint.law.clay.Specimens.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Chains of random steps on random soils, with strain components of up to a given size. */
class LargeStepsTest {
  private final Random random = new Random(1);
  private int compared;

  @ParameterizedTest
  @CsvSource({
    "false, 1e-3",
    "false, 1e-2",
    "false, 3e-2",
    "true, 1e-3",
    "true, 1e-2",
    "true, 3e-2"
  })
  void areAdmissibleAndHaveTheirTangents(boolean unsaturated, double size) {
    int[] regimes = new int[4];
    for (int chain = 0; chain < 250; chain++) {
      Material soil = soil(unsaturated);
      double p = random.nextDouble(3e4, 4e5), s = unsaturated ? random.nextDouble(3e5) : 0;
      State state = Specimens.start(soil, p, s);
      for (int i = 0; i < 4; i++) {
        double[] strain = random.doubles(6, -size, size).toArray();
        boolean drying = unsaturated && random.nextBoolean();
        double ds = drying ? random.nextDouble(1e3, 6e5) - state.suction() : 0;
        State next = step(soil, state, strain, ds);

        double f = soil.model().yieldFunction(next);
        assertThat(next.regime() == 0 ? f : Math.abs(f)).isLessThan(1e-10);
        for (int column = 0; column < (unsaturated ? 7 : 6); column++) {
          compareColumn(soil, state, strain, ds, column);
        }
        regimes[next.regime()]++;
        state = next;
      }
    }
    assertThat(Arrays.copyOf(regimes, unsaturated ? 4 : 2)).doesNotContain(0);
    assertThat(compared).isGreaterThan(unsaturated ? 6800 : 5900);
  }

  private Material soil(boolean unsaturated) {
    double kappa = random.nextDouble(0.015, 0.06);
    Map<String, Double> values = new HashMap<>();
    values.put("shear_modulus", 1e6 * Math.pow(50, random.nextDouble()));
    values.put("initial_porosity", random.nextDouble(0.3, 0.6));
    values.put("swelling_slope", kappa);
    values.put("compression_slope", kappa * random.nextDouble(2, 12));
    values.put("critical_state_slope", random.nextDouble(0.6, 1.6));
    values.put("preconsolidation_pressure", 4e5);
    if (unsaturated) {
      values.put("cohesion_slope", random.nextDouble());
      values.put("compression_slope_ratio", random.nextDouble(0.7, 1));
    } else if (random.nextBoolean()) {
      values.put("bulk_modulus_offset", random.nextDouble(2e6, 1e7));
      values.put("tensile_limit", -random.nextDouble(1e4));
    }
    return (unsaturated ? SILT : CLAY).with(values);
  }

  /** Column 6 is ∂σ/∂s. There is no derivative across a change of regime. */
  private void compareColumn(Material soil, State old, double[] strain, double ds, int j) {
    var tangent = new Tangent();
    State end = step(soil, old, strain, ds, tangent);
    double h = j < 6 ? 1e-8 : 0.1, hs = j < 6 ? 0 : h;
    double[] more = strain.clone(), less = strain.clone();
    if (j < 6) {
      more[j] += h;
      less[j] -= h;
    }
    State above = step(soil, old, more, ds + hs), below = step(soil, old, less, ds - hs);
    if (above.regime() == end.regime() && below.regime() == end.regime()) {
      double[] stiffness = new double[36], gap = new double[6];
      soil.model().elasticStiffness(end, stiffness);
      for (int i = 0; i < 6; i++) {
        double claimed = j < 6 ? tangent.byStrain()[6 * i + j] : tangent.bySuction()[i];
        gap[i] = (above.stress()[i] - below.stress()[i]) / (2 * h) - claimed;
      }
      double scale = j < 6 ? stiffness[0] : Math.max(1, Mandel.norm(tangent.bySuction()));
      assertThat(Mandel.norm(gap) / scale).isLessThan(2e-6);
      compared++;
    }
  }
}
