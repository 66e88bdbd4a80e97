package org.soilpoint.point.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.point.Soils.ELASTIC;
import static org.soilpoint.point.Soils.SAND;
import static org.soilpoint.point.ToyLaw.MODULUS;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.experiment.Until;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Material;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Status;
import org.soilpoint.point.Driver;
import org.soilpoint.point.ToyLaw;
import org.soilpoint.result.Result;
import org.soilpoint.result.Row;
import org.soilpoint.result.Stop;
import org.soilpoint.result.StoppedException;

class LimitLoadTest {
  /** SSNV232's closed form. */
  private static final double LIMIT = -173289.5416;

  private static final Stage OVERLOAD = Stage.of(Condition.to("sig_zz", -250e3));

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLoadBeyondTheStrengthStopsAtTheLimit(boolean fixed) {
    Result result = stopped(SAND.then(fixed ? OVERLOAD.withSteps(10) : OVERLOAD).then(OVERLOAD));

    Stop stop = result.outcome().stop().orElseThrow();
    assertThat(stop.reason()).isEqualTo(Stop.Reason.LIMIT_LOAD);
    assertThat(stop.message()).contains("sig_zz = -173289.5", "-250000 Pa", "control a strain");
    assertThat(result.last().get("sig_zz")).isBetween(LIMIT - 1e-4, LIMIT + 0.04);
    assertThat(result.last().get("time")).isEqualTo(stop.time());
    assertThat(result.column("flow")).containsOnly(0);
    assertThat(result.rows()).hasSize(fixed ? 8 : 63);
  }

  /** The peak is where the elastic path q = 3 (p − p₀) meets the ellipse q² = M² p (2h − p). */
  @Test
  void aSofteningClayStopsAtItsPeak() {
    Material clay =
        Material.of(
            "cam-clay",
            Map.of(
                "shear_modulus", 6e6,
                "initial_porosity", 0.66,
                "swelling_slope", 0.05,
                "compression_slope", 0.25,
                "critical_state_slope", 0.9,
                "initial_critical_pressure", 300e3));
    Stage overload = Stage.of(Condition.to("sig_zz", -500e3)).withSteps(10);

    Result result = stopped(Case.of(clay, Initial.isotropic(100e3)).then(overload));

    assertThat(result.outcome().stop().orElseThrow().reason()).isEqualTo(Stop.Reason.LIMIT_LOAD);
    assertThat(result.last().get("sig_zz")).isCloseTo(-348564.6, within(0.15));
  }

  @Test
  void aStartAtTheLimitStopsAtOnce() {
    Case failed = SAND.then(Triaxial.atCellPressure().byAxialStrain(1e-3).withSteps(1));

    Result result = stopped(failed.then(OVERLOAD));

    assertThat(result.outcome().stop().orElseThrow().reason()).isEqualTo(Stop.Reason.LIMIT_LOAD);
    assertThat(result.last().get("sig_zz")).isCloseTo(LIMIT, within(1e-3));
  }

  @Test
  void aSoilWithoutCohesionCarriesNoTension() {
    Case loose =
        SAND.withMaterial(SAND.material().with(Map.of("cohesion", 0)))
            .withInitial(Initial.isotropic(0));

    Result result = stopped(loose.then(Stage.of(Condition.to("sig_zz", 1e3))));

    assertThat(result.outcome().stop().orElseThrow().reason()).isEqualTo(Stop.Reason.LIMIT_LOAD);
    assertThat(result.last().get("sig_zz")).isCloseTo(0, within(1e-6));
  }

  @Test
  void aStrainBeyondTheBoundEndsTheTest() {
    Stage stage = Triaxial.atCellPressure().byAxialStrain(5).withSteps(50);

    Result result = stopped(ELASTIC.then(stage));

    assertThat(result.outcome().stop().orElseThrow().message()).contains("100 %", "strain_limit");
    assertThat(result.last().get("eps_a")).isCloseTo(1.1, within(1e-12));
    assertThat(new Driver().run(ELASTIC.withStrainLimit(5).then(stage)).rows()).hasSize(51);
  }

  @Test
  void aLawThatFailsIsQuoted() {
    Case test =
        ToyLaw.start(
            ToyLaw.declare(),
            Initial.isotropic(1e5),
            (old, step, suction, next, tangent) -> Status.failure("it is a toy"));

    Result result = stopped(test.then(OVERLOAD));

    Stop stop = result.outcome().stop().orElseThrow();
    assertThat(stop.reason()).isEqualTo(Stop.Reason.NOT_CONVERGED);
    assertThat(stop.message()).contains("it is a toy");
    assertThat(result.rows()).hasSize(1);
  }

  @Test
  void aFlowIsFollowedUntilTheLoadIsRegained() {
    Result result = new Driver().run(dipping().then(pull().withSteps(400)));

    // The curve peaks at 1 % of strain, and is back at that stress at 2.5 %.
    assertThat(result.outcome().flows()).hasSize(1);
    assertThat(result.outcome().flows().get(0).strain()).isCloseTo(0.015, within(2e-4));
    assertThat(result.last().get("eps_zz")).isCloseTo(0.03, within(1e-10));
    List<Row> flowing = result.rows().stream().filter(row -> row.get("flow") == 1).toList();
    assertThat(flowing)
        .hasSize(result.rows().size() - 401)
        .anySatisfy(row -> assertThat(row.get("sig_zz")).isLessThan(dip(0.019)))
        .allSatisfy(
            row -> assertThat(row.get("sig_zz")).isCloseTo(dip(row.get("eps_zz")), within(1e-4)));
    assertThat(result.column("time")).isSorted();
  }

  @Test
  void untilIsLocatedWithinAFlow() {
    Stage stage = pull().withSteps(400).until(Until.above("eps_zz", 0.018));

    Result result = new Driver().run(dipping().then(stage));

    assertThat(result.last().get("eps_zz")).isCloseTo(0.018, within(1e-12));
    assertThat(result.last().get("flow")).isEqualTo(1);
  }

  private static Stage pull() {
    return Stage.of(Condition.to("sig_zz", dip(0.03)));
  }

  /** A cubic with slope E (1 − ε/1 %)(1 − ε/2 %). */
  private static double dip(double strain) {
    return MODULUS * strain * (1 - 75 * strain + 5000.0 / 3 * strain * strain);
  }

  private static Case dipping() {
    var law = ToyLaw.declare();
    StateVariable axial = law.state("axial", Dimension.STRAIN, "axial strain");
    return ToyLaw.start(
        law,
        Initial.isotropic(0),
        (old, step, suction, next, tangent) -> {
          next.copyFrom(old);
          for (int i = 0; i < 6; i++) {
            next.stress()[i] += MODULUS * step[i];
          }
          next.add(axial, step[2]);
          double strain = next.get(axial);
          next.stress()[2] = dip(strain);
          if (tangent != null) {
            ToyLaw.stiffness(MODULUS, tangent.byStrain());
            tangent.byStrain()[14] *= (1 - strain / 0.01) * (1 - strain / 0.02);
          }
          return Status.OK;
        });
  }

  private static Result stopped(Case test) {
    return catchThrowableOfType(StoppedException.class, () -> new Driver().run(test)).result();
  }
}
