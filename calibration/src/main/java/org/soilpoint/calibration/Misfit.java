package org.soilpoint.calibration;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Material;

/** The residuals of all fitted tests, weighted so that their norm is J. */
final class Misfit {
  /** Counts the work, over all refinements. */
  static final class Tally {
    final AtomicLong simulations = new AtomicLong(), failedTrials = new AtomicLong();
  }

  private final Calibration problem;
  private final Unknowns unknowns;
  private final Tally tally;
  private final List<Simulation> fitted;

  /** The factor on each target's differences. */
  private final Map<Target, Double> weights = new HashMap<>();

  /** Where each target's residuals end. */
  final int[] curveEnds;

  Misfit(
      Calibration problem,
      Unknowns unknowns,
      List<Readings> tests,
      double refinement,
      Tally tally) {
    this.problem = problem;
    this.unknowns = unknowns;
    this.tally = tally;
    fitted =
        tests.stream()
            .filter(test -> !test.measurement.isForValidation())
            .map(test -> new Simulation(test, refinement))
            .toList();
    Map<Target.Kind, Double> totals = new EnumMap<>(Target.Kind.class);
    for (Simulation each : fitted) {
      each.readings.targets.stream()
          .map(target -> target.kind)
          .distinct()
          .forEach(kind -> totals.merge(kind, each.readings.measurement.weight(), Double::sum));
    }
    for (Simulation each : fitted) {
      for (Target target : each.readings.targets) {
        int rows =
            each.readings.targets.stream()
                .filter(other -> other.kind == target.kind)
                .mapToInt(other -> other.rows.length)
                .sum();
        double share =
            each.readings.measurement.weight()
                / requireNonNull(totals.get(target.kind))
                / totals.size();
        weights.put(target, Math.sqrt(share / rows) / target.size);
      }
    }
    curveEnds =
        fitted.stream()
            .flatMap(each -> each.readings.targets.stream())
            .mapToInt(target -> target.rows.length)
            .toArray();
    Arrays.parallelPrefix(curveEnds, Integer::sum);
  }

  long mostSteps() {
    return fitted.stream().mapToLong(Simulation::steps).max().orElse(0);
  }

  /** Returns nothing for a trial that the law refuses, or in which a test stops. */
  double @Nullable [] residuals(double[] u) {
    try {
      return evaluate(u);
    } catch (InputException e) {
      tally.failedTrials.incrementAndGet();
      return null;
    }
  }

  /** As {@link #residuals}, but throws an {@link InputException} with what is wrong. */
  double[] evaluate(double[] u) {
    Material material = unknowns.material(u);
    double[] residuals = new double[curveEnds[curveEnds.length - 1]];
    int next = 0;
    for (Simulation each : fitted) {
      tally.simulations.incrementAndGet();
      double[][] model =
          each.run(
              material,
              unknowns.initial(u, each.readings.measurement),
              problem.fluid,
              warning -> {});
      for (int c = 0; c < model.length; c++) {
        Target target = each.readings.targets.get(c);
        double weight = requireNonNull(weights.get(target));
        for (int row : target.rows) {
          residuals[next++] = weight * (model[c][row] - target.measured[row]);
        }
      }
    }
    return residuals;
  }
}
