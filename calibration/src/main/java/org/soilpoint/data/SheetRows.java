package org.soilpoint.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.text.DelimitedText;
import org.soilpoint.point.text.Heading;
import org.soilpoint.point.text.Unit;

/** Reads the rows under a header into its sheet, and sets apart the lines that hold no readings. */
final class SheetRows {
  private static final int MOST_TEXT_CELLS = 100_000, MOST_TEXT = 5_000_000;

  private static final Unit PLAIN = Unit.of("-", Dimension.STRAIN);
  private static final Pattern MISSING =
      Pattern.compile("(?i)|-+|#?n/?[av]|n\\.a\\.?|nan|null|none");

  /** The first cell of a row that a spreadsheet computes from the others. */
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)(grand )?(total|sum|summe|somme|soma|suma|mean|average|mittelwert|moyenne|m[eé]dia|promedio|m[aáií][xn](imum|imo)?|peak)[.:]?");

  private final Sheet sheet;
  private final DelimitedText text;
  private final Map<Channel, DoubleStream.Builder> values = new EnumMap<>(Channel.class);
  private int width;
  private int emptyCells;
  private int textCells, textLength;

  SheetRows(Sheet sheet, DelimitedText text) {
    this.sheet = sheet;
    this.text = text;
    width = text.headings().size();
  }

  void read() throws IOException {
    while (text.nextLine()) {
      if (isRemark()) {
        remark();
        continue;
      } else if (sheet.rows == 0) {
        begin();
      }
      if (text.hasWidth(width)) {
        sheet.columns.forEach(this::cell);
        sheet.rows++;
      }
    }
    values.forEach(
        (channel, all) ->
            requireNonNull(sheet.columns.get(channel)).values = all.build().toArray());
    if (emptyCells > 0) {
      sheet.notes.add(
          emptyCells == 1
              ? "1 cell is empty; its reading is left out"
              : emptyCells + " cells are empty; their readings are left out");
    }
    if (!sheet.texts.isEmpty()) {
      sheet.notes.add(
          sheet.texts.values().stream().mapToInt(List::size).sum()
              + " lines among the rows hold no readings");
    }
    dropIf(
        Channel.VOID_RATIO, all -> Arrays.stream(all).noneMatch(e -> e > 0), "it is not filled in");
    dropIf(
        Channel.SUCTION,
        all -> Arrays.stream(all).anyMatch(s -> s < 0),
        "a suction is not negative");
    List.copyOf(values.keySet())
        .forEach(c -> dropIf(c, all -> Arrays.stream(all).allMatch(Double::isNaN), "it is empty"));
    checkUnnamed();
  }

  private void dropIf(Channel channel, Predicate<double[]> useless, String reason) {
    Column column = sheet.columns.get(channel);
    if (column != null && useless.test(column.values)) {
      sheet.drop(channel, reason);
    }
  }

  /**
   * A title or a "key, value" line between tests: its first cell is text, in a column of numbers.
   */
  private boolean isRemark() {
    List<String> cells = text.cells();
    String first = cells.get(0);
    boolean numeric =
        sheet.columns.entrySet().stream()
            .anyMatch(
                e ->
                    e.getValue().index == 0
                        && e.getKey().magnitude != Magnitude.LABEL
                        && e.getKey() != Channel.TIME);
    boolean worded =
        !first.isEmpty()
            && Character.isLetter(first.charAt(0))
            && !MISSING.matcher(first).matches();
    return (worded
            && numeric
            && (cells.size() < width
                || cells.stream().filter(DelimitedText::isNumber).count() < width - 1))
        || SUMMARY.matcher(first).matches()
        || text.isText();
  }

  private void remark() {
    if (text.repeatsHeader()) {
      sheet.restarts.add(sheet.rows);
      return;
    }
    List<String> cells = text.cells();
    textCells += cells.size();
    textLength += cells.stream().mapToInt(String::length).sum();
    if (textCells > MOST_TEXT_CELLS || textLength > MOST_TEXT) {
      throw new InputException(
          List.of(
              text.problem(
                  "the text among the rows exceeds %s cells or %s characters; remove the lines that hold no readings"
                      .formatted(MOST_TEXT_CELLS, MOST_TEXT))));
    }
    long headings =
        cells.stream()
            .map(cell -> Label.of(new Heading(cell, "")))
            .filter(label -> !label.unit().isEmpty() || Vocabulary.find(label.name()).isPresent())
            .count();
    if (headings > 1 && cells.size() >= width && !cells.get(0).startsWith("#")) {
      throw new InputException(
          List.of(
              text.problem(
                  "these names or units differ from those at the top; make them the same, or put this test in a file of its own")));
    }
    sheet.texts.computeIfAbsent(sheet.rows, any -> new ArrayList<>()).add(cells);
  }

  /** Sees from the first row whether the time is a clock's, and whether a column has no name. */
  private void begin() {
    List<String> cells = text.cells();
    Column time = sheet.columns.get(Channel.TIME);
    if (time != null
        && (time.index >= cells.size() || !DelimitedText.isNumber(cells.get(time.index)))) {
      sheet.drop(Channel.TIME, "it is not a number");
    }
    if (cells.size() == width + 1
        && !text.isPartedByCommas()
        && !sheet.columns.containsKey(Channel.TEST)) {
      sheet.take(Channel.TEST, new Column(width++, new Heading("", "")));
    }
  }

  /** A last column without a name may number the tests. Otherwise the names may be shifted. */
  private void checkUnnamed() {
    Column last = sheet.columns.get(Channel.TEST);
    if (last != null && last.index == text.headings().size()) {
      if (!last.texts.stream().allMatch(cell -> cell.matches("\\d{1,3}"))
          || 2 * Set.copyOf(last.texts).size() > sheet.rows) {
        throw new InputException(
            List.of(
                text.headerProblem(
                    "%s names for %s columns; name each column".formatted(width - 1, width))));
      }
      last.reasons.add("it has no name, and counts like one");
    }
  }

  private void cell(Channel channel, Column column) {
    String cell = column.index < text.cells().size() ? text.cells().get(column.index) : "";
    if (channel.magnitude == Magnitude.LABEL) {
      // A label that is written once holds until the next.
      String before = column.texts.isEmpty() ? "" : column.texts.get(column.texts.size() - 1);
      column.texts.add(cell.isEmpty() || cell.equals(before) ? before : cell);
      return;
    }
    boolean missing =
        (cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1)))
            && MISSING.matcher(cell).matches();
    double value = missing ? Double.NaN : text.number(column.index, PLAIN);

    emptyCells += missing ? 1 : 0;
    column.percentCells += cell.endsWith("%") ? 1 : 0;
    column.plainCells += !cell.endsWith("%") && Math.abs(value) > 0 ? 1 : 0;
    values.computeIfAbsent(channel, any -> DoubleStream.builder()).add(value);
  }
}
