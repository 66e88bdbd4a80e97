package org.soilpoint.law.hujeux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.tensor.Mandel;

class HujeuxTest {
  private static final Material HOSTUN =
      Material.of("hujeux", new Hujeux().declaration().examples().get(0).parameters());
  private static final Soil SOIL = (Soil) HOSTUN.model();

  @Test
  void itHasFortySixVariables() {
    assertThat(HOSTUN.stateVariables()).hasSize(46);
  }

  /** With a = m = (1, 0, 0) and (0, 1, 0), no hardening, and Hooke's law, by hand. */
  @Test
  void theProblemDropsAMechanismThatTheOtherUnloads() {
    var problem = new Complementarity();
    problem.rows[0].setNormal(1, 0, 0, 1, 0, 0);
    problem.rows[1].setNormal(0, 1, 0, 0, 1, 0);
    var at = new Skeleton(SOIL);
    at.G = 3;
    at.K = 5; // so that Lamé's constant is 3

    // The trial stress, (8.7, 2.1, 2.7), is beyond both; the first's flow alone relieves both.
    problem.solve(0b11, at, Mandel.of(1, -0.1, 0, 0, 0, 0), 1, false);

    assertThat(problem.active).isEqualTo(0b01);
    assertThat(problem.lambda[0]).isCloseTo(8.7 / 9, within(1e-14));
    assertThat(problem.w[1]).isCloseTo(2.1 - 8.7 / 3, within(1e-14));
  }

  @Test
  void aSubStepEndsWhereTheStressLeavesTheElasticCircle() {
    State state = start(HOSTUN, 1e5);
    Skeleton at = SOIL.skeleton(state);
    var plane = new Plane(SOIL, 2);
    plane.load(state);
    var rates = new Complementarity();
    rates.solve(0, at, Mandel.of(0, 0, 0, 1e-3, 0, 0), 1, false);
    var size = new SubStepSize(SOIL, 0.1, at, rates);

    size.begin(1);
    size.limitBy(plane, 2, false);

    assertThat(size.t * 2 * at.G * 1e-3).isCloseTo(SOIL.rE * at.planes[2].F, within(1e-9));
  }

  @Test
  void randomIncrementsNeverFailAndNeverLoseTheMemory() {
    int warnings = 0, atCutOff = 0;
    for (int seed = 0; seed < 150; seed++) {
      var random = new Random(7919L * seed);
      Material soil = randomSoil(random);
      Integrator law = soil.model().integrator(Model.DEFAULT_TOLERANCE);
      State state = start(soil, Math.pow(10, random.nextDouble(0, 5.5)));
      for (int step = 0; step < 20; step++) {
        double size = Math.pow(10, random.nextDouble(-6, -2));
        State next = state.copy();
        Status status =
            law.integrate(state, random.doubles(6, -size, size).toArray(), 0, next, null);

        assertThat(status.succeeded()).as("seed %d: %s", seed, status).isTrue();
        assertThat(soil.model().yieldFunction(next)).as("seed %d", seed).isLessThan(1e-6);
        for (Variables.OfPlane plane : Hujeux.STATE.planes()) {
          assertThat(next.get(plane.radius())).isBetween(state.get(plane.radius()), 1.0);
        }
        warnings += status.message().isEmpty() ? 0 : 1;
        atCutOff += (next.regime() >> Complementarity.CUT_OFF & 7) == 0 ? 0 : 1;
        state = next;
      }
    }
    assertThat(atCutOff).as("steps that reach a cut-off").isGreaterThan(100);
    assertThat(warnings).as("steps that warn of an inexact sub-step").isLessThan(15);
  }

  @Test
  void swappingTwoAxesSwapsTheStressButTurningThemDoesNot() {
    double e = 1e-3;
    double[] response = step(Mandel.of(e, -3 * e, e / 2, e, 2 * e, -e));

    assertThat(step(Mandel.of(-3 * e, e, e / 2, e, -e, 2 * e)))
        .containsExactly(
            Arrays.stream(new int[] {1, 0, 2, 3, 5, 4}).mapToDouble(i -> response[i]).toArray(),
            within(1e-6));
    double pure = Mandel.vonMises(step(Mandel.of(e, -e, 0, 0, 0, 0)));
    assertThat(Mandel.vonMises(step(Mandel.of(0, 0, 0, e, 0, 0))) / pure - 1)
        .as("the same shear, turned by 45 degrees")
        .isNotCloseTo(0, within(0.01));
  }

  @Test
  void whatTheLawCannotTakeIsRefused() {
    assertThatThrownBy(() -> HOSTUN.initialState(Mandel.of(-1e4, -1e4, -1e6, 0, 0, 0)))
        .hasMessageContainingAll("outside the yield surface", "plane xz");
    assertThatThrownBy(() -> start(HOSTUN, 3e6)).hasMessageContaining("initial_critical_pressure");
    assertThatThrownBy(() -> start(HOSTUN, -1)).hasMessageContaining("tension");
    assertThatThrownBy(
            () ->
                HOSTUN.start(
                    Mandel.of(-1e5, -1e5, -1e5, 0, 0, 0), 0, Map.of("isotropic_radius", 0.01)))
        .hasMessageContaining("expected from 0.04");
    assertThatThrownBy(() -> HOSTUN.with(Map.of("surface_shape", 1, "isotropic_limit_ratio", 3)))
        .hasMessageContaining("b ln d < 1");
    assertThatThrownBy(() -> HOSTUN.with(Map.of("hysteretic_radius", 0.95)))
        .hasMessageContaining("mobilised_radius");
  }

  private static double[] step(double[] strain) {
    State old = start(HOSTUN, 1e5), next = old.copy();
    SOIL.integrator(Model.DEFAULT_TOLERANCE).integrate(old, strain, 0, next, null);
    return next.stress();
  }

  private static State start(Material soil, double p) {
    return soil.initialState(Mandel.of(-p, -p, -p, 0, 0, 0));
  }

  private static Material randomSoil(Random random) {
    Map<String, Double> changes = new HashMap<>();
    changes.put("elastic_exponent", random.nextDouble(0.3, 0.7));
    changes.put("plastic_compressibility", random.nextDouble(5, 50));
    changes.put("surface_shape", random.nextDouble(0, 1));
    changes.put("friction_angle", random.nextDouble(22, 40));
    changes.put("dilatancy_angle", random.nextDouble(20, 36));
    changes.put("dilatancy_factor", random.nextDouble(0.5, 1.5));
    changes.put("deviatoric_hardening_small_strain", Math.pow(10, random.nextDouble(-4.5, -3)));
    changes.put("deviatoric_hardening_large_strain", Math.pow(10, random.nextDouble(-2.5, -1.5)));
    changes.put("mobilisation_exponent", random.nextDouble(0.7, 2));
    changes.put("tensile_shift", random.nextInt(3) == 0 ? random.nextDouble(2e3) : 0);
    return HOSTUN.with(changes);
  }
}
