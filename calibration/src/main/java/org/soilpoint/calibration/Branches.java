package org.soilpoint.calibration;

import java.util.stream.IntStream;
import org.soilpoint.series.Series;

/** Finds where the loading of a test turns. Readings that jitter backwards are no turn. */
final class Branches {
  /** A turn takes the load back by this share of its range, or else the driver by twice that. */
  private static final double RETREAT = 0.05;

  /** A retreat must also stand out from the noise of the readings, by so many deviations. */
  private static final double CLEAR = 8;

  private Branches() {}

  /**
   * Returns the last row of each branch.
   *
   * @param x what drives the test, from 0 at its start
   * @param load what rises and falls with it
   */
  static int[] ends(double[] x, double[] load) {
    double xRange = Series.range(x), loadRange = Series.range(load);
    double leastRetreat = Math.min(CLEAR / 2 * noise(x), RETREAT * xRange);
    double surely = Math.max(2 * RETREAT * xRange, Math.min(CLEAR * noise(x), 0.3 * xRange));
    double unloading =
        Math.max(RETREAT * loadRange, Math.min(CLEAR * noise(load), 0.3 * loadRange));
    IntStream.Builder ends = IntStream.builder();
    int extreme = 0;
    double direction = 0;
    for (int i = 0; i < x.length; i++) {
      double move = x[i] - (direction == 0 ? 0 : x[extreme]);
      if (move * direction > 0) {
        extreme = i;
      } else if (Math.abs(move) > surely
          || (Math.abs(move) > leastRetreat
              && Math.signum(move) * (load[i] - load[extreme]) > unloading)) {
        if (direction != 0) {
          ends.add(extreme);
        }
        direction = Math.signum(move);
        // The turn is known only now; the new branch may have been further already.
        for (int j = extreme; j <= i; j++) {
          extreme = direction * (x[j] - x[extreme]) > 0 ? j : extreme;
        }
      }
    }
    return ends.add(x.length - 1).build().toArray();
  }

  /** For white noise, the median of |second difference| is 0.6745 √6 deviations. */
  private static double noise(double[] values) {
    double[] bends =
        IntStream.range(2, values.length)
            .mapToDouble(i -> Math.abs(values[i] - 2 * values[i - 1] + values[i - 2]))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return bends.length == 0 ? 0 : bends[bends.length / 2] / (0.6745 * Math.sqrt(6));
  }
}
