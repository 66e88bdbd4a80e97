package org.soilpoint.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;

class JudgementTest {
  /** Of a normal distribution, 68.3 % is within one deviation and 95.4 % within two. */
  @Test
  void standardErrorsCoverTheTruthAsOftenAsTheyClaim() {
    double[] gaps =
        IntStream.range(0, 60)
            .boxed()
            .flatMap(
                seed ->
                    Synthetic.sand(0.08, 0.01, seed, 5e4, 15e4, 3e5)
                        .withStarts(2)
                        .run()
                        .estimates()
                        .stream())
            .mapToDouble(
                e ->
                    Math.abs(e.value() - Synthetic.SAND.get(e.name()))
                        / e.standardError().orElseThrow())
            .toArray();
    // The margins are 2.5 binomial deviations of 300 estimates.
    assertThat(Arrays.stream(gaps).filter(gap -> gap < 1).count() / 300.0)
        .isCloseTo(0.683, within(0.067));
    assertThat(Arrays.stream(gaps).filter(gap -> gap < 2).count() / 300.0)
        .isCloseTo(0.954, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void oneConfinementCannotTellCohesionFromFriction(double noise) {
    Fit fit = Synthetic.sand(0.06, noise, 1, 1e5).run();
    assertThat(fit.warnings())
        .anyMatch(text -> text.startsWith("cohesion and friction_angle are inseparable"));
    assertThat(fit.estimates().get(2).standardError()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.001, 1", "0.001, 2", "0.001, 3"})
  void dataThatEndBeforeYieldSayNothingOfStrength(double noise, long seed) {
    Fit fit = Synthetic.sand(0.003, noise, seed, 1e5, 2e5).run();
    assertThat(fit.warnings())
        .map(text -> text.split(":", -1)[0])
        .containsExactly(
            "cohesion has no influence",
            "friction_angle has no influence",
            "dilatancy_angle has no influence");
    assertThat(fit.estimates().get(0).value()).isCloseTo(30e6, withinPercentage(0.5));
  }

  @Test
  void aBoundThatExcludesTheTruthIsNamedAndNeverPassed() {
    Law sand = Laws.named("mohr-coulomb");
    var largest = new DoubleAccumulator(Math::max, 0);
    Law watched =
        new Law() {
          @Override
          public Declaration declaration() {
            return sand.declaration();
          }

          @Override
          public Model model(Parameters parameters) {
            largest.accumulate(parameters.get(Elasticity.YOUNG_MODULUS));
            return sand.model(parameters);
          }
        };
    for (Calibration.Method method : Calibration.Method.values()) {

      Map<String, Double> fixed = new HashMap<>(Synthetic.SAND);
      fixed.remove("young_modulus");
      Fit fit =
          Calibration.of(watched, fixed)
              .with(Unknown.parameter("young_modulus", 1e5, 2e7))
              .withMethod(method)
              .with(Synthetic.drained(1e5, 0.05, 0, new Random(1)))
              .run();
      assertThat(fit.warnings())
          .singleElement()
          .asString()
          .startsWith("young_modulus is on its upper bound");
      assertThat(largest.get()).isEqualTo(2e7);
    }
  }

  /** The searches' long steps end in equilibrium, and the full ones do not, but in mid-range. */
  @Test
  void searchesThatAllEndWhereTheFullStepsFailAreReported() {
    Law elastic = Laws.named("linear-elastic");
    Law fickle =
        new Law() {
          @Override
          public Declaration declaration() {
            return elastic.declaration();
          }

          @Override
          public Model model(Parameters parameters) {
            Model model = elastic.model(parameters);
            boolean middle = parameters.get(Elasticity.YOUNG_MODULUS) == 5e7;
            return new Model() {
              @Override
              public Integrator integrator(double tolerance) {
                Integrator law = model.integrator(tolerance);
                return (old, strain, suction, next, tangent) ->
                    middle || Math.abs(strain[2]) > 2e-5
                        ? law.integrate(old, strain, suction, next, tangent)
                        : Status.failure("too short");
              }

              @Override
              public void elasticStiffness(State state, double[] stiffness) {
                model.elasticStiffness(state, stiffness);
              }
            };
          }
        };
    Calibration problem =
        Calibration.of(fickle, Map.of("poisson_ratio", 0.28))
            .with(Unknown.parameter("young_modulus", 1e7, 9e7))
            .with(Synthetic.drained(1e5, 0.001, 0, new Random(1)));
    assertThatThrownBy(problem::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("narrow the bounds");
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() throws Exception {
    Calibration problem = Synthetic.sand(0.06, 0.02, 1, 5e4, 2e5);
    List<Fit> fits = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      var pool = new ForkJoinPool(threads);
      fits.add(pool.submit(() -> problem.run()).get());
      pool.shutdown();
    }
    assertThat(fits.get(0).estimates()).isEqualTo(fits.get(1).estimates());
    assertThat(fits.get(0).simulations()).isEqualTo(fits.get(1).simulations());
    // Some sampled dilatancy angles exceed the friction angle.
    assertThat(fits.get(0).failedTrials()).isPositive();
  }

  @Test
  void aTestForValidationIsPredictedAndNotFitted() {
    Calibration problem = Synthetic.sand(0.06, 0, 1, 5e4, 2e5);
    Fit fit = problem.with(Synthetic.drained(1e5, 0.06, 0.1, new Random(1)).forValidation()).run();
    assertThat(fit.estimates()).isEqualTo(problem.run().estimates());
    assertThat(fit.comparisons().get(2).misfit()).isGreaterThan(0.05);
  }

  @Test
  void aTestThatDidNotHoldItsCellPressureDrawsAWarning() {
    Material sand = Material.of("mohr-coulomb", Synthetic.SAND);
    Measurement test =
        Synthetic.test(
            Measurement.Kind.TRIAXIAL,
            sand,
            Initial.isotropic(1e5),
            Triaxial.atMeanStress().byAxialStrain(0.02));
    assertThat(Synthetic.freeing(sand).with(test).run().warnings())
        .singleElement()
        .asString()
        .contains("'hold'");
    Fit fit = Synthetic.freeing(sand).with(test.atMeanStress()).run();
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.misfit()).isLessThan(1e-8);
  }

  @Test
  void readingsThatStartLateOrSayLittleDrawWarnings() {
    var readings =
        Map.of(
            "eps_a",
            new double[] {0.01, 0.011, 0.012, 0.013},
            "q",
            new double[] {4e4, -4e4, 4e4, -3e4});
    Fit fit =
        Calibration.of(Laws.named("linear-elastic"), Map.of("poisson_ratio", 0.3))
            .with(Unknown.parameter("young_modulus", 1e2, 1e8))
            .with(
                Measurement.of(
                    "T",
                    Measurement.Kind.TRIAXIAL,
                    Drainage.DRAINED,
                    Initial.isotropic(1e5),
                    readings))
            .run();
    assertThat(fit.warnings())
        .anyMatch(text -> text.startsWith("T: eps_a starts at 1 %"))
        .anyMatch(text -> text.startsWith("young_modulus is poorly determined"));
  }

  @Test
  void aHeavierTestIsFittedMoreClosely() {
    Measurement odd =
        Synthetic.drained(1e5, 0.06, 0, new Random(1)).withInitial(Initial.isotropic(13e4));
    Calibration problem = Synthetic.sand(0.06, 0, 1, 5e4, 2e5);
    assertThat(problem.with(odd.withWeight(20)).run().comparisons().get(2).misfit())
        .isLessThan(problem.with(odd).run().comparisons().get(2).misfit() / 3);
  }

  @Test
  void anInterruptedSearchKeepsItsBestAndSaysSo() {
    var least = new AtomicReference<>(Double.POSITIVE_INFINITY);
    Fit fit =
        Synthetic.sand(0.06, 0, 1, 5e4, 2e5)
            .run(
                new Calibration.Progress() {
                  @Override
                  public void advanced(double share, double misfit) {
                    least.set(misfit);
                  }

                  @Override
                  public boolean isInterrupted() {
                    return least.get() < 0.1;
                  }
                });
    assertThat(fit.interrupted()).isTrue();
    // The search reports on its rough steps, and the result is on the full ones.
    assertThat(fit.misfit()).isCloseTo(least.get(), within(0.02)).isBetween(1e-6, 0.12);
    assertThat(fit.warnings()).singleElement().asString().contains("interrupted");
  }
}
