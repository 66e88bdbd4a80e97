package org.soilpoint.point.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Result;
import org.soilpoint.result.Row;

/** Hostun sand under mixed control. Expected values are those of an independent prototype. */
class HujeuxControlTest {
  private static final Law LAW = Laws.named("hujeux");
  private static final Case HOSTUN = Case.of(LAW, LAW.declaration().examples().get(0));

  enum Family {
    TRIAXIAL_CYCLES,
    SHEAR_CYCLES,
    TWO_STRESSES_HELD,
    SIX_STRESSES,
    STRESS_CIRCLE,
    UNDRAINED_STRESS_CYCLES
  }

  @ParameterizedTest
  @CsvSource({ // steps a half cycle, tolerance, eps_zz in % at five peaks, law calls
    "200, 4e-4, 0.419, -0.699, 0.777, 0.730, -0.684, 84000",
    "40,  1e-2, 0.423, -0.701, 0.777, 0.722, -0.692, 55000",
    "0,   1e-3, 0.420, -0.700, 0.776, 0.728, -0.686, 83000"
  })
  void thirtyUndrainedCyclesFollowEveryFlow(
      int steps,
      double tolerance,
      double e50,
      double e60,
      double e70,
      double e590,
      double e600,
      long calls) {
    double[] peaks = IntStream.range(1, 60).mapToDouble(i -> i % 2 == 0 ? -15e3 : 15e3).toArray();
    Stage first = Triaxial.atCellPressure().toDeviator(-15e3).undrained().withDuration(10);
    Stage cycles = Triaxial.atCellPressure().toDeviator(peaks).undrained().withDuration(590);
    Case test =
        HOSTUN
            .withInitial(Initial.isotropic(30e3))
            .withFluid(Fluid.compressible(1e12, 0.425))
            .withTolerance(tolerance)
            .then(steps > 0 ? first.withSteps(steps / 2) : first.withRows(1))
            .then(steps > 0 ? cycles.withSteps(steps) : cycles.withRows(1));

    Result result = new Driver().run(test);

    double[] times = {50, 60, 70, 590, 600}, strains = {e50, e60, e70, e590, e600};
    double[] pressures = {15153, 8794, 13269, 13155, 8855};
    for (int i = 0; i < times.length; i++) {
      assertThat(100 * at(result, times[i]).get("eps_zz")).isCloseTo(strains[i], within(0.001));
      assertThat(at(result, times[i]).get("p")).isCloseTo(pressures[i], withinPercentage(0.5));
    }
    assertThat(result.outcome().flows().get(0).time()).isBetween(56.0, 56.1);
    // One in each half cycle. Without rows to shorten them, controlled steps may jump over a few.
    assertThat(result.outcome().flows()).hasSizeBetween(steps > 0 ? 55 : 50, 55);
    assertThat(result.outcome().work().lawCalls()).isCloseTo(calls, withinPercentage(25));
  }

  @Test
  void consolidationFromZeroStressNeedsNoCut() {
    Stage load =
        Stage.of(
            Condition.to("sig_xx", -1e5),
            Condition.to("sig_yy", -1e5),
            Condition.to("sig_zz", -1e5));

    Result result =
        new Driver().run(HOSTUN.withInitial(Initial.isotropic(0)).then(load.withSteps(10)));

    assertThat(result.last().get("p")).isCloseTo(1e5, within(1e-4));
    assertThat(result.outcome().work().cuts()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void randomTestsCompleteFromLowAndHighStresses(Family family) {
    List<String> misses = new ArrayList<>();
    boolean longTests = family == Family.STRESS_CIRCLE || family == Family.UNDRAINED_STRESS_CYCLES;
    int n = longTests ? 4 : 45;
    for (int seed = 0; seed < n; seed++) {
      var random = new Random(7919L * seed + 1);
      double p = Math.pow(10, random.nextDouble(seed % 3 == 0 ? 2 : 4.3, 5.6));
      Case test = HOSTUN.withInitial(Initial.isotropic(p));
      int steps = List.of(1, 10, 50).get(random.nextInt(3));
      for (int left = longTests ? 1 : random.nextInt(2, 6); left > 0; left--) {
        test = test.then(stage(family, p, steps, random));
      }
      Outcome outcome = new Driver().run(test, row -> {});
      if (!outcome.completed()) {
        misses.add(
            "seed " + seed + ", from " + p + " Pa: " + outcome.stop().orElseThrow().message());
      }
    }

    assertThat(misses).isEmpty();
  }

  private static Stage stage(Family family, double p, int steps, Random random) {
    double strain = random.nextDouble(-0.01, 0.01);
    return switch (family) {
      case TRIAXIAL_CYCLES -> {
        Stage stage = Triaxial.atCellPressure().byAxialStrain(strain).withSteps(steps);
        yield steps == 10 ? stage.undrained() : stage;
      }
      case SHEAR_CYCLES ->
          Stage.of(
                  Condition.by("eps_xz", strain),
                  Condition.held("eps_xx"),
                  Condition.held("eps_yy"))
              .withSteps(steps);
      case TWO_STRESSES_HELD ->
          Stage.of(
                  List.of("zz", "xy", "xz", "yz").stream()
                      .map(c -> Condition.by("eps_" + c, random.nextDouble(-0.005, 0.005)))
                      .toList())
              .withSteps(steps);
      case SIX_STRESSES ->
          Stage.of(
                  List.of("xx", "yy", "zz", "xy", "xz", "yz").stream()
                      .map(
                          c ->
                              Condition.to(
                                  "sig_" + c,
                                  p
                                      * (random.nextDouble(-0.25, 0.25)
                                          - (c.charAt(0) == c.charAt(1) ? 1 : 0))))
                      .toList())
              .withSteps(steps);
      case STRESS_CIRCLE -> circle(p, p * random.nextDouble(0.1, 0.35), random.nextInt(24, 200));
      case UNDRAINED_STRESS_CYCLES -> {
        double q = p * random.nextDouble(0.15, 0.5);
        double[] peaks = IntStream.range(0, 20).mapToDouble(i -> i % 2 == 0 ? q : -q).toArray();
        yield Triaxial.atCellPressure().toDeviator(peaks).undrained().withSteps(steps);
      }
    };
  }

  /** Two turns of the principal axes at a constant shear stress, which is near neutral loading. */
  private static Stage circle(double p, double shear, int steps) {
    double[] angles =
        IntStream.range(0, 2 * steps).mapToDouble(i -> 2 * Math.PI * i / steps).toArray();
    var all = Arrays.stream(angles).boxed().toList();
    return Stage.path(
            List.of(
                Condition.to(
                    "sig_xx", all.stream().mapToDouble(a -> -p + shear * Math.cos(a)).toArray()),
                Condition.to(
                    "sig_zz", all.stream().mapToDouble(a -> -p - shear * Math.cos(a)).toArray()),
                Condition.to(
                    "sig_xz", all.stream().mapToDouble(a -> shear * Math.sin(a)).toArray())))
        .withSteps(1);
  }

  private static Row at(Result result, double time) {
    return result.rows().stream()
        .filter(row -> Math.abs(row.get("time") - time) < 1e-9)
        .findFirst()
        .orElseThrow();
  }
}
