package org.soilpoint.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilpoint.series.Series;
import org.soilpoint.wording.Words;

/** Finds the tests in a sheet, and the shear stage in a test. */
final class Parts {
  private record Run(String label, int from, int to) {}

  private Parts() {}

  /** A test ends at a new test number, a repeated header, or where the strain starts again. */
  static List<Recording> tests(Sheet sheet, Hints hints) {
    int from = hints.firstRow - 1, to = Math.min(hints.lastRow, sheet.rows);
    if (from >= to || (hints.lastRow > to && hints.lastRow != Integer.MAX_VALUE)) {
      sheet.questions.ask(
          "the table has " + sheet.rows + " rows of data", "rows", "1-" + sheet.rows);
      return List.of();
    }
    List<Run> runs = runs(sheet.columns.get(Channel.TEST), from, to);
    if (runs.size() == 1 || 3 * runs.size() > to - from) {
      runs = blocks(sheet, from, to);
    }
    List<Recording> tests = new ArrayList<>();
    for (Run run : runs) {
      var test = new Recording(sheet, runs.size() == 1 ? "" : run.label, run.from, run.to);
      sheet
          .texts
          .subMap(run.from, true, run.from, true)
          .values()
          .forEach(
              lines -> {
                test.properties.putAll(Remarks.read(lines, 0, 1));
                test.consolidated.putAll(Remarks.readConsolidated(lines, 0, 1));
              });
      tests.add(test);
    }
    return tests;
  }

  /**
   * Keeps the stage that the user names; or else the one with the largest change of load, and its
   * neighbours that shear too. Strains then count from its start.
   */
  static void selectStage(Recording test, Hints hints, Optional<Channel> load) {
    List<Run> stages = runs(test.sheet.columns.get(Channel.STAGE), test.from, test.to);
    List<String> labels = stages.stream().map(Run::label).toList();
    int first = 0, last = stages.size() - 1;
    if (hints.stage != null) {
      first = labels.indexOf(hints.stage);
      last = labels.lastIndexOf(hints.stage);
      if (first < 0) {
        String found =
            stages.size() == 1 ? "only one" : Words.list(labels.stream().limit(20).toList(), "and");
        test.sheet.questions.ask(
            "there is no stage " + hints.stage + ", but " + found, "stage", labels.get(0));
        return;
      }
    } else if (load.isPresent()) {
      double[] change =
          stages.stream().mapToDouble(stage -> range(test, load.get(), stage)).toArray();
      double most = Series.largest(change);
      IntPredicate shears =
          i ->
              change[i] > 0.1 * most
                  && range(test, Channel.CELL_PRESSURE, stages.get(i)) < 0.2 * change[i];
      first =
          last =
              IntStream.range(0, change.length)
                  .filter(i -> change[i] == most)
                  .findFirst()
                  .orElse(0);
      while (first > 0 && shears.test(first - 1)) {
        first--;
      }
      while (last + 1 < change.length && shears.test(last + 1)) {
        last++;
      }
    }
    // In a result file, a stage starts from the last row of the one before.
    int from = Math.max(test.from, stages.get(first).from - (test.sheet.ours ? 1 : 0));
    boolean afterOthers =
        from > test.from || (hints.firstRow > 1 && test.from == hints.firstRow - 1);
    if (from > test.from || stages.get(last).to < test.to) {
      test.notes.add(
          "of stages %s to %s (%s rows), %s is taken"
              .formatted(
                  labels.get(0),
                  labels.get(labels.size() - 1),
                  test.to - test.from,
                  first == last
                      ? "stage " + labels.get(first)
                      : "the run from " + labels.get(first) + " to " + labels.get(last)));
    }
    int before = test.from == hints.firstRow - 1 ? 0 : test.from;
    test.keep(from, stages.get(last).to);
    if (afterOthers) {
      restartStrains(test, before);
    }
  }

  /** Takes the row of the sheet before consolidation, where the gauge need not have read zero. */
  private static void restartStrains(Recording test, int before) {
    if (test.has(Channel.DISPLACEMENT)) {
      double[] gauge = requireNonNull(test.sheet.columns.get(Channel.DISPLACEMENT)).values;
      double origin = Series.first(Arrays.copyOfRange(gauge, before, test.to));
      test.properties.putIfAbsent(
          Channel.HEIGHT_LOSS, Series.first(test.get(Channel.DISPLACEMENT)) - origin);
    }
    Set<Magnitude> moving = EnumSet.of(Magnitude.STRAIN, Magnitude.LENGTH, Magnitude.VOLUME);
    test.readings.replaceAll(
        (channel, values) ->
            moving.contains(channel.magnitude) && channel.isReading()
                ? Series.fromStart(values)
                : values);
  }

  private static double range(Recording test, Channel channel, Run stage) {
    return test.has(channel)
        ? Series.range(
            Arrays.copyOfRange(test.get(channel), stage.from - test.from, stage.to - test.from))
        : 0;
  }

  private static List<Run> runs(@Nullable Column labels, int from, int to) {
    if (labels == null) {
      return List.of(new Run("1", from, to));
    }
    List<Run> runs = new ArrayList<>();
    for (int start = from, row = from + 1; row <= to; row++) {
      if (row == to || !labels.texts.get(row).equals(labels.texts.get(start))) {
        runs.add(new Run(labels.texts.get(start).replaceFirst("^(\\d+)[.,]0+$", "$1"), start, row));
        start = row;
      }
    }
    return runs;
  }

  private static List<Run> blocks(Sheet sheet, int from, int to) {
    Column strain =
        sheet.columns.getOrDefault(Channel.EPS_A, sheet.columns.get(Channel.DISPLACEMENT));
    double[] x =
        strain == null || sheet.ours || sheet.columns.containsKey(Channel.STAGE)
            ? null
            : strain.values;
    List<Run> runs = new ArrayList<>();
    for (int start = from, row = from + 1; row <= to; row++) {
      // A header that is repeated on each page of one test does not end it.
      boolean goesOn =
          x != null && row < to && Math.abs(x[row] - x[row - 1]) < Math.abs(x[row] - x[start]);
      if (row == to
          || (sheet.restarts.contains(row) && !goesOn)
          || (x != null && startsAgain(x, start, row, to))) {
        runs.add(new Run(String.valueOf(runs.size() + 1), start, row));
        start = row;
      }
    }
    return runs;
  }

  /** After at least three rows, one row takes the strain back to zero, and it then grows again. */
  private static boolean startsAgain(double[] x, int start, int row, int to) {
    double reached = x[row - 1];
    return row - start >= 3
        && row + 2 < to
        && Math.abs(x[row]) < 0.02 * Math.abs(reached)
        && Math.abs(reached - x[row - 2]) < 0.9 * Math.abs(reached)
        && Math.abs(reached) > 0.9 * Series.largest(Arrays.copyOfRange(x, start, row))
        && Math.abs(reached) > 0.1 * Series.largest(x)
        && (x[row + 2] - x[row]) * reached > 0;
  }
}
