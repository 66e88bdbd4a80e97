package org.soilpoint.cube.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.cube.Cube;
import org.soilpoint.cube.settings.Criterion;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.settings.Element;
import org.soilpoint.cube.settings.Fields;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.cube.settings.Property;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.experiment.Until;
import org.soilpoint.law.Material;
import org.soilpoint.result.Result;
import org.soilpoint.result.Row;
import org.soilpoint.result.Stop;
import org.soilpoint.result.StoppedException;

/** Expected values are the closed forms of WTNV142 and SSNV232. */
class CubeRunTest {
  private static final CubeSettings DEFAULTS = CubeSettings.defaults();
  private static final Case SAND =
      Case.of(
          Material.of(
              "mohr-coulomb",
              Map.of(
                  "bulk_modulus", 516.2e6,
                  "shear_modulus", 238.2e6,
                  "friction_angle", 33,
                  "dilatancy_angle", 27,
                  "cohesion", 1e3)),
          Initial.isotropic(50e3));
  private static final Stage UNDRAINED =
      Triaxial.atCellPressure().byAxialStrain(1.2e-4).undrained().withDuration(12);
  private static final Stage DRAINED = Triaxial.atCellPressure().byAxialStrain(3e-4);

  @ParameterizedTest
  @CsvSource({ // quadrature, divisions, distortion, steps, criterion
    "FULL, 1, 0, 120, PER_FIELD", "REDUCED, 1, 0, 120, PER_FIELD", "REDUCED, 1, 0, 120, GLOBAL",
    "SELECTIVE, 1, 0, 120, PER_FIELD", "LUMPED, 1, 0, 120, PER_FIELD", "FULL, 1, 0, 1, PER_FIELD",
    "FULL, 2, 0.3, 12, PER_FIELD", "REDUCED, 2, 0.3, 12, PER_FIELD"
  })
  void wtnv142MeetsItsClosedFormAtEveryPoint(
      Integration rule, int n, double distortion, int steps, Criterion criterion) {
    CubeSettings settings =
        DEFAULTS.with(rule).with(criterion).withDivisions(n, n, n).withDistortion(distortion);
    Case test = SAND.withFluid(Fluid.compressible(1e12, 0.425)).then(UNDRAINED.withSteps(steps));
    List<Row> points = new ArrayList<>();
    double[] corner = new double[1];

    CubeReport report =
        CubeRun.of(
            test,
            settings.with(Property.PERMEABILITY, 1e-8),
            now -> {
              points.clear();
              points.addAll(now.points());
              corner[0] = now.cornerDisplacement(0);
            });

    assertThat(report.outcome().work().cuts()).isZero();
    // Vertex storage couples the null modes to the pressure: 1e-9 is left even at a tolerance of
    // 1e-11.
    double allowed = rule == Integration.SELECTIVE ? 3e-9 : 2e-10;
    assertThat(error(points, "sig_xx", -30772.805154)).isLessThan(allowed);
    assertThat(error(points, "pore_pressure", 19227.194846)).isLessThan(allowed);
    assertThat(error(points, "plastic_volumetric_strain", 1.265759093e-5)).isLessThan(3e-8);
    assertThat(corner[0] / 5.999591422e-5)
        .isCloseTo(1, within(rule == Integration.LUMPED ? 2e-5 : 2e-8));
  }

  @Test
  void incompressibleWaterInATightSoil() {
    var cube = new Cube(DEFAULTS.with(Property.PERMEABILITY, 1e-18));

    Row last = cube.run(SAND.then(UNDRAINED.withSteps(120))).last();

    assertThat(error(List.of(last), "sig_xx", -30772.060843)).isLessThan(3e-9);
  }

