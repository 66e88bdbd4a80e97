package org.soilpoint.data;

import static org.soilpoint.data.Channel.BACK_PRESSURE;
import static org.soilpoint.data.Channel.CELL_PRESSURE;
import static org.soilpoint.data.Channel.DISPLACEMENT;
import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_V;
import static org.soilpoint.data.Channel.EXCESS_PORE_PRESSURE;
import static org.soilpoint.data.Channel.LATERAL_STRESS;
import static org.soilpoint.data.Channel.P;
import static org.soilpoint.data.Channel.PORE_PRESSURE;
import static org.soilpoint.data.Channel.VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VOLUME_CHANGE;

import java.util.stream.Stream;
import org.soilpoint.series.Series;
import org.soilpoint.wording.Words;

/** Asks about readings that make no sense as they were understood. */
final class Doubts {
  private final Recording test;
  private final Hints hints;
  private final Questions questions;

  private Doubts(Recording test, Hints hints) {
    this.test = test;
    this.hints = hints;
    questions = test.sheet.questions;
  }

  static void raise(Recording test, Hints hints) {
    if (!test.sheet.ours) {
      var doubts = new Doubts(test, hints);
      doubts.checkStrain(EPS_A);
      doubts.checkStrain(EPS_V);
      doubts.checkWater();
    }
  }

  /** No specimen loses all its height or volume. */
  private void checkStrain(Channel strain) {
    double largest = test.has(strain) ? Series.largest(test.get(strain)) : 0;
    String doubt = "%s reaches %s %%, so ".formatted(strain.key(), Words.number(100 * largest, 4));
    if (largest >= 1 && test.sheet.columns.containsKey(strain)) {
      questions.ask(doubt + "its unit or a reading is wrong", "units", strain.key(), "%");
    } else if (largest >= 1 && test.any(DISPLACEMENT, VOLUME_CHANGE).isPresent()) {
      questions.ask(doubt + "the specimen's size or a reading is wrong", "height", "100 mm");
    }
  }

  /** "sigma3" may be total or effective, and "u" whole or in excess of the back pressure. */
  private void checkWater() {
    Column cell = test.sheet.columns.get(CELL_PRESSURE),
        water = test.sheet.columns.get(PORE_PRESSURE);
    if (water == null
        || !test.has(PORE_PRESSURE, CELL_PRESSURE)
        || Stream.of(P, LATERAL_STRESS, VERTICAL_STRESS)
            .anyMatch(test.sheet.columns::containsKey)) {
      return;
    }
    double[] u = test.get(PORE_PRESSURE), confinement = test.get(CELL_PRESSURE);
    double back =
        test.has(BACK_PRESSURE)
            ? Series.first(test.get(BACK_PRESSURE))
            : test.properties.getOrDefault(BACK_PRESSURE, 0.0);
    if (back > 0 && Series.first(u) < 0.5 * back && !hints.columns.containsKey(PORE_PRESSURE)) {
      askWhich(water, "starts far below the back pressure", EXCESS_PORE_PRESSURE, PORE_PRESSURE);
    }
    if (cell == null || hints.columns.containsKey(CELL_PRESSURE)) {
      return;
    }
    if (Series.range(Series.combine(confinement, u, Double::sum)) < 0.2 * Series.range(u)) {
      askWhich(cell, "falls as the pore pressure rises", LATERAL_STRESS, CELL_PRESSURE);
    } else if (Series.first(confinement) < Series.first(u) && !hints.given.containsKey(P)) {
      questions.ask(
          cell
              + " starts below the pore pressure; if it is the effective stress at the start, give that",
          "initial",
          "pressure",
          Words.number(Series.first(confinement) / 1000, 6) + " kPa");
    }
  }

  private void askWhich(Column column, String sign, Channel likely, Channel taken) {
    questions.ask(
        "%s %s: it may be the %s, or else the %s"
            .formatted(column, sign, likely.key(), taken.key()),
        "columns",
        likely.key(),
        String.valueOf(column.index + 1));
  }
}
