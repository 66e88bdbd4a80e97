package org.soilpoint.point.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Material;
import org.soilpoint.law.Trait;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Stop;

/** Seeded random tests under mixed control, of 1, 10 or 50 steps a stage. All must complete. */
class RandomControlTest {
  enum Family {
    TRIAXIAL,
    UNEQUAL_LATERAL_PRESSURES,
    TWO_STRESSES_HELD
  }

  @ParameterizedTest
  @EnumSource
  void mohrCoulombCompletes(Family family) {
    List<String> stops = new ArrayList<>();
    long calls = 0;
    for (int seed = 0; seed < 500; seed++) {
      var random = new Random(7919L * seed);
      Outcome outcome = new Driver().run(test(family, mohrCoulomb(random), random), row -> {});
      if (!outcome.completed()) {
        stops.add(seed + ": " + outcome.stop());
      }
      calls += outcome.work().lawCalls();
    }

    assertThat(stops).isEmpty();
    assertThat(calls / 500).as("law calls a test").isLessThan(400);
  }

  @ParameterizedTest
  @MethodSource("org.soilpoint.point.Soils#everyExample")
  void everyLawCompletes(Case start) {
    List<String> stops = new ArrayList<>();
    for (Family family : Family.values()) {
      for (int seed = 0; seed < 25; seed++) {
        Outcome outcome =
            new Driver().run(test(family, start, new Random(7919L * seed)), row -> {});
        if (!outcome.completed()) {
          stops.add(family + " " + seed + ": " + outcome.stop().orElseThrow().message() + "\n");
        }
      }
    }

    assertThat(stops).isEmpty();
  }

  /** Loads that are often too large: the run must reach them, or say that the soil cannot. */
  @ParameterizedTest
  @MethodSource("org.soilpoint.point.Soils#everyExample")
  void everyLawCarriesAStressOrFindsItsLimit(Case start) {
    List<String> stops = new ArrayList<>();
    double p = -start.initial().stress()[0];
    for (int seed = 0; seed < 10; seed++) {
      var random = new Random(7919L * seed);
      Stage stage =
          Stage.of(
              Condition.to("q", p * random.nextDouble(-0.9, 3)),
              Condition.held("total_xx"),
              Condition.held("total_yy"),
              Condition.to("sig_xz", seed % 2 * p * random.nextDouble(0.4)));
      if (start.material().declaration().has(Trait.USES_SUCTION)) {
        stage = stage.and(Condition.to("suction", 0));
      } else if (random.nextBoolean()) {
        stage = stage.undrained();
      }
      Case test = start.withStrainLimit(0.3).then(stage.withSteps(10));
      new Driver()
          .run(test, row -> {})
          .stop()
          .filter(stop -> stop.reason() == Stop.Reason.NOT_CONVERGED)
          .ifPresent(stop -> stops.add(stop.message()));
    }

    assertThat(stops).isEmpty();
  }

  private static Case mohrCoulomb(Random random) {
    double phi = random.nextDouble(15, 45);
    return Case.of(
        Material.of(
            "mohr-coulomb",
            Map.of(
                "young_modulus", Math.pow(10, random.nextDouble(7, 9)),
                "poisson_ratio", random.nextDouble(0.1, 0.45),
                "friction_angle", phi,
                "dilatancy_angle", random.nextDouble(0, phi),
                "cohesion", random.nextDouble(0, 2e4))),
        Initial.isotropic(random.nextDouble(2e4, 4e5)));
  }

  private static Case test(Family family, Case start, Random random) {
    int steps = List.of(1, 10, 50).get(random.nextInt(3));
    Case test = start;
    if (family == Family.UNEQUAL_LATERAL_PRESSURES) {
      double difference = Math.pow(10, random.nextDouble(-9, -1)) * start.initial().stress()[1];
      test = test.then(Stage.of(Condition.by("sig_yy", difference)).withSteps(1));
    }
    boolean unsaturated = start.material().declaration().has(Trait.USES_SUCTION);
    boolean undrained = random.nextBoolean() && !unsaturated;
    for (int left = random.nextInt(2, 6); left > 0; left--) {
      Stage stage =
          family == Family.TWO_STRESSES_HELD
              ? Stage.of(
                  List.of("zz", "xy", "xz", "yz").stream()
                      .map(c -> Condition.by("eps_" + c, random.nextDouble(-0.01, 0.01)))
                      .toList())
              : left % 2 == 1
                  ? Triaxial.atCellPressure().toDeviator(0)
                  : Triaxial.atCellPressure().byAxialStrain(random.nextDouble(-0.02, 0.02));
      if (unsaturated) {
        stage =
            stage.and(Condition.to("suction", random.nextDouble(3) * start.initial().suction()));
      }
      test = test.then((undrained ? stage.undrained() : stage).withSteps(steps));
    }
    return test;
  }
}
