package org.soilpoint.law.sanisand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.tensor.Mandel;

/** The law alone, against closed forms, at its guards, and on random increments. */
class SanisandTest {
  private static final double PA = 101325;
  private static final Material TOYOURA =
      Material.of("sanisand", new Sanisand().declaration().examples().get(0).parameters())
          .with(Map.of("extension_ratio", 0.712));

  private static final class Sample {
    final Integrator law;
    final State state, next;
    final Set<String> warnings = new HashSet<>();

    Sample(Material sand, double e, double p) {
      law = sand.model().integrator(Model.DEFAULT_TOLERANCE);
      state = sand.start(Mandel.of(-p, -p, -p, 0, 0, 0), 0, Map.of("void_ratio", e)).state();
      next = state.copy();
    }

    Sample strain(double... increment) {
      Status status = law.integrate(state, increment, 0, next, null);
      assertThat(status.succeeded()).as("%s", status).isTrue();
      warnings.add(status.message());
      state.copyFrom(next);
      return this;
    }

    Sample undrained(double... axialStrains) {
      for (double axial : axialStrains) {
        strain(axial / 2, axial / 2, -axial, 0, 0, 0);
      }
      return this;
    }

    double p() {
      return Sand.pressure(state);
    }

    double q() {
      return state.stress()[0] - state.stress()[2];
    }
  }

  @ParameterizedTest
  @CsvSource({"0.735, 1, 1.25", "0.833, 1, 1.25", "0.907, 1, 1.25", "0.833, -1, -0.89"})
  void undrainedShearEndsAtTheCriticalState(double e, double strain, double ratio) {
    Sample sand = new Sample(TOYOURA, e, 1e6).undrained(strain, strain);
    double p = PA * Math.pow((0.934 - e) / 0.019, 1 / 0.7);
    assertThat(sand.p()).isCloseTo(p, withinPercentage(1e-3));
    assertThat(sand.q()).isCloseTo(ratio * p, withinPercentage(1e-3));
    assertThat(TOYOURA.model().failureFunction(sand.state)).isCloseTo(0, within(1e-5));
    assertThat(sand.warnings).containsExactly("");
  }

  /** With u = 1 + e, the integral of (3.97 − u)²/u is 3.97² ln u − 7.94 u + u²/2. */
  @Test
  void isotropicCompressionIsElastic() {
    Sample sand = new Sample(TOYOURA, 0.8, 1e5).strain(-0.004, -0.004, -0.004, 0, 0, 0);
    double u0 = 1.8, u1 = u0 * (1 - 0.012), k = 2.1 / 2.7;
    double integral = 3.97 * 3.97 * Math.log(u0 / u1) - 7.94 * (u0 - u1) + (u0 * u0 - u1 * u1) / 2;
    double root = Math.sqrt(1e5) + k * 125 * Math.sqrt(PA) * integral / u0 / 2;
    assertThat(sand.p()).isCloseTo(root * root, withinPercentage(1e-6));
    assertThat(sand.state.get(Sanisand.VOID_RATIO)).isCloseTo(u1 - 1, within(1e-14));
  }

  @Test
  void yieldBeginsWhereQIsMTimesP() {
    double G = 125 * 2.17 * 2.17 / 1.8 * Math.sqrt(1e5 * PA), strain = 0.01 * 1e5 / (3 * G);
    Sample sand = new Sample(TOYOURA, 0.8, 1e5).undrained(0.999 * strain);
    assertThat(sand.q()).isCloseTo(999, within(1e-6));
    assertThat(sand.state.get(Sanisand.YIELDING)).isZero();
    assertThat(sand.undrained(0.002 * strain).state.get(Sanisand.YIELDING)).isOne();
  }

  /** The values are those of an independent implementation, to its four digits. */
  @ParameterizedTest
  @CsvSource({"0, 305.6", "2e-5, 305.6", "5e-5, 351.4"})
  void onlyAnUnloadingAcrossTheConeOvershoots(double unloading, double q) {
    Sample sand = new Sample(TOYOURA, 0.833, 5e5).undrained(0.005, -unloading, unloading + 5e-4);
    assertThat(sand.q() / 1e3).isCloseTo(q, within(0.05));
  }

