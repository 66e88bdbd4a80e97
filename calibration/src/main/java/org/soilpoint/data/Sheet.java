package org.soilpoint.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.text.DelimitedText;
import org.soilpoint.point.text.Heading;
import org.soilpoint.point.text.Unit;
import org.soilpoint.wording.Words;

/** The recognised columns of one table, as they are written. */
final class Sheet {
  private static final int MOST_TEXT_CELLS = 100_000, MOST_TEXT = 5_000_000;

  /** Leaves room to convert and to square a reading without overflow. */
  private static final double LARGEST_READING = 1e50;

  private static final Unit PLAIN = Unit.of("-", Dimension.STRAIN);
  private static final Pattern MISSING =
      Pattern.compile("(?i)|-+|#?n/?[av]|n\\.a\\.?|nan|null|none");

  /** The first cell of a row that a spreadsheet computes from the others. */
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)(grand )?(total|sum|summe|somme|soma|suma|mean|average|mittelwert|moyenne|m[eé]dia|promedio|m[aáií][xn](imum|imo)?|peak)[.:]?");

  /** The sheet's name; empty for a text file. */
  final String name;

  final Questions questions;
  final Map<Channel, Column> columns = new EnumMap<>(Channel.class);
  final List<Column> unused = new ArrayList<>();
  final List<List<String>> preamble;

  /** The lines of text among the rows, by the row that follows them. */
  final NavigableMap<Integer, List<List<String>>> texts = new TreeMap<>();

  /** The rows that follow a repeated header. */
  final Set<Integer> restarts = new TreeSet<>();

  final List<String> notes = new ArrayList<>();
  int rows;

  /** Whether the table has the columns of our result or path files, which are in SI. */
  final boolean ours;

  private final Map<Channel, DoubleStream.Builder> values = new EnumMap<>(Channel.class);
  private int width;
  private int emptyCells;
  private int textCells, textLength;

  /** Reads the header. */
  Sheet(String name, DelimitedText text, Hints hints, List<Problem> open) {
    this.name = name;
    questions = new Questions(text.headerProblem("").subject(), open);
    preamble = text.preamble();
    width = text.headings().size();
    for (int i = 0; i < width; i++) {
      unused.add(new Column(i, text.headings().get(i)));
    }
    ours =
        unused.stream()
            .anyMatch(column -> column.label.name().matches("(eps|sig)_(xx|yy|zz|xy|xz|yz)"));
    hints.columns.forEach(this::takeNamed);
    recognise(hints);
  }

  /** Reads the rows. */
  void read(DelimitedText text) throws IOException {
    while (text.nextLine()) {
      if (isRemark(text)) {
        remark(text);
        continue;
      } else if (rows == 0) {
        begin(text);
      }
      if (text.hasWidth(width)) {
        columns.forEach((channel, column) -> cell(channel, column, text));
        rows++;
      }
    }
    values.forEach(
        (channel, all) -> requireNonNull(columns.get(channel)).values = all.build().toArray());
    if (emptyCells > 0) {
      notes.add(emptyCells + " cells are empty; their readings are left out");
    }
    if (!texts.isEmpty()) {
      notes.add(
          texts.values().stream().mapToInt(List::size).sum()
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
    checkUnnamed(text);
  }

  boolean hasOurNames() {
    return columns.entrySet().stream()
        .allMatch(e -> e.getKey().key().equals(e.getValue().label.name()));
  }

  /** Our names with stresses in Pa are what {@code data --csv} writes, so the rest is ours too. */
  boolean isInOurTerms() {
    return hasOurNames()
        && columns.values().stream()
            .anyMatch(column -> column.unit.equals("Pa") && column.label.unit().isEmpty());
  }

  /** Moves a column to those that are not used. */
  void drop(Channel channel, String reason) {
    Column column = columns.remove(channel);
    if (column != null) {
      notes.add(column + " is not used: " + reason);
    }
  }

  private void dropIf(Channel channel, Predicate<double[]> useless, String reason) {
    Column column = columns.get(channel);
    if (column != null && useless.test(column.values)) {
      drop(channel, reason);
    }
  }

  private void takeNamed(Channel channel, String wanted) {
    List<Column> found =
        unused.stream()
            .filter(
                c ->
                    Stream.of(c.heading, c.label.name(), String.valueOf(c.index + 1))
                            .anyMatch(wanted.strip()::equalsIgnoreCase)
                        || Heading.of(wanted).equals(Heading.of(c.heading)))
            .toList();
    if (found.size() == 1) {
      take(channel, found.get(0));
      found.get(0).reasons.add("as you said");
    } else if (!wanted.isEmpty()) {
      String advice =
          found.isEmpty()
              ? Words.suggestion(wanted, unused.stream().map(c -> c.heading).toList())
              : "give its number";
      questions.ask(
          "%s column is '%s' (%s)"
              .formatted(found.isEmpty() ? "no" : "more than one", wanted, advice),
          "columns",
          channel.key(),
          "1");
    }
  }

  private void recognise(Hints hints) {
    Map<Channel, TreeMap<Integer, List<Column>>> candidates = new EnumMap<>(Channel.class);
    for (Column column : unused) {
      Vocabulary.find(column.label.name())
          .map(match -> byUnit(match, column.label.unit()))
          .map(
              match ->
                  ours && column.label.name().equals(Channel.VERTICAL_STRESS.key())
                      ? new Vocabulary.Match(Channel.VERTICAL_STRESS, 0)
                      : match)
          .filter(match -> !hints.columns.containsKey(match.channel()))
          .ifPresent(
              match ->
                  candidates
                      .computeIfAbsent(match.channel(), any -> new TreeMap<>())
                      .computeIfAbsent(match.rank(), any -> new ArrayList<>())
                      .add(column));
    }
    candidates.forEach(
        (channel, ranked) -> {
          List<Column> best = ranked.firstEntry().getValue();
          take(channel, best.get(0));
          if (best.size() > 1) {
            questions.ask(
                Words.list(best, "and") + " may each be " + channel.key(),
                "columns",
                channel.key(),
                String.valueOf(best.get(0).index + 1));
          }
        });
  }

  /** Some names serve for a strain and for a length or volume; the unit tells which. */
  private static Vocabulary.Match byUnit(Vocabulary.Match match, String unit) {
    boolean strain = Magnitude.STRAIN.size(unit).isPresent();
    Channel channel =
        switch (match.channel()) {
          case DISPLACEMENT -> strain ? Channel.EPS_A : Channel.DISPLACEMENT;
          case VOLUME_CHANGE -> strain ? Channel.EPS_V : Channel.VOLUME_CHANGE;
          case EPS_A ->
              Magnitude.LENGTH.size(unit).isPresent() ? Channel.DISPLACEMENT : Channel.EPS_A;
          case FORCE ->
              Magnitude.STRESS.size(unit).isPresent()
                  ? Channel.TOTAL_VERTICAL_STRESS
                  : Channel.FORCE;
          default -> match.channel();
        };
    return channel == match.channel() ? match : new Vocabulary.Match(channel, Integer.MAX_VALUE);
  }

  private void take(Channel channel, Column column) {
    columns.put(channel, column);
    unused.remove(column);
  }

  /**
   * A title or a "key, value" line between tests: its first cell is text, in a column of numbers.
   */
  private boolean isRemark(DelimitedText text) {
    List<String> cells = text.cells();
    String first = cells.get(0);
    boolean numeric =
        columns.entrySet().stream()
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

  private void remark(DelimitedText text) {
    if (text.repeatsHeader()) {
      restarts.add(rows);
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
    texts.computeIfAbsent(rows, any -> new ArrayList<>()).add(cells);
  }

  /** Sees from the first row whether the time is a clock's, and whether a column has no name. */
  private void begin(DelimitedText text) {
    List<String> cells = text.cells();
    Column time = columns.get(Channel.TIME);
    if (time != null
        && (time.index >= cells.size() || !DelimitedText.isNumber(cells.get(time.index)))) {
      drop(Channel.TIME, "it is not a number");
    }
    if (cells.size() == width + 1
        && !text.isPartedByCommas()
        && !columns.containsKey(Channel.TEST)) {
      take(Channel.TEST, new Column(width++, new Heading("", "")));
    }
  }

  /** A last column without a name may number the tests. Otherwise the names may be shifted. */
  private void checkUnnamed(DelimitedText text) {
    Column last = columns.get(Channel.TEST);
    if (last != null && last.index == text.headings().size()) {
      if (!last.texts.stream().allMatch(cell -> cell.matches("\\d{1,3}"))
          || 2 * Set.copyOf(last.texts).size() > rows) {
        throw new InputException(
            List.of(
                text.headerProblem(
                    "%s names for %s columns; name each column".formatted(width - 1, width))));
      }
      last.reasons.add("it has no name, and counts like one");
    }
  }

  private void cell(Channel channel, Column column, DelimitedText text) {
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
    if (Math.abs(value) > LARGEST_READING) {
      text.error(
          column.index,
          "holds '" + cell + "', too large for a reading; correct it, or leave the cell empty");
    }
    emptyCells += missing ? 1 : 0;
    column.percentCells += cell.endsWith("%") ? 1 : 0;
    column.plainCells += !cell.endsWith("%") && Math.abs(value) > 0 ? 1 : 0;
    values.computeIfAbsent(channel, any -> DoubleStream.builder()).add(value);
  }
}
