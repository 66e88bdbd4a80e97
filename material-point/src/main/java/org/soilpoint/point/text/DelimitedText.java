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
  private static final Unit PERCENT = Unit.of("%", Dimension.STRAIN);
  private static final Unit FRACTION = Unit.of("-", Dimension.STRAIN);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eEdD][-+]?\\d+)?");

  private final Path file;
  private final Layout layout;
  private final List<Heading> headings;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final DecimalMarks marks;
  private final List<Problem> errors = new ArrayList<>();
  private List<String> cells = List.of();
  private long line;

  private DelimitedText(Path file, BufferedReader reader) throws IOException {
    this.file = file;
    List<String> head = reader.lines().limit(HEAD).toList();
    String advice = "found no table; expected a line of column names, then rows of numbers";
    layout = Layout.find(head).orElseThrow(() -> new InputException(file + ":1", advice));
    headings = layout.headings(head, file.toString());
    marks = new DecimalMarks(layout.separator());
    String ahead = String.join("\n", head.subList(layout.units() + 1, head.size())) + "\n";
    var body = new PushbackReader(reader, ahead.length());
    body.unread(ahead.toCharArray());
    parser = layout.separator().format().parse(body);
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
      return new DelimitedText(file, reader);
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  public List<Heading> headings() {
    return headings;
  }

  /** Returns a problem at the line of the header. */
  public Problem headerProblem(String message) {
    return new Problem(file + ":" + (layout.header() + 1), message);
  }

  /**
   * Moves to the next row that is not blank; false if there is none.
   *
   * @throws InputException at the end, or after ten faults, if any row was wrong
   */
  public boolean next() throws IOException {
    while (errors.size() < MOST_ERRORS && advance()) {
      int least = layout.separator() == Separator.SPACES ? headings.size() : layout.width();
      if (cells.size() >= least && cells.size() <= headings.size()) {
        return true;
      } else if (!cells.isEmpty()) {
        boolean split = layout.separator() == Separator.COMMA && cells.size() > headings.size();
        errors.add(
            problem(
                "the row has %s values for %s columns; %s"
                    .formatted(
                        cells.size(),
                        headings.size(),
                        split
                            ? "with decimal commas, separate the columns by semicolons"
                            : "give one for each, or remove the row")));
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
    if (NUMBER.matcher(number).matches()) {
      marks.see(number, this);
      double value = actual.toSi(number.replace(',', '.').replace('d', 'e').replace('D', 'e'));
      if (Double.isFinite(value)) {
        return value;
      }
    }
    String fault = cell.isEmpty() ? "is empty" : "holds '" + cell + "'";
    String advice = cell.matches(".*\\d.*") ? " such as -1234.5" : "";
    error(column, fault + ", expected a finite number" + advice);
    return Double.NaN;
  }

  /** Notes a fault in a column of this row. The message follows the column's name. */
  public void error(int column, String message) {
    String name = headings.get(column).name();
    errors.add(problem("column " + (column + 1) + " (" + name + ") " + message));
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  Problem problem(String message) {
    return new Problem(file + ":" + line, message);
  }

  private boolean advance() throws IOException {
    try {
      if (!records.hasNext()) {
        return false;
      }
      cells = layout.separator().cells(records.next());
      if (!cells.isEmpty() && Layout.isComment(cells.get(0))) {
        cells = List.of();
      }
      line = layout.units() + 1 + parser.getCurrentLineNumber();
      return true;
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CSVException)) {
        throw new IOException(e.getMessage(), e);
      }
      line = Math.max(line, layout.units() + 1) + 1;
      errors.add(problem("a quote (\") is not closed, or stands inside a value"));
      return false;
    }
  }
}
