package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import org.soilpoint.wording.Words;

/** The criteria of liquefaction, all of which must have been met. */
final class Liquefaction {
  /** Times that differ by less than this fraction of a period are one instant. */
  private static final double SAME_INSTANT = 1e-12;

  private enum Measure {
    RU_MAX,
    EPSI_ABSO_MAX,
    EPSI_RELA_MAX
  }

  private record Criterion(Measure measure, double threshold) {}

  private final List<Criterion> criteria;

  private Liquefaction(List<Criterion> criteria) {
    this.criteria = criteria;
  }

  /** Reads RU_MAX. */
  static Liquefaction ofPorePressure(Bench bench) {
    return new Liquefaction(
        List.of(criterion(bench, "RU_MAX", Measure.RU_MAX, bench.keywords.real("RU_MAX", 0.8))));
  }

  /** Reads CRIT_LIQUEFACTION and VALE_CRIT. */
  static Liquefaction ofCriteria(Bench bench) {
    List<String> names = bench.keywords.texts("CRIT_LIQUEFACTION");
    if (names.isEmpty() || names.size() > 3) {
      throw bench.keywords.error(
          "CRIT_LIQUEFACTION", "has " + names.size() + " values, expected one to three");
    }
    double[] thresholds = bench.keywords.reals("VALE_CRIT");
    bench.pair("VALE_CRIT", thresholds.length, "CRIT_LIQUEFACTION", names.size());
    List<Criterion> criteria = new ArrayList<>();
    for (String name : names) {
      Measure measure =
          Stream.of(Measure.values())
              .filter(known -> known.name().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      bench.keywords.error(
                          "CRIT_LIQUEFACTION",
                          "= '"
                              + name
                              + "' is not supported; expected "
                              + Words.list(List.of(Measure.values()), "or")));
      criteria.add(criterion(bench, "VALE_CRIT", measure, thresholds[criteria.size()]));
    }
    return new Liquefaction(criteria);
  }

  private static Criterion criterion(Bench bench, String key, Measure measure, double value) {
    switch (measure) {
      case RU_MAX ->
          bench.check(key, value, value > 0 && value <= 1, "a pore pressure ratio > 0 and <= 1");
      case EPSI_ABSO_MAX -> bench.check(key, value, value != 0, "a strain other than 0");
      case EPSI_RELA_MAX ->
          bench.check(key, value, value > 0 && value <= 0.5, "a swing of strain > 0 and <= 0.5");
    }
    return new Criterion(measure, value);
  }

  /** Returns a watch for one run. */
  Watch watch() {
    return new Watch(criteria);
  }

  /** Returns the cycle, from 1, in which a time falls. */
  static double cycleAt(double time) {
    return Math.max(1, Math.ceil(time / Wave.PERIOD - SAME_INSTANT));
  }

  /** Is shown the rows of a run in order, the initial one first. */
  static final class Watch {
    private final List<Criterion> unmet;
    private @Nullable ToDoubleFunction<Row> ru;
    private int peaks;
    private double strainAtPeak;
    private double onset;

    private Watch(List<Criterion> criteria) {
      unmet = new ArrayList<>(criteria);
    }

    void see(Row row) {
      if (liquefied()) {
        return;
      }
      if (ru == null) {
        ru = Gauge.RU.reader(row);
      }
      double time = row.get("time");
      double ratio = ru.applyAsDouble(row);
      double strain = row.get("eps_a");
      double swing = peaks == 0 ? 0 : Math.abs(strain - strainAtPeak);
      unmet.removeIf(
          criterion -> {
            double value =
                switch (criterion.measure()) {
                  case RU_MAX -> ratio;
                  case EPSI_ABSO_MAX -> strain;
                  case EPSI_RELA_MAX -> swing;
                };
            return criterion.threshold() > 0
                ? value >= criterion.threshold()
                : value <= criterion.threshold();
          });
      onset = time;
      if (time / Wave.PERIOD >= 0.25 + 0.5 * peaks - SAME_INSTANT) {
        peaks++;
        strainAtPeak = strain;
      }
    }

    boolean liquefied() {
      return unmet.isEmpty();
    }

    /** Returns NCYCL: the cycle of the onset; without one, 0, or NaN if the run stopped early. */
    double cycles(Outcome outcome) {
      return liquefied() ? cycleAt(onset) : outcome.completed() ? 0 : Double.NaN;
    }
  }
}
