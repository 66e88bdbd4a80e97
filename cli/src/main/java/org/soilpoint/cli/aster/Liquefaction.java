package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import org.soilpoint.wording.Words;
/** The criteria of liquefaction, all of which must have been met. */
final class Liquefaction {
  /** Times that differ by less than this fraction of a period are one instant. */
  private static final double SAME_INSTANT = 1e-12;

  private enum Measure { RU_MAX, EPSI_ABSO_MAX, EPSI_RELA_MAX }

  private record Criterion(Measure measure, double threshold) {
    OptionalInt firstHit(List<Row> rows) {
      double[] values = switch (measure) {
        case RU_MAX -> Gauge.RU.along(rows);
        case EPSI_ABSO_MAX -> Gauge.EPS_AXI.along(rows);
        case EPSI_RELA_MAX -> swings(rows);
      };
      return IntStream.range(0, values.length).filter(k -> threshold > 0 ? values[k] >= threshold : values[k] <= threshold).findFirst();
    }
  }

  private final List<Criterion> criteria;

  private Liquefaction(List<Criterion> criteria) {
    this.criteria = criteria;
  }

  /** Reads RU_MAX. */
  static Liquefaction ofPorePressure(Bench bench) {
    return new Liquefaction(List.of(criterion(bench, "RU_MAX", Measure.RU_MAX, bench.keywords.real("RU_MAX", 0.8))));
  }

  /** Reads CRIT_LIQUEFACTION and VALE_CRIT. */
  static Liquefaction ofCriteria(Bench bench) {
    List<String> names = bench.keywords.texts("CRIT_LIQUEFACTION");
    if (names.isEmpty() || names.size() > 3) {
      throw bench.keywords.error("CRIT_LIQUEFACTION", "has " + names.size() + " values, expected one to three");
    }
    double[] thresholds = bench.keywords.reals("VALE_CRIT");
    bench.pair("VALE_CRIT", thresholds.length, "CRIT_LIQUEFACTION", names.size());
    List<Criterion> criteria = new ArrayList<>();
    for (String name : names) {
      Measure measure = Stream.of(Measure.values()).filter(known -> known.name().equals(name)).findFirst()
          .orElseThrow(() -> bench.keywords.error("CRIT_LIQUEFACTION", "= '" + name + "' is not supported; expected " + Words.list(List.of(Measure.values()), "or")));
      criteria.add(criterion(bench, "VALE_CRIT", measure, thresholds[criteria.size()]));
    }
    return new Liquefaction(criteria);
  }

  private static Criterion criterion(Bench bench, String key, Measure measure, double value) {
    switch (measure) {
      case RU_MAX -> bench.check(key, value, value > 0 && value <= 1, "a pore pressure ratio > 0 and <= 1");
      case EPSI_ABSO_MAX -> bench.check(key, value, value != 0, "a strain other than 0");
      case EPSI_RELA_MAX -> bench.check(key, value, value > 0 && value <= 0.5, "a swing of strain > 0 and <= 0.5");
    }
    return new Criterion(measure, value);
  }

  /** Returns the first row by which every criterion has been met. */
  OptionalInt onset(List<Row> rows) {
    int latest = 0;
    for (Criterion criterion : criteria) {
      OptionalInt hit = criterion.firstHit(rows);
      if (hit.isEmpty()) {
        return hit;
      }
      latest = Math.max(latest, hit.getAsInt());
    }
    return OptionalInt.of(latest);
  }

  /** Returns NCYCL: the cycle of the onset; without one, 0, or NaN if the run stopped early. */
  static double cycles(List<Row> rows, OptionalInt onset, Outcome outcome) {
    if (onset.isEmpty()) {
      return outcome.completed() ? 0 : Double.NaN;
    }
    return Math.max(1, Math.ceil(rows.get(onset.getAsInt()).get("time") / Wave.PERIOD - SAME_INSTANT));
  }

  /** Returns how far the axial strain has moved since the last peak of the load. */
  private static double[] swings(List<Row> rows) {
    double[] time = Gauge.INST.along(rows);
    double[] strain = Gauge.EPS_AXI.along(rows);
    double[] swings = new double[strain.length];
    int peaks = 0;
    int reversal = 0;
    for (int k = 0; k < strain.length; k++) {
      swings[k] = peaks == 0 ? 0 : Math.abs(strain[k] - strain[reversal]);
      if (time[k] / Wave.PERIOD >= 0.25 + 0.5 * peaks - SAME_INSTANT) {
        peaks++;
        reversal = k;
      }
    }
    return swings;
  }
}