  @ParameterizedTest
  @CsvSource({ // divisions, the difference of lateral pressures, the deviatoric plastic strain
    "1, 0, 2.35321570e-4", "2, 0, 2.35321570e-4", "1, 1e-3, 3.30994476e-4",
    "2, 1e-3, 3.30994476e-4", "1, 1e-6, 3.30994476e-4", "1, 1e-8, 3.30994476e-4"
  })
  void ssnv232FindsItsEdgeOrItsFace(int n, double difference, double deviatoric) {
    Initial initial = Initial.ofStress(-50e3, -50e3 * (1 + difference), -50e3, 0, 0, 0);
    var cube = new Cube(DEFAULTS.withDivisions(n, n, n).withDistortion(0.3));

    Result result = cube.run(SAND.withInitial(initial).then(DRAINED.withSteps(30)));

    assertThat(result.last().get("sig_zz")).isCloseTo(-173289.5416, within(1e-4));
    assertThat(result.last().get("plastic_deviatoric_strain")).isCloseTo(deviatoric, within(1e-11));
    assertThat(result.outcome().work().cuts()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void everySetOfFieldsGivesTheDrainedAnswer(Fields fields) {
    Row last = new Cube(DEFAULTS.with(fields)).run(SAND.then(DRAINED.withSteps(3))).last();

    assertThat(last.get("sig_zz")).isCloseTo(-173289.5416, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void itStopsAtTheLimitLoad(boolean ownSteps) {
    Stage overload = Triaxial.atCellPressure().toDeviator(200e3);
    Case test = SAND.then(ownSteps ? overload.withSteps(10) : overload);

    Result result =
        catchThrowableOfType(StoppedException.class, () -> new Cube().run(test)).result();

    assertThat(result.outcome().stop().orElseThrow().reason()).isEqualTo(Stop.Reason.LIMIT_LOAD);
    assertThat(result.last().get("sig_zz")).isCloseTo(-173289.5416, within(0.05));
  }

  @Test
  void itTakesTheDriversStepsToAnUntil() {
    Case test = SAND.then(DRAINED.withSteps(5).until(Until.above("q", 1e5))).then(UNDRAINED);

    Result result = new Cube().run(test);

    assertThat(result.rows()).hasSize(1 + 3 + 100);
    assertThat(result.rows().get(3).get("q")).isCloseTo(1e5, within(1e-4));
  }

  @Test
  void onlyShearAndCoupledConditionsAreTied() {
    assertThat(model(Triaxial.atCellPressure().toDeviator(1e3)))
        .isEqualTo("1x1x1 hexa8, mechanical, full integration, symmetry planes");
    assertThat(model(UNDRAINED)).startsWith("1x1x1 hexa20, hm,");
    assertThat(model(Triaxial.atMeanStress().byAxialStrain(1e-5)))
        .contains("2x2x2 distorted", "tied");
    assertThat(model(Stage.of(Condition.by("eps_xz", 1e-5)))).contains("tied");
  }

  @Test
  void whatCannotWorkIsRefusedBeforeTheFirstRow() {
    Map<CubeSettings, String> refusals =
        Map.of(
            DEFAULTS.with(Element.HEXA8), "serves mechanics alone",
            DEFAULTS.with(Fields.MECHANICAL), "needs fields = \"hm\"",
            DEFAULTS.with(Integration.LUMPED).withDistortion(0.1), "patch test",
            DEFAULTS.withDivisions(5, 5, 5),
                "2484 degrees of freedom, and dense algebra is limited to 2000",
            DEFAULTS.withDivisions(Integer.MAX_VALUE, 1 << 30, 9), "limited to 2000");
    List<Row> rows = new ArrayList<>();

    refusals.forEach(
        (settings, message) ->
            assertThatThrownBy(() -> new Cube(settings).run(SAND.then(UNDRAINED), rows::add))
                .hasMessageContaining(message));
    assertThat(rows).isEmpty();
  }

  private static String model(Stage stage) {
    return CubeRun.of(SAND.then(stage.withSteps(1)), DEFAULTS, now -> {}).model();
  }

  private static double error(List<Row> rows, String column, double exact) {
    return rows.stream().mapToDouble(r -> Math.abs(r.get(column) / exact - 1)).max().orElseThrow();
  }
}
