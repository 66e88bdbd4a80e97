package org.soilpoint.point.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.point.ToyLaw.MODULUS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Example;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Status;
import org.soilpoint.point.Driver;
import org.soilpoint.point.Soils;
import org.soilpoint.point.ToyLaw;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Result;
import org.soilpoint.result.Row;
import org.soilpoint.result.Stop;
import org.soilpoint.tensor.Mandel;

/** Laws that cost too much, give a poor tangent or derive nonsense. */
class HardLawsTest {
  private static final Stage SHEAR = Triaxial.atCellPressure().byAxialStrain(0.01);

  /** Values at which a leg would take minutes. */
  @ParameterizedTest
  @CsvSource({
    "hujeux, 0, friction_angle, 1e-12",
    "sanisand, 0, yield_opening, 1e-12",
    "sand-hypoplasticity, 0, intergranular_range, 1e-12",
    "cjs, 1, reference_pressure, 1e-12"
  })
  void anAbsurdParameterEndsAtTheWorkLimit(String id, int example, String name, double value) {
    Law law = Laws.named(id);
    Case usual =
        Case.of(law, law.declaration().examples().get(example)).withWorkLimit(1e5).then(SHEAR);
    assertThat(new Driver().run(usual, row -> {}).completed()).isTrue();

    List<Row> rows = new ArrayList<>();
    Case absurd = usual.withMaterial(usual.material().with(Map.of(name, value)));
    Outcome outcome = new Driver().run(absurd, row -> rows.add(row.copy()));
    Stop stop = outcome.stop().orElseThrow();
    assertThat(stop.reason()).isEqualTo(Stop.Reason.WORK_LIMIT);
    assertThat(stop.message()).contains(id, "work_limit = 100000");
    assertThat(rows.get(rows.size() - 1).get("time")).isEqualTo(stop.time());
    assertThat(outcome.work().lawCalls()).isLessThan(100_000);
  }

  /** Under strain control the same test gives the peak. */
  @Test
  void aSandThatLiquefiesReportsItsPeakThoughTheWorkRunsOut() {
    Law law = Laws.named("sanisand");
    Case loose =
        Case.of(
            Material.of(law, law.declaration().examples().get(0).parameters()),
            Initial.isotropic(1e5).withVoidRatio(0.98));
    double[] q = new Driver().run(loose.then(SHEAR.undrained().withSteps(2000))).column("q");
    double peak = Arrays.stream(q).max().orElseThrow();

    List<Double> loads = new ArrayList<>();
    Case test =
        loose.withWorkLimit(1e6).then(Triaxial.atCellPressure().toDeviator(5e4).undrained());
    Stop stop = new Driver().run(test, row -> loads.add(row.get("q"))).stop().orElseThrow();
    assertThat(stop.reason()).isEqualTo(Stop.Reason.LIMIT_LOAD);
    assertThat(stop.message()).contains("maximum at q = ", "% of strain", "work_limit");
    assertThat(loads.get(loads.size() - 1)).isCloseTo(peak, within(1e-4 * peak));
  }

  @Test
  void theWorkLimitGrowsWithTheStepsAndLegsThatAreAskedFor() {
    Case tight = Soils.SAND.withWorkLimit(1);
    assertThat(new Driver().run(tight.then(SHEAR.withSteps(5000))).rows()).hasSize(5001);
    Stage cycles = LabTests.cyclicTriaxialOfStrain(1e-3, 100).withSteps(1);
    assertThat(new Driver().run(tight.then(cycles)).rows()).hasSize(401);
  }

  /** The law is linear, with six unrelated stiffnesses, and claims that they are all equal. */
  @Test
  void aPoorTangentIsReplacedByDifferences() {
    double[] factors = {0.002, 0.3, 1, 0.04, 0.01, 0.1};
    Case test =
        ToyLaw.start(
            ToyLaw.declare(),
            Initial.isotropic(1e5),
            (old, step, suction, next, tangent) -> {
              next.copyFrom(old);
              for (int i = 0; i < 6; i++) {
                next.stress()[i] += factors[i] * MODULUS * step[i];
              }
              if (tangent != null) {
                ToyLaw.stiffness(MODULUS, tangent.byStrain());
              }
              return Status.OK;
            });
    List<Condition> loads =
        Mandel.COMPONENTS.stream().map(c -> Condition.by("sig_" + c, 100)).toList();
    Result result = new Driver().run(test.then(Stage.of(loads).withSteps(1)));
    assertThat(result.outcome().work().cuts()).isZero();
    assertThat(result.last().get("eps_xx")).isCloseTo(100 / (factors[0] * MODULUS), within(1e-9));
  }

  @Test
  void aDerivedVariableThatOverflowsGivesNoRow() {
    Declaration.Builder builder = ToyLaw.declare();
    StateVariable root =
        builder.state("root", Dimension.NONE, "root", StateVariable.Role.DERIVED, "");
    Declaration declaration = builder.build(Example.of("toy", 0));
    Model elastic = Soils.ELASTIC.material().model();
    class Rooted implements Law, Model {
      @Override
      public Declaration declaration() {
        return declaration;
      }

      @Override
      public Model model(Parameters parameters) {
        return this;
      }

      @Override
      public Integrator integrator(double tolerance) {
        return elastic.integrator(tolerance);
      }

      @Override
      public void elasticStiffness(State state, double[] stiffness) {
        elastic.elasticStiffness(state, stiffness);
      }

      @Override
      public void derive(State state) {
        state.set(root, Math.sqrt(Mandel.pressure(state.stress())));
      }
    }
    Case test =
        Case.of(Material.of(new Rooted(), Map.of()), Initial.isotropic(25))
            .then(LabTests.isotropicToPressure(-25).withSteps(5));
    List<Double> roots = new ArrayList<>();
    Outcome outcome = new Driver().run(test, row -> roots.add(row.get("root")));
    assertThat(outcome.stop().orElseThrow().message()).contains("t = 0.6 s", "not finite");
    assertThat(roots).hasSize(3).allMatch(Double::isFinite);
    assertThatThrownBy(() -> new Driver().run(test.withInitial(Initial.isotropic(-1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at the start");
  }
}
