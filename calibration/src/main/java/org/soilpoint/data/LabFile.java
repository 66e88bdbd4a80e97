package org.soilpoint.data;

import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.point.text.DelimitedText;
import org.soilpoint.point.text.TextFile;
import org.soilpoint.wording.Words;

/** A laboratory file: text or a workbook, with one test or several. */
public final class LabFile {
  /**
   * How one table was read.
   *
   * @param sheet its name in a workbook; otherwise empty
   * @param unused the headings of the other columns
   */
  public record Layout(
      String sheet, int rows, List<Meaning> columns, List<String> unused, List<String> notes) {}

  /**
   * What a column was taken to be.
   *
   * @param number its place, from 1
   * @param unit empty if it is not settled
   */
  public record Meaning(
      int number, String heading, Channel channel, String unit, List<String> reasons) {}

  /** So many lines are kept of a sheet without readings. */
  private static final int MOST_REMARKS = 1000;

  private static final int MOST_NAMED = 12;

  private final Path file;
  private final Hints hints;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<LabTest> tests = new ArrayList<>();
  private final List<Problem> questions = new ArrayList<>();

  /** The lines of a workbook's sheets that hold no readings. */
  private final List<List<String>> remarks = new ArrayList<>();

  /**
   * Reads a file. What it leaves open is in {@link #questions}.
   *
   * @throws InputException if it is unreadable or malformed
   */
  public LabFile(Path file, Hints hints) {
    this.file = file;
    this.hints = hints;
    try {
      if (Workbook.isOne(file)) {
        Workbook.sheets(file).forEach(this::readSheet);
      } else {
        try (BufferedReader reader = TextFile.open(file)) {
          readTable("", DelimitedText.of(file.toString(), reader));
        }
      }
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot read the file: " + TextFile.reason(e));
    }
    findTests();
  }

  public List<Layout> layouts() {
    return sheets.stream().filter(this::isChosen).map(LabFile::layout).toList();
  }

  /** Returns the tests; none while a unit or a column is in question. */
  public List<LabTest> tests() {
    return tests;
  }

  /** Returns what the user must settle, each with the way to do so. */
  public List<Problem> questions() {
    return questions.stream().distinct().toList();
  }

