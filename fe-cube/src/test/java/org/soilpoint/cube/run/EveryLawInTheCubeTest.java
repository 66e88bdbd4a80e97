package org.soilpoint.cube.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.cube.Cube;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Example;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Trait;
import org.soilpoint.result.Stop;

/** Every example of every law gives the same rows in the cube as at the point. */
class EveryLawInTheCubeTest {
  static Stream<Arguments> cases() {
    return Laws.all().stream()
        .flatMap(law -> law.declaration().examples().stream().flatMap(e -> cases(law, e)));
  }

  private static Stream<Arguments> cases(Law law, Example example) {
    Stage cycle = Triaxial.atCellPressure().byAxialStrain(0.02, -0.005).withSteps(20);
    List<Stage> stages =
        List.of(
            cycle.withName("drained"),
            law.declaration().has(Trait.USES_SUCTION)
                ? cycle.and(Condition.to("suction", 2 * example.suction(), 0)).withName("wetted")
                : cycle.undrained().withName("undrained"),
            Stage.of(
                    Condition.by("eps_xz", 0.005),
                    Condition.held("eps_xx"),
                    Condition.held("eps_yy"))
                .withSteps(10)
                .withName("simple shear"));
    String soil = law.declaration().id() + ", " + example + ", ";
    return stages.stream().map(s -> Arguments.of(soil + s.name(), Case.of(law, example).then(s)));
  }

  @Test
  void aLawThatCrawlsEndsAtTheWorkLimit() {
    Law law = Laws.named("sanisand");
    Case usual =
        Case.of(law, law.declaration().examples().get(0))
            .withWorkLimit(1e5)
            .then(Triaxial.atCellPressure().byAxialStrain(0.01).withSteps(10));
    assertThat(new Cube().run(usual, row -> {}).completed()).isTrue();
    Case absurd = usual.withMaterial(usual.material().with(Map.of("yield_opening", 1e-12)));
    assertThat(new Cube().run(absurd, row -> {}).stop().map(Stop::reason))
        .contains(Stop.Reason.WORK_LIMIT);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void pointAndCubeAgree(String name, Case test) {
    CrossCheck check = CrossCheck.of(test, CubeSettings.defaults());

    assertThat(check.passes(1e-6))
        .as("%s: gap %.1e, %s, %s", name, check.largestGap(), check.cube(), check.point())
        .isTrue();
  }
}
