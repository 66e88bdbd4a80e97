package org.soilpoint.cube.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Material;

/** Seeded random cases: drained or not, from K0 starts, with stiff or soft water. */
class CrossCheckTest {
  enum Family {
    TRIAXIAL,
    CONSTANT_MEAN_STRESS,
    SIMPLE_SHEAR,
    TURNING_AXES
  }

  @ParameterizedTest
  @EnumSource
  void pointAndCubeAgree(Family family) {
    List<String> misses = new ArrayList<>();
    for (int seed = 0; seed < 12; seed++) {
      CrossCheck check = CrossCheck.of(test(family, seed), CubeSettings.defaults());
      if (!check.passes(1e-6) || check.rows() < 10 || check.cube().spread() > 1e-6) {
        misses.add("seed %d: gap %.1e, %s".formatted(seed, check.largestGap(), check.cube()));
      }
    }

    assertThat(misses).isEmpty();
  }

  @Test
  void aSlightlyDifferentSoilIsCaught() {
    Case test = test(Family.TRIAXIAL, 0);
    double angle = test.material().values().get("friction_angle");
    Case other = test.withMaterial(test.material().with(Map.of("friction_angle", angle + 0.001)));

    CrossCheck check = CrossCheck.of(test, other, CubeSettings.defaults(), (point, cube) -> {});

    assertThat(check.largestGap()).isBetween(1e-6, 1e-3);
    assertThat(check.passes(1e-6)).isFalse();
  }

  private static Case test(Family family, int seed) {
    var random = new Random(7919L * seed + family.name().hashCode());
    double phi = random.nextDouble(25, 42), modulus = Math.pow(10, random.nextDouble(7.3, 8.5));
    Material soil =
        Material.of(
            "mohr-coulomb",
            Map.of(
                "young_modulus", modulus,
                "poisson_ratio", random.nextDouble(0.1, 0.45),
                "friction_angle", phi,
                "dilatancy_angle", random.nextDouble(0, phi / 2),
                "cohesion", random.nextDouble(1e3, 2e4)));
    Fluid water =
        seed % 3 == 0
            ? Fluid.incompressible()
            : Fluid.compressible(seed % 3 == 1 ? 2e9 : modulus, 0.4)
                .withBiotCoefficient(random.nextDouble(0.6, 1));
    double stress = random.nextDouble(5e4, 3e5);
    Case test = Case.of(soil, Initial.atRest(stress, random.nextDouble(0.5, 1.2))).withFluid(water);
    for (int i = 0; i < 2; i++) {
      Drainage drainage = random.nextBoolean() ? Drainage.DRAINED : Drainage.UNDRAINED;
      Stage stage = stage(family, random, 4 * stress / modulus);
      test =
          test.then(
              seed % 4 == 3 && family != Family.TURNING_AXES
                  ? stage.withDrainage(drainage).withRows(5).withTolerance(0.01)
                  : stage.withDrainage(drainage).withSteps(random.nextInt(5, 12)));
    }
    return test;
  }

  private static Stage stage(Family family, Random random, double reach) {
    double strain = reach * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
    List<Condition> conditions = new ArrayList<>();
    return switch (family) {
      case TRIAXIAL -> Triaxial.atCellPressure().byAxialStrain(strain);
      case CONSTANT_MEAN_STRESS -> Triaxial.atMeanStress().byAxialStrain(strain);
      case SIMPLE_SHEAR ->
          Stage.of(
              Condition.by("eps_xz", strain), Condition.held("eps_xx"), Condition.held("eps_yy"));
      case TURNING_AXES -> {
        for (String component : List.of("zz", "xy", "xz", "yz")) {
          conditions.add(Condition.by("eps_" + component, reach * random.nextDouble(-0.5, 0.5)));
        }
        yield Stage.of(conditions);
      }
    };
  }
}