  private void readSheet(String name, String text) {
    String subject = file + "[" + name + "]";
    try {
      if (holdsReadings(subject, text)) {
        readTable(name, DelimitedText.of(subject, new BufferedReader(new StringReader(text))));
      } else {
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(MOST_REMARKS)
            .forEach(line -> remarks.add(List.of(line.split("\t", -1))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean holdsReadings(String subject, String text) throws IOException {
    try (var table = DelimitedText.of(subject, new BufferedReader(new StringReader(text)))) {
      return new Sheet("", table, hints, new ArrayList<>())
              .columns.keySet().stream().filter(Channel::isReading).count()
          > 1;
    } catch (InputException e) {
      return false;
    }
  }

  private void readTable(String name, DelimitedText text) throws IOException {
    boolean chosen = hints.sheet == null || hints.sheet.equalsIgnoreCase(name);
    var sheet = new Sheet(name, text, hints, chosen ? questions : new ArrayList<>());
    sheets.add(sheet);
    if (chosen) {
      new SheetRows(sheet, text).read();
      Units.settle(sheet, hints);
      if (sheet.columns.keySet().stream().filter(c -> c.magnitude != Magnitude.LABEL).count() < 2) {
        askForColumn(sheet);
      }
      List<String> ignored = Remarks.unused(sheet.preamble).stream().limit(MOST_NAMED).toList();
      if (!ignored.isEmpty()) {
        sheet.notes.add(
            "not used above the table, for an unknown name or a missing unit: "
                + String.join(", ", ignored));
      }
    }
  }

  /** The example is the likeliest channel, in the first column whose unit suits it. */
  private void askForColumn(Sheet sheet) {
    boolean compression =
        hints.test == Measurement.Kind.OEDOMETER
            || sheet.columns.containsKey(Channel.DISPLACEMENT)
            || sheet.columns.containsKey(Channel.VOID_RATIO);
    Channel wanted =
        compression
            ? Channel.VERTICAL_STRESS
            : sheet.columns.containsKey(Channel.EPS_A) ? Channel.Q : Channel.EPS_A;
    int index =
        Stream.concat(
                sheet.unused.stream()
                    .filter(c -> wanted.magnitude.size(c.label.unit()).isPresent()),
                sheet.unused.stream())
            .mapToInt(column -> column.index)
            .findFirst()
            .orElse(0);
    String names =
        sheet.unused.stream().limit(MOST_NAMED).map(Column::toString).collect(joining(", "));
    sheet.questions.ask(
        "too few columns are known by name" + (names.isEmpty() ? "" : "; unknown: " + names),
        "columns",
        wanted.key(),
        String.valueOf(index + 1));
  }

  private boolean isChosen(Sheet sheet) {
    return hints.sheet == null || hints.sheet.equalsIgnoreCase(sheet.name);
  }

  private void findTests() {
    var ask = new Questions(file.toString(), questions);
    if (sheets.isEmpty()) {
      ask.ask("no sheet has a table with names that are known", "columns", "eps_a", "1");
    } else if (sheets.stream().noneMatch(this::isChosen)) {
      String names =
          Words.list(sheets.stream().map(sheet -> "'" + sheet.name + "'").toList(), "and");
      questions.add(
          new Problem(
              file.toString(),
              sheets.get(0).name.isEmpty()
                  ? "it is not a workbook; remove 'sheet'"
                  : "no sheet of readings is named '" + hints.sheet + "'; it has " + names));
    }
    if (!questions.isEmpty()) {
      return;
    }
    List<Map<Channel, Double>> starts = hints.initialFile().map(LabFile::rowsOf).orElse(List.of());
    for (Sheet sheet : sheets.stream().filter(this::isChosen).toList()) {
      List<Recording> parts = Parts.tests(sheet, hints);
      int count = parts.size() > 1 ? parts.size() : sheets.size();
      if (starts.size() > 1 && starts.size() != count) {
        throw new InputException(
            String.valueOf(hints.initialFile),
            "%s rows for the %s tests of %s; give one for each"
                .formatted(starts.size(), count, file.getFileName()));
      }
      for (int i = 0; i < parts.size(); i++) {
        int place = parts.size() > 1 ? i : sheets.indexOf(sheet);
        add(
            parts.get(i),
            place,
            count,
            starts.isEmpty() ? Map.of() : starts.get(starts.size() == 1 ? 0 : place));
      }
      if (hints.select != null && tests.isEmpty() && !parts.isEmpty()) {
        List<String> ids =
            parts.stream().limit(20).map(part -> part.id.isEmpty() ? "1" : part.id).toList();
        ask.ask(
            "there is no test " + hints.select + ", but " + Words.list(ids, "and"),
            "select",
            ids.get(0));
      }
    }
  }

  private void add(Recording test, int place, int count, Map<Channel, Double> start) {
    if (hints.select != null && !hints.select.equals(test.id.isEmpty() ? "1" : test.id)) {
      return;
    }
    Map<Channel, Double> above = Remarks.read(test.sheet.preamble, place, count);
    if (!test.id.isEmpty() && place > 0) {
      // Above the first of several tests, a stress or a void ratio is that test's alone.
      above.keySet().removeIf(Channel::isReading);
    }
    above.forEach(test.properties::putIfAbsent);
    Remarks.read(remarks, place, count).forEach(test.properties::putIfAbsent);
    test.consolidated.putAll(Remarks.readConsolidated(remarks, place, count));
    if (test.id.isEmpty() || place == 0) {
      test.consolidated.putAll(Remarks.readConsolidated(test.sheet.preamble, place, count));
    }
    test.consolidated.keySet().removeAll(start.keySet());
    test.properties.putAll(start);
    String name =
        Stream.of(String.valueOf(file.getFileName()), test.sheet.name, test.id)
            .filter(part -> !part.isEmpty())
            .collect(joining(" "));
    tests.add(new LabTest(name, test, hints));
  }

  /** Reads a table that has a row of properties for each test. */
  private static List<Map<Channel, Double>> rowsOf(Path file) {
    var table = new LabFile(file, new Hints());
    if (!table.questions.isEmpty()) {
      throw new InputException(
          file.toString(),
          "a file of initial states needs known names with their units; 'soilpoint data' shows what it lacks");
    }
    Sheet sheet = table.sheets.get(0);
    List<Map<Channel, Double>> rows = new ArrayList<>();
    for (int i = 0; i < sheet.rows; i++) {
      Map<Channel, Double> row = new EnumMap<>(Channel.class);
      for (var column : sheet.columns.entrySet()) {
        if (column.getKey().magnitude != Magnitude.LABEL
            && !Double.isNaN(column.getValue().values[i])) {
          row.put(column.getKey(), column.getValue().values[i]);
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private static Layout layout(Sheet sheet) {
    List<Meaning> meanings = new ArrayList<>();
    sheet.columns.forEach(
        (channel, c) ->
            meanings.add(new Meaning(c.index + 1, c.heading, channel, c.unit, c.reasons)));
    meanings.sort(Comparator.comparingInt(Meaning::number));
    return new Layout(
        sheet.name,
        sheet.rows,
        meanings,
        sheet.unused.stream().map(c -> c.heading).filter(h -> !h.isEmpty()).toList(),
        sheet.notes);
  }
}
