package org.soilpoint.data;

import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_R;
import static org.soilpoint.data.Channel.EPS_V;
import static org.soilpoint.data.Channel.SHEAR_STRAIN;

import java.util.List;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.series.Series;
import org.soilpoint.wording.Words;

/** Zeroes the strains of a shear test whose gauges did not read zero before it was loaded. */
final class Gauges {
  /** A first load under this share of the largest only seats the ram. */
  private static final double SEATING = 0.1;

  /** A smaller first reading, over the range of a strain that does not drive, is noise. */
  private static final double NOISE = 0.02;

  private Gauges() {}

  static void zero(Recording test, Measurement.Kind kind, Channel load) {
    Channel driver = kind == Measurement.Kind.TRIAXIAL ? EPS_A : SHEAR_STRAIN;
    if (!test.has(driver) || test.range(load) == 0) {
      return;
    }
    double[] loads = test.get(load), strains = test.get(driver);
    double firstLoad = Math.abs(Series.first(loads));
    if (firstLoad > SEATING * Series.largest(loads)) {
      return;
    }
    int half = Series.reaching(0.5, loads);
    double toHalf = Math.abs(Series.fromStart(strains)[half]);
    // Twice what the first load would give at the secant stiffness, and a tenth of the way on.
    double explained = toHalf * (2 * firstLoad / Math.abs(Series.fromStart(loads)[half]) + 0.1);
    if (Math.abs(Series.first(strains)) > explained) {
      subtractFirst(test, driver);
    }
    for (Channel other : List.of(EPS_A, EPS_V, EPS_R)) {
      if (other != driver
          && test.has(other)
          && Math.abs(Series.first(test.get(other)))
              > NOISE * test.range(other) + Math.abs(Series.first(test.get(driver)))) {
        subtractFirst(test, other);
      }
    }
  }

  private static void subtractFirst(Recording test, Channel strain) {
    double first = Series.first(test.get(strain));
    test.readings.put(strain, Series.fromStart(test.get(strain)));
    test.notes.add(
        "%s reads %s %% before the specimen is loaded; that is taken as its zero"
            .formatted(strain.key(), Words.number(100 * first, 4)));
  }
}
