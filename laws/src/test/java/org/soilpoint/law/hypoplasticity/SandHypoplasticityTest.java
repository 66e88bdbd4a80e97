package org.soilpoint.law.hypoplasticity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Law;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.tensor.Mandel;

class SandHypoplasticityTest {
  private static final Law LAW = new SandHypoplasticity();
  private static final Material EXTENDED =
      Material.of(LAW, LAW.declaration().examples().get(0).parameters());
  private static final Material BASIC =
      Material.of(LAW, LAW.declaration().examples().get(1).parameters());

  /** From an independent implementation in C, converged. */
  @ParameterizedTest
  @CsvSource({
    "false, -89605.5, -92337.5, -122390.0, 8196.1",
    "true, -147045.6, -157064.5, -267272.6, 30056.8"
  })
  void oneGeneralIncrement(boolean intergranular, double xx, double yy, double zz, double xy) {
    Material sand = intergranular ? EXTENDED : BASIC;
    State old = start(sand, 1e5, 0.8), next = old.copy();
    assertThat(
            sand.model()
                .integrator(1e-7)
                .integrate(old, Mandel.of(2e-4, 1e-4, -10e-4, 3e-4, 0, 0), 0, next, null))
        .isSameAs(Status.OK);
    assertThat(next.stress()).containsExactly(Mandel.of(xx, yy, zz, xy, 0, 0), within(0.1));
    assertThat(1 + next.get(SandHypoplasticity.VOID_RATIO))
        .isCloseTo(1.8 * Math.exp(-7e-4), within(1e-12));
  }

  /** Closed form: e stays equal to e_i = e_i0 exp(−u). */
  @Test
  void theLoosestSandFollowsItsCompressionCurve() {
    double e0 = 1.212 * Math.exp(-Math.pow(3e5 / 4e9, 0.27)), e = (1 + e0) * Math.exp(-0.06) - 1;
    State end = step(BASIC, start(BASIC, 1e5, e0), Status.OK, -0.02, -0.02, -0.02);
    assertThat(pressure(end))
        .isCloseTo(4e9 / 3 * Math.pow(Math.log(1.212 / e), 1 / 0.27), withinPercentage(2e-3));
  }

  /** Closed form: e = e_c, and the critical friction angle in compression and in extension. */
  @ParameterizedTest
  @CsvSource({"false, 5", "false, -5", "true, 5"})
  void shearAtConstantVolumeEndsAtTheCriticalState(boolean intergranular, double axial) {
    Material sand = intergranular ? EXTENDED : BASIC;
    State end = step(sand, start(sand, 1e5, 0.9), Status.OK, axial / 2, axial / 2, -axial);
    double[] s = end.stress();
    assertThat(pressure(end))
        .isCloseTo(4e9 / 3 * Math.pow(Math.log(1.054 / 0.9), 1 / 0.27), withinPercentage(2e-3));
    assertThat(Math.toDegrees(Math.asin(Math.abs((s[2] - s[0]) / (s[2] + s[0])))))
        .isCloseTo(33.1, within(1e-4));
    assertThat(sand.model().failureFunction(end)).isCloseTo(0, within(1e-5));
  }

  @Test
  void swellingEndsOnTheFloorWithAWarningAndCompressionRecovers() {
    State old = start(BASIC, 1e5, 0.8), next = old.copy();
    assertThat(
            BASIC
                .model()
                .integrator(1e-2)
                .integrate(old, Mandel.of(0.01, 0.01, 0.01, 0, 0, 0), 0, next, null)
                .message())
        .contains("pressure floor");
    assertThat(pressure(next)).isCloseTo(4.0 / 3, within(1e-9));
    assertThat(pressure(step(BASIC, next, Status.OK, -0.003, -0.003, -0.003))).isGreaterThan(1e3);
  }

