package org.soilpoint.point.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Tangent;
import org.soilpoint.law.Trait;
import org.soilpoint.point.Allocation;
import org.soilpoint.point.Driver;
import org.soilpoint.point.plan.Plan;

/** The tests that a law gets, on each of its examples, by being declared. */
class EveryLawTest {
  private static final String EXAMPLES = "org.soilpoint.point.Soils#everyExample";

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void passesEveryCheckInADrainedTriaxialCycle(Case start) {
    assertPasses(start.then(Triaxial.atCellPressure().byAxialStrain(0.04, 0.03).withSteps(30)));
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void passesEveryCheckWithTurningAxes(Case start) {
    Stage stage =
        Stage.of(
            Condition.by("eps_xx", 0.004, -0.006, 0.001),
            Condition.by("eps_yy", 0.001, 0.003, -0.005),
            Condition.by("eps_zz", -0.008, -0.001, 0.001),
            Condition.by("eps_xy", 0.002, 0.005, -0.001),
            Condition.by("eps_xz", -0.003, 0.002, 0.006),
            Condition.by("eps_yz", 0.001, -0.004, -0.002));
    if (start.material().declaration().has(Trait.USES_SUCTION)) {
      double suction = start.initial().suction();
      stage = stage.and(Condition.to("suction", 2 * suction, 0.1 * suction, suction));
    }
    assertPasses(start.then(stage.withSteps(25)));
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void aCallAllocatesNothing(Case start) {
    Model model = start.material().model();
    Integrator integrator = model.integrator(Model.DEFAULT_TOLERANCE);
    State initial = new Plan(start.then(Stage.of())).initialSpecimen().state;
    State old = initial.copy(), next = initial.copy();
    var tangent = new Tangent();
    var random = new Random(2);
    double[][] steps =
        Stream.generate(() -> random.doubles(6, -1e-3, 1e-3).toArray())
            .limit(200)
            .toArray(double[][]::new);
    double[] stiffness = new double[36];

    long bytes =
        Allocation.bytes(
            () -> {
              for (int i = 0; i < steps.length; i++) {
                old.copyFrom(i % 10 == 0 ? initial : next);
                model.elasticStiffness(old, stiffness);
                integrator.integrate(old, steps[i], 0, next, i % 2 == 0 ? tangent : null);
                model.derive(next);
              }
            });

    assertThat(bytes).isZero();
    assertThat(next.stress()).isNotEqualTo(initial.stress());
  }

  private static void assertPasses(Case test) {
    assertThat(new Driver().run(test, row -> {}).stop()).isEmpty();
    var misses = LawCheck.of(test).stream().filter(finding -> !finding.passed());
    assertThat(misses.map(Finding::toString).collect(joining("\n"))).isEmpty();
  }
}
