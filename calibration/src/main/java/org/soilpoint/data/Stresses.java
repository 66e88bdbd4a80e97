package org.soilpoint.data;

import static java.util.Objects.requireNonNull;
import static org.soilpoint.data.Channel.BACK_PRESSURE;
import static org.soilpoint.data.Channel.CELL_PRESSURE;
import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_R;
import static org.soilpoint.data.Channel.EPS_XX;
import static org.soilpoint.data.Channel.EPS_XZ;
import static org.soilpoint.data.Channel.EPS_YY;
import static org.soilpoint.data.Channel.EPS_ZZ;
import static org.soilpoint.data.Channel.EXCESS_PORE_PRESSURE;
import static org.soilpoint.data.Channel.LATERAL_STRESS;
import static org.soilpoint.data.Channel.P;
import static org.soilpoint.data.Channel.PORE_PRESSURE;
import static org.soilpoint.data.Channel.Q;
import static org.soilpoint.data.Channel.SHEAR_STRAIN;
import static org.soilpoint.data.Channel.SHEAR_STRESS;
import static org.soilpoint.data.Channel.SIG_XX;
import static org.soilpoint.data.Channel.SIG_XZ;
import static org.soilpoint.data.Channel.SIG_YY;
import static org.soilpoint.data.Channel.SIG_ZZ;
import static org.soilpoint.data.Channel.TOTAL_P;
import static org.soilpoint.data.Channel.TOTAL_VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VERTICAL_STRESS;

import java.util.EnumMap;
import java.util.Map;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.series.Series;

/** Derives the effective stresses that a file lacks from those that it has. */
final class Stresses {
  private Stresses() {}

  /** Gives a file of tensor components the quantities of the laboratory. */
  static void fromTensors(Recording test) {
    test.derive(EPS_A, EPS_ZZ, zz -> 0 - zz);
    test.derive(EPS_R, EPS_XX, EPS_YY, (xx, yy) -> 0 - (xx + yy) / 2);
    test.derive(SHEAR_STRAIN, EPS_XZ, xz -> 2 * xz);
    test.derive(VERTICAL_STRESS, SIG_ZZ, zz -> 0 - zz);
    test.derive(LATERAL_STRESS, SIG_XX, SIG_YY, (xx, yy) -> 0 - (xx + yy) / 2);
    test.derive(SHEAR_STRESS, SIG_XZ, xz -> xz);
  }

  /** q needs no pore pressure, and tells the shear stage. */
  static void deviator(Recording test) {
    test.derive(Q, VERTICAL_STRESS, LATERAL_STRESS, (vertical, lateral) -> vertical - lateral);
    test.derive(Q, TOTAL_VERTICAL_STRESS, CELL_PRESSURE, (vertical, cell) -> vertical - cell);
  }

  static void complete(Recording test) {
    deviator(test);
    if (isTotal(test)) {
      test.readings.put(TOTAL_P, requireNonNull(test.readings.remove(P)));
      test.notes.add("p is a total stress, since p - q/3 stays while the pore pressure changes");
    }
    if (test.has(Q)
        && !test.properties.containsKey(LATERAL_STRESS)
        && !test.properties.containsKey(TOTAL_VERTICAL_STRESS)
        && test.any(LATERAL_STRESS, P, TOTAL_P, VERTICAL_STRESS, TOTAL_VERTICAL_STRESS).isEmpty()) {
      constant(test, CELL_PRESSURE);
    }
    fromEffective(test);
    fromTotal(test);
    fromEffective(test);
    test.derive(PORE_PRESSURE, CELL_PRESSURE, LATERAL_STRESS, (cell, lateral) -> cell - lateral);
  }

  private static void fromEffective(Recording test) {
    test.derive(LATERAL_STRESS, P, Q, (p, q) -> p - q / 3);
    test.derive(LATERAL_STRESS, VERTICAL_STRESS, Q, (vertical, q) -> vertical - q);
    test.derive(VERTICAL_STRESS, LATERAL_STRESS, Q, (lateral, q) -> lateral + q);
    test.derive(P, LATERAL_STRESS, Q, (lateral, q) -> lateral + q / 3);
  }

  private static void fromTotal(Recording test) {
    Map<Channel, Channel> totals =
        new EnumMap<>(
            Map.of(
                CELL_PRESSURE, LATERAL_STRESS, TOTAL_VERTICAL_STRESS, VERTICAL_STRESS, TOTAL_P, P));
    totals.entrySet().removeIf(pair -> !test.has(pair.getKey()) || test.has(pair.getValue()));
    if (!totals.isEmpty() && !test.has(PORE_PRESSURE)) {
      constant(test, BACK_PRESSURE);
      if (!test.has(BACK_PRESSURE)) {
        test.notes.add(
            "there is no "
                + (test.has(EXCESS_PORE_PRESSURE) ? "back" : "pore")
                + " pressure, so the stresses are taken as effective at the start");
      }
      test.readings.putIfAbsent(BACK_PRESSURE, new double[test.to - test.from]);
      test.derive(PORE_PRESSURE, BACK_PRESSURE, EXCESS_PORE_PRESSURE, Double::sum);
      test.derive(PORE_PRESSURE, BACK_PRESSURE, back -> back);
    }
    test.derive(PORE_PRESSURE, EXCESS_PORE_PRESSURE, excess -> excess);
    totals.forEach(
        (total, effective) ->
            test.derive(effective, total, PORE_PRESSURE, (stress, u) -> stress - u));
  }

  /** A p without a prime is effective, unless it plainly is not. */
  private static boolean isTotal(Recording test) {
    Channel water = test.any(PORE_PRESSURE, EXCESS_PORE_PRESSURE).orElse(null);
    if (water == null
        || !test.has(P, Q)
        || test.sheet.ours
        || test.range(water) < 0.1 * test.range(Q)) {
      return false;
    }
    return Series.range(Series.combine(test.get(P), test.get(Q), (p, q) -> p - q / 3))
        < 0.1 * test.range(water);
  }

  /** Makes a column of a value that stands above the table. */
  private static void constant(Recording test, Channel channel) {
    Double value = test.properties.get(channel);
    if (value != null && !test.has(channel)) {
      test.readings.put(channel, Series.map(new double[test.to - test.from], any -> value));
      test.notes.add(
          channel.key() + " = " + StressUnit.KPA.format(value) + ", as noted in the file");
    }
  }
}
