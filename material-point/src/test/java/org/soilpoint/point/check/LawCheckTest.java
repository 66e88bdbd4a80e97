package org.soilpoint.point.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilpoint.point.ToyLaw.MODULUS;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.experiment.Stage;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Trait;
import org.soilpoint.point.ToyLaw;
import org.soilpoint.point.check.Finding.Check;
import org.soilpoint.tensor.Mandel;

/** Each check must be able to fail. A toy's modulus is not a parameter, so all fail UNITS. */
class LawCheckTest {
  @Test
  void aHiddenUnitIsCaughtAndNothingElse() {
    assertThat(failures(elastic((old, step) -> MODULUS, () -> MODULUS)))
        .containsExactly(Check.UNITS);
  }

  @Test
  void aTangentThatIsOffByATenthOfAPerCentIsCaught() {
    assertThat(failures(elastic((old, step) -> MODULUS, () -> 1.001 * MODULUS)))
        .containsExactly(Check.TANGENT, Check.UNITS);
  }

  @Test
  void aPreferredAxisIsCaught() {
    assertThat(failures(elastic((old, step) -> -100 * old.stress()[2], () -> MODULUS)))
        .contains(Check.ROTATION);
  }

  @Test
  void aDependenceOnTheStepIsCaught() {
    assertThat(
            failures(elastic((old, step) -> -MODULUS * Math.log(Mandel.norm(step)), () -> MODULUS)))
        .contains(Check.REFINEMENT);
  }

  @Test
  void aMemoryOfEarlierCallsIsCaught() {
    int[] calls = {0};
    assertThat(failures(elastic((old, step) -> MODULUS + calls[0]++, () -> MODULUS)))
        .contains(Check.REPEATABILITY);
  }

  @Test
  void aFailureOnALargeStepIsCaught() {
    assertThat(
            failures(
                elastic(
                    (old, step) -> Mandel.norm(step) > 5e-3 ? Double.NaN : MODULUS, () -> MODULUS)))
        .containsExactly(Check.UNITS, Check.ADMISSIBILITY);
  }

  /** So flat an ellipse holds the start, but not the round-off of turning it. */
  @Test
  void aRefusalOfTheChangedDataIsAFailedCheck() {
    Law law = Laws.named("cam-clay");
    Case clay = Case.of(law, law.declaration().examples().get(0));
    Case test =
        clay.withMaterial(clay.material().with(Map.of("critical_state_slope", 1e-99)))
            .then(LabTests.isotropicToPressure(1e5));
    assertThat(LawCheck.of(test))
        .anyMatch(finding -> finding.failed() && finding.detail().contains("refused"));
  }

  private static Integrator elastic(
      ToDoubleBiFunction<State, double[]> modulus, DoubleSupplier claimed) {
    return (old, step, suction, next, tangent) -> {
      double E = modulus.applyAsDouble(old, step);
      next.copyFrom(old);
      Mandel.elasticTrial(E / 3, E / 2, old.stress(), step, next.stress());
      if (tangent != null) {
        ToyLaw.stiffness(claimed.getAsDouble(), tangent.byStrain());
      }
      return Status.OK;
    };
  }

  private static List<Check> failures(Integrator law) {
    var strains = Mandel.COMPONENTS.stream().map(c -> Condition.by("eps_" + c, -1e-3)).toList();
    var test =
        ToyLaw.start(
                ToyLaw.declare(Trait.ISOTROPIC, Trait.EXACT_TANGENT), Initial.isotropic(1e5), law)
            .then(Stage.of(strains).withSteps(5));
    return LawCheck.of(test).stream().filter(Finding::failed).map(Finding::check).toList();
  }
}