  @Test
  void theTensionLimitAndTheBandAreReported() {
    State old = start(BASIC, 1e5, 0.632), next = old.copy();
    Integrator law = BASIC.model().integrator(1e-2);
    assertThat(law.integrate(old, Mandel.of(-1e-3, -1e-3, -1e-3, 0, 0, 0), 0, next, null))
        .isSameAs(Status.OK);
    State dense = next.copy();
    dense.set(SandHypoplasticity.VOID_RATIO, 0.4);
    assertThat(law.integrate(dense, Mandel.of(0, 0, -1e-5, 0, 0, 0), 0, next, null).message())
        .contains("left the band");
    assertThat(law.integrate(dense, Mandel.of(0.01, 0.01, -0.02, 0, 0, 0), 0, next, null).message())
        .contains("tension limit");
    assertThat(next.stress()[0] / Mandel.trace(next.stress())).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void aStartOrASetThatTheLawCannotTakeIsRefused() {
    assertThatThrownBy(() -> start(BASIC, 1e5, 1.2))
        .hasMessageContaining("void_ratio = 1.2, expected from 0.6269 to 1.122");
    assertThatThrownBy(() -> BASIC.initialState(Mandel.of(-1e5, -1e5, -1e5, 0, 0, 0)))
        .hasMessageContaining("needs the specimen's void_ratio");
    assertThatThrownBy(
            () -> BASIC.start(Mandel.of(0, 0, -1e5, 0, 0, 0), 0, Map.of("void_ratio", 0.8)))
        .hasMessageContaining("too near tension");
    assertThatThrownBy(
            () ->
                EXTENDED.start(
                    Mandel.of(-1, -1, -1, 0, 0, 0),
                    0,
                    Map.of("void_ratio", 0.8, "intergranular_strain_xy", 1e-4)))
        .hasMessageContaining("1.414 times");
    assertThatThrownBy(() -> BASIC.with(Map.of("dilatancy_exponent", 3)))
        .hasMessageContaining("would not be positive");
    assertThatThrownBy(() -> BASIC.with(Map.of("intergranular_range", 1e-4)))
        .hasMessageContaining("missing parameter 'reversal_stiffness_factor'");
  }

  @Test
  void randomIncrementsOfRandomSandsNeverFail() {
    var random = new Random(1);
    for (int sample = 0; sample < 200; sample++) {
      Material sand =
          (sample % 2 == 0 ? BASIC : EXTENDED)
              .with(
                  Map.of(
                      "critical_friction_angle",
                      random.nextDouble(28, 38),
                      "granular_hardness",
                      Math.pow(10, random.nextDouble(8, 11)),
                      "compression_exponent",
                      random.nextDouble(0.2, 0.45),
                      "dilatancy_exponent",
                      random.nextDouble(0.1, 0.3),
                      "density_exponent",
                      random.nextDouble(3)));
      Integrator law = sand.model().integrator(1e-2);
      State state = start(sand, sample % 10 == 0 ? 0 : 1e5, random.nextDouble(0.7, 0.85)),
          next = state.copy();
      for (int step = 0; step < 15; step++) {
        double size = Math.pow(10, random.nextDouble(-6, -2));
        assertThat(
                law.integrate(state, random.doubles(6, -size, size).toArray(), 0, next, null)
                    .succeeded())
            .isTrue();
        assertThat(next.isFinite() && pressure(next) > 0).isTrue();
        state.copyFrom(next);
      }
    }
  }

  private static State start(Material sand, double p, double e) {
    return sand.start(Mandel.of(-p, -p, -p, 0, 0, 0), 0, Map.of("void_ratio", e)).state();
  }

  private static State step(
      Material sand, State old, Status expected, double xx, double yy, double zz) {
    State next = old.copy();
    assertThat(
            sand.model()
                .integrator(1e-2)
                .integrate(old, Mandel.of(xx, yy, zz, 0, 0, 0), 0, next, null))
        .isSameAs(expected);
    return next;
  }

  private static double pressure(State state) {
    return -Mandel.trace(state.stress()) / 3;
  }
}
