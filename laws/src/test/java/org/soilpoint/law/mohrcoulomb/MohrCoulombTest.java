package org.soilpoint.law.mohrcoulomb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

class MohrCoulombTest {
  private final Tangent tangent = new Tangent();

  // Computed with code_aster 15 (2020) law routines.
  @ParameterizedTest
  @CsvSource({ // 1000 Δε, regime, stress, then the volumetric, deviatoric and V2 measures
    "4 0 -5 1 0 2, 1, -91636.2601 -149687.5275 -280838.2744 13010.5947 -3004.4442 53061.1876,"
        + " 7.772964967e-4, 3.895998786e-3, 3.895998786e-3",
    "4 3.5 -8 0.2 0 0, 2, -100212.7553 -100212.7553 -335279.2821 0 0 0,"
        + " 1.385638342e-3, 5.665473679e-3, 6.151149115e-3",
    "-2 -2.2 5 0 0 0.3, 2, -141792.0307 -141608.8263 -35900.2092 0 0 4404.5257,"
        + " 9.544085304e-4, 4.364647540e-3, 4.074405112e-3",
    "3 2 1 0 0 0, 3, 17320.5081 17320.5081 17320.5081 0 0 0,"
        + " 3.184307806e-3, 1.732050808e-3, 4.186099487e-3"
  })
  void oneStepMatchesCodeAster(
      String strain, int regime, String stress, double volumetric, double deviatoric, double v2) {
    State next = step(soil(30, 10, 10e3), tensor(strain, 1e-3));

    assertThat(next.get(MohrCoulomb.REGIME)).isEqualTo(regime);
    assertThat(next.stress()).containsExactly(tensor(stress, 1), within(1e-4));
    assertThat(next.get(MohrCoulomb.VOLUMETRIC)).isCloseTo(volumetric, within(1e-12));
    assertThat(next.get(MohrCoulomb.DEVIATORIC)).isCloseTo(deviatoric, within(1e-12));
    assertThat(next.get(MohrCoulomb.DEVIATORIC_ASTER)).isCloseTo(v2, within(1e-12));
  }

  @Test
  void withoutDilatancyTensionStillReturnsToTheApex() {
    State next = step(soil(45, 0, 10e3), tensor("5 4 3 1 0 0", 1e-3));

    assertThat(next.stress()).containsExactly(tensor("1 1 1 0 0 0", 10e3), within(1e-9));
    assertThat(tangent.byStrain()).containsOnly(0);
  }

  @Test
  void trescaHasNoApex() {
    State next = step(soil(0, 0, 40e3), tensor("10 10 10 20 0 0", 1e-3));

    double mean = -100e3 + 50e6 / 1.2 * 0.03;
    assertThat(next.stress())
        .containsExactly(Mandel.of(mean, mean, mean, 40e3, 0, 0), within(1e-6));
  }

  @Property(tries = 3000, seed = "1")
  void largeStepsAreAdmissibleAndHaveTheirTangent(@ForAll long seed) {
    var random = new Random(seed);
    double phi = random.nextInt(5) == 0 ? 0 : random.nextDouble(5, 60);
    Material soil = soil(phi, random.nextInt(3) * phi / 2, random.nextDouble(1e3, 5e4));
    double[] strain = random.doubles(6, -0.01, 0.01).toArray();

    State next = step(soil, strain);

    assertThat(soil.model().yieldFunction(next)).isLessThan(1e-12);
    double[] direction = random.doubles(6, -1e-9, 1e-9).toArray(), change = new double[6];
    Mandel.multiply(tangent.byStrain(), direction, change);
    Arrays.setAll(change, i -> change[i] + next.stress()[i]);
    Arrays.setAll(strain, i -> strain[i] + direction[i]);
    assertThat(step(soil, strain).stress()).containsExactly(change, within(1e-6));
  }

  private State step(Material soil, double[] strain) {
    State old = soil.initialState(tensor("1 1 1 0 0 0", -100e3)), next = old.copy();
    var integrator = soil.model().integrator(Model.DEFAULT_TOLERANCE);
    assertThat(integrator.integrate(old, strain, 0, next, tangent).succeeded()).isTrue();
    return next;
  }

  private static Material soil(double phi, double psi, double c) {
    return Material.of(
        "mohr-coulomb",
        Map.of(
            "young_modulus", 50e6,
            "poisson_ratio", 0.3,
            "friction_angle", phi,
            "dilatancy_angle", psi,
            "cohesion", c));
  }

  private static double[] tensor(String components, double factor) {
    return Mandel.of(
        Arrays.stream(components.split(" "))
            .mapToDouble(c -> factor * Double.parseDouble(c))
            .toArray());
  }
}