  @Test
  void theSeriesMatchThePowerAndTheExponentials() {
    var density = new Density((Sand) TOYOURA.model());
    for (int i = 0; i < 500; i++) {
      double p = 1e6 * Math.pow(1.003, i), e = 0.9 - 4e-4 * i;
      double psi = e - 0.934 + 0.019 * Math.pow(p / PA, 0.7);
      density.evaluate(p, e);
      assertThat(density.bounding).isCloseTo(Math.exp(-1.1 * psi), withinPercentage(1e-11));
      assertThat(density.dilatancy).isCloseTo(Math.exp(3.5 * psi), withinPercentage(1e-11));
    }
  }

  @Test
  void theFloorIsReportedAndDilationLeavesIt() {
    Sample sand = new Sample(TOYOURA, 0.75, 1e5).strain(0.01, 0.01, 0.01, 0, 0, 0);
    assertThat(sand.p()).isCloseTo(1e-4 * PA, withinPercentage(1e-10));
    assertThat(sand.warnings).singleElement().asString().contains("floor");
    assertThat(sand.undrained(0.02).p()).isGreaterThan(1e4);
  }

  @Test
  void aReversalOutsideTheBoundingSurfaceIsReported() {
    Sample sand = new Sample(TOYOURA, 0.75, 1e5);
    sand.state.set(Sanisand.BACK_RATIO, Mandel.of(0.6, 0.6, -1.2, 0, 0, 0));
    sand.state.set(Sanisand.REVERSAL_RATIO, Mandel.of(0.6, 0.6, -1.2, 0, 0, 0));
    System.arraycopy(Mandel.of(-4e4, -4e4, -2.2e5, 0, 0, 0), 0, sand.state.stress(), 0, 6);
    assertThat(sand.undrained(1e-4).warnings).singleElement().asString().contains("K_p = -G");
  }

  @Test
  void snapBackIsReported() {
    Sample sand = new Sample(TOYOURA.with(Map.of("fabric_limit", 50)), 0.9, 1e5);
    sand.state.set(Sanisand.FABRIC, Mandel.of(20, 20, -40, 0, 0, 0));
    assertThat(sand.undrained(0.002).warnings).singleElement().asString().contains("H = G/10");
  }

  @ParameterizedTest
  @CsvSource({"0.05, hardening_void_factor", "-0.2, fall to 0"})
  void aVoidRatioOutOfRangeFailsTheStep(double strain, String reason) {
    var sand = new Sample(TOYOURA, 0.8, 1e5);
    Status status =
        sand.law.integrate(
            sand.state, Mandel.of(strain, strain, strain, 0, 0, 0), 0, sand.next, null);
    assertThat(status.succeeded()).isFalse();
    assertThat(status.message()).contains(reason);
  }

  @Test
  void badInputIsRefused() {
    double[] stress = Mandel.of(-1e5, -1e5, -1e5, 0, 0, 0);
    assertThatThrownBy(() -> TOYOURA.initialState(stress)).hasMessageContaining("give void_ratio");
    assertThatThrownBy(() -> new Sample(TOYOURA, 1.04, 1e5)).hasMessageContaining("< 1.0331");
    assertThatThrownBy(() -> new Sample(TOYOURA, 0.8, 0)).hasMessageContaining("no stiffness");
    assertThatThrownBy(() -> TOYOURA.start(stress, 0, Map.of("void_ratio", 0.8, "fabric_zz", 1.0)))
        .hasMessageContaining("deviator");
    assertThatThrownBy(() -> TOYOURA.with(Map.of("yield_opening", 0.9)))
        .hasMessageContaining("less than the product");
  }

  @Test
  void randomIncrementsEndInsideTheCone() {
    var random = new Random(8);
    for (int soil = 0; soil < 150; soil++) {
      Map<String, Double> values = new HashMap<>();
      for (Parameter parameter : TOYOURA.declaration().parameters()) {
        parameter
            .usualRange()
            .ifPresent(
                range ->
                    values.put(parameter.name(), random.nextDouble(range.lower(), range.upper())));
      }
      Material material = Material.of("sanisand", values);
      var sand =
          new Sample(material, random.nextDouble(0.6, 0.85), Math.pow(10, random.nextDouble(3, 6)));
      for (int step = 0; step < 20; step++) {
        double size = Math.pow(10, random.nextDouble(-6, -2));
        sand.strain(random.doubles(6, -size, size).toArray());
        assertThat(material.model().yieldFunction(sand.state)).isLessThan(1e-12);
        assertThat(sand.p()).isGreaterThan(0.999999e-4 * PA);
      }
    }
  }
}
