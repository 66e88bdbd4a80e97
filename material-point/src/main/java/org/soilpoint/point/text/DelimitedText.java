package org.soilpoint.point.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Dimension;

/**
 * A cursor over the rows of a table of numbers, as programs and spreadsheets write it. It finds the
 * encoding, the separator, the header and the units, and holds one row at a time. Faults in the
 * rows are collected, and thrown at the end with the subject {@code file:line}.
 */
public final class DelimitedText implements Closeable {
  /** The table must begin within so many lines. */
  private static final int HEAD = 200;

  private static final int MOST_ERRORS = 10;

  /** A row that runs on for so many characters has swallowed the lines after it. */
  private static final int MOST_IN_A_ROW = 1_000_000;

  private static final String OPEN_QUOTE = "a quote (\") is not closed, or stands inside a value";
  private static final Unit PERCENT = Unit.of("%", Dimension.STRAIN);
  private static final Unit FRACTION = Unit.of("-", Dimension.STRAIN);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eEdD][-+]?\\d+)?");

  private final String file;
  private final LimitedReader limited;
  private final Layout layout;
  private final List<String> above;
  private final List<Heading> headings;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final DecimalMarks marks;
  private final List<Problem> errors = new ArrayList<>();
  private List<String> cells = List.of();
  private int cellsWithBlanks;
  private long line;

  private DelimitedText(String file, BufferedReader text, boolean needsNames) throws IOException {
    this.file = file;
    limited = new LimitedReader(file, text);
    var reader = new BufferedReader(limited);
    List<String> head = reader.lines().limit(HEAD).toList();
    String advice = "found no table; expected a line of column names, then rows of numbers";
    layout =
        Layout.find(head)
            .or(() -> needsNames ? Optional.empty() : Layout.bare(head))
            .orElseThrow(() -> new InputException(file + ":1", advice));
    headings = layout.headings(head, file);
    above = head.subList(0, layout.units() + 1);
    marks = new DecimalMarks(layout.separator());
    String ahead = String.join("\n", head.subList(layout.units() + 1, head.size())) + "\n";
    var body = new PushbackReader(reader, ahead.length());
    body.unread(ahead.toCharArray());
    // The parser would skip blank lines unseen, and they would count towards the next row.
    parser = layout.separator().format().builder().setIgnoreEmptyLines(false).get().parse(body);
    records = parser.iterator();
  }

  /**
   * Opens a file, before its first row.
   *
   * @throws InputException if it holds no table
   */
  public static DelimitedText open(Path file) throws IOException {
    BufferedReader reader = TextFile.open(file);
    try {
      return new DelimitedText(file.toString(), reader, true);
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /** Opens a table whose columns need not have names, for {@link #nextLine}. */
  public static DelimitedText of(String name, BufferedReader reader) throws IOException {
    return new DelimitedText(name, reader, false);
  }

  /** Returns the cells of the lines above the names. */
  public List<List<String>> preamble() {
    return above.stream().limit(Math.max(0, layout.header())).map(this::split).toList();
  }

  /** Tells whether this line repeats the names or the units. */
  public boolean repeatsHeader() {
    return above.stream()
        .skip(Math.max(0, layout.header()))
        .map(layout.separator()::cells)
        .anyMatch(cells::equals);
  }

  /** Returns the cells of this line, up to the last that is not blank. */
  public List<String> cells() {
    return cells;
  }

  /** Returns the number of this line, from 1. */
  public long line() {
    return line;
  }

  /** Tells whether this line is a comment, or holds no number. */
  public boolean isText() {
    return Layout.isComment(cells.get(0)) || cells.stream().noneMatch(Layout::isNumber);
  }

  /** Tells whether a cell holds a number, or something close to one. */
  public static boolean isNumber(String cell) {
    return Layout.isNumber(cell);
  }

  /** Tells whether commas part the columns, so that an extra value may be a decimal part. */
  public boolean isPartedByCommas() {
    return layout.separator() == Separator.COMMA;
  }

  public List<Heading> headings() {
    return headings;
  }

  /** Returns a problem at the line of the header. */
  public Problem headerProblem(String message) {
    return new Problem(file + ":" + Math.max(1, layout.header() + 1), message);
  }

  /**
   * Moves to the next row that is not blank; false if there is none.
   *
   * @throws InputException at the end, or after ten faults, if any row was wrong
   */
  public boolean next() throws IOException {
    while (nextLine()) {
      if (!Layout.isComment(cells.get(0)) && hasWidth(headings.size())) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether this row has a cell for each column; if not, notes the fault. */
  public boolean hasWidth(int columns) {
    int least = layout.separator() == Separator.SPACES ? columns : layout.width();
    if (cellsWithBlanks >= least && cells.size() <= columns) {
      return true;
    }
    String advice =
        isPartedByCommas() && cells.size() > columns
            ? "with decimal commas, separate the columns by semicolons"
            : "give one for each, or remove the row";
    errors.add(
        problem(
            "the row has %s values for %s columns; %s".formatted(cells.size(), columns, advice)));
    return false;
  }

  /** As {@link #next}, but stops at any line that is not blank, whatever it holds. */
  public boolean nextLine() throws IOException {
    while (errors.size() < MOST_ERRORS && advance()) {
      if (!cells.isEmpty()) {
        return true;
      }
    }
    if (errors.size() >= MOST_ERRORS) {
      errors.add(problem("too many errors; the rest of the file was not read"));
    } else {
      marks.doubt().ifPresent(errors::add);
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return false;
  }

  /** Returns the number in a column of this row, in SI; or notes the fault, and returns NaN. */
  public double number(int column, Unit unit) {
    String cell = column < cells.size() ? cells.get(column) : "";
    String number = cell.replace('−', '-');
    Unit actual = unit;
    // A spreadsheet writes the sign into each cell that it shows as a percentage.
    if (number.endsWith("%") && (unit.equals(PERCENT) || unit.equals(FRACTION))) {
      number = number.substring(0, number.length() - 1).strip();
      actual = PERCENT;
    }
    if (Layout.isPlain(number) || NUMBER.matcher(number).matches()) {
      marks.see(number, this);
      double value = actual.toSi(number.replace(',', '.').replace('d', 'e').replace('D', 'e'));
      if (Math.abs(value) <= Quantity.LARGEST) {
        return value;
      }
      error(column, "holds '" + cell + "', too large for a reading; correct it");
      return Double.NaN;
    }
    String fault = cell.isEmpty() ? "is empty" : "holds '" + cell + "'";
    String advice = cell.matches(".*\\d.*") ? " such as -1234.5" : "";
    error(column, fault + ", expected a finite number" + advice);
    return Double.NaN;
  }

  /** Notes a fault in a column of this row. The message follows the column's name. */
  public void error(int column, String message) {
    String name = column < headings.size() ? headings.get(column).name() : "";
    errors.add(problem("column " + (column + 1) + " (" + name + ") " + message));
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  /** Returns a problem at this line. */
  public Problem problem(String message) {
    return new Problem(file + ":" + line, message);
  }

  private List<String> split(String text) {
    // Between spaces, a key and its value cannot be told from a sentence.
    return layout.separator() == Separator.SPACES
        ? Separator.TAB.cells(text)
        : layout.separator().cells(text);
  }

  private boolean advance() throws IOException {
    limited.allow(MOST_IN_A_ROW, Math.max(line, layout.units() + 1) + 1, OPEN_QUOTE);
    try {
      if (!records.hasNext()) {
        return false;
      }
      CSVRecord record = records.next();
      cells = layout.separator().cells(record);
      cellsWithBlanks = layout.separator() == Separator.SPACES ? cells.size() : record.size();

      line = layout.units() + 1 + parser.getCurrentLineNumber();
      return true;
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CSVException)) {
        throw new IOException(e.getMessage(), e);
      }
      line = Math.max(line, layout.units() + 1) + 1;
      errors.add(problem(OPEN_QUOTE));
      return false;
    }
  }
}
