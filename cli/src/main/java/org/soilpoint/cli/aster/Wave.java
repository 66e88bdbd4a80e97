package org.soilpoint.cli.aster;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.soilpoint.result.Row;

/**
 * The instants and the shape of a cyclic load. Its peaks fall at t = 10, 30, 50...
 *
 * @param steps in each quarter of a period
 * @param quarters in the whole run
 */
record Wave(boolean sinusoidal, int steps, int quarters) {
  static final double QUARTER = 10;
  static final double PERIOD = 4 * QUARTER;
  static final int MOST_INSTANTS = 1_000_000;

  /** Reads NB_CYCLE cycles, after a first quarter if {@code fromPeak}. */
  static Wave ofCycles(Bench bench, boolean fromPeak) {
    int cycles = bench.keywords.integer("NB_CYCLE");
    bench.check("NB_CYCLE", cycles, cycles >= 1, ">= 1");
    return read(bench, "NB_CYCLE", 4L * cycles + (fromPeak ? 1 : 0));
  }

  /** Reads TYPE_CHARGE and NB_INST, for a number of quarters that follows from another keyword. */
  static Wave read(Bench bench, String key, long quarters) {
    boolean sinusoidal =
        bench.keywords.choice("TYPE_CHARGE", "SINUSOIDAL", "TRIANGULAIRE").equals("SINUSOIDAL");
    int steps = steps(bench, 25);
    if (quarters * steps > MOST_INSTANTS) {
      throw bench.keywords.error(
          key,
          "and NB_INST make "
              + quarters * steps
              + " instants, expected at most "
              + MOST_INSTANTS
              + " in a run");
    }
    return new Wave(sinusoidal, steps, (int) quarters);
  }

  static int steps(Bench bench, int otherwise) {
    int steps = bench.keywords.integer("NB_INST", otherwise);
    bench.check(
        "NB_INST", steps, steps >= 1 && steps <= MOST_INSTANTS, "from 1 to " + MOST_INSTANTS);
    return steps;
  }

  double[] times() {
    return IntStream.rangeClosed(1, steps * quarters)
        .mapToDouble(k -> QUARTER * k / steps)
        .toArray();
  }

  /** Returns a load that goes from zero to the first peak, then to and fro between the two. */
  double[] alternating(double first, double second) {
    return through(0, leg -> leg % 2 == 0 ? first : second, false);
  }

  /**
   * Returns the load at each instant.
   *
   * @param peak the end of each leg, counted from 0
   * @param gentleStart whether a sinusoidal first leg is half a wave, as the others, or a quarter
   */
  double[] through(double start, IntToDoubleFunction peak, boolean gentleStart) {
    double[] values = new double[steps * quarters];
    for (int k = 0; k < values.length; k++) {
      int leg = (k + steps) / (2 * steps);
      double x = leg == 0 ? (k + 1.0) / steps : ((k + steps) % (2 * steps) + 1.0) / (2 * steps);
      if (sinusoidal) {
        x = leg == 0 && !gentleStart ? Math.sin(Math.PI * x / 2) : (1 - Math.cos(Math.PI * x)) / 2;
      }
      double from = leg == 0 ? start : peak.applyAsDouble(leg - 1);
      values[k] = (1 - x) * from + x * peak.applyAsDouble(leg);
    }
    return values;
  }

  /** Returns the rows of the last period, both ends included; none if the run stopped early. */
  List<Row> lastCycle(Simulation run) {
    List<Row> rows = run.listed();
    return rows.size() <= steps * quarters
        ? List.of()
        : rows.subList(rows.size() - 4 * steps - 1, rows.size());
  }
}
