package org.soilpoint.point;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.point.text.OutputFile;
import org.soilpoint.point.text.TableUnits;
import org.soilpoint.point.text.TextFile;
import org.soilpoint.result.Column;
import org.soilpoint.result.Row;

/**
 * Writes the rows of one run as CSV, in constant memory and with every digit. Its methods throw
 * {@link UncheckedIOException} if the output fails.
 *
 * <pre>{@code
 * try (var csv = ResultFile.create(Path.of("test.csv"), test.stressUnit())) {
 *   solver.run(test, csv);
 *   csv.commit();
 * }
 * }</pre>
 */
public final class ResultFile implements Consumer<Row>, AutoCloseable {
  private static final int BUFFER = 1 << 15;

  private final String name;
  private final OutputStream stream;
  private final @Nullable OutputFile file;
  private final TableUnits units;
  private final StringBuilder text = new StringBuilder();
  private Cell @Nullable [] cells;
  private boolean ended;

  private ResultFile(String name, OutputStream stream, @Nullable OutputFile file, StressUnit unit) {
    this.name = name;
    this.stream = stream;
    this.file = file;
    this.units = new TableUnits(unit);
  }

  /**
   * Begins a file, and makes the folders that lead to it. It appears on {@link #commit}; until then
   * any earlier file is unharmed. A device or a pipe is written directly.
   *
   * @param unit the unit of the stresses, which their names carry unless it is Pa
   */
  public static ResultFile create(Path file, StressUnit unit) {
    try {
      OutputFile output = OutputFile.create(file);
      return new ResultFile(file.toString(), output.stream(), output, unit);
    } catch (IOException e) {
      throw failure(file.toString(), e);
    }
  }

  /** Writes to a stream, which {@link #commit} flushes and nothing here closes. */
  public static ResultFile to(OutputStream stream, StressUnit unit) {
    return new ResultFile("the results", stream, null, unit);
  }

  /** Writes a row; before the first, the header. */
  @Override
  public void accept(Row row) {
    requireOpen();
    if (cells == null) {
      cells = begin(row.columns());
    }
    for (int i = 0; i < cells.length; i++) {
      cells[i].append(row.get(i), text);
      text.append(i + 1 < cells.length ? ',' : '\n');
    }
    if (text.length() >= BUFFER) {
      write();
    }
  }

  /** Ends the table and puts the file in place. */
  public void commit() {
    requireOpen();
    write();
    ended = true;
    try {
      stream.flush();
      if (file != null) {
        file.commit();
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() {
    ended = true;
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  private Cell[] begin(List<Column> columns) {
    Object[] names =
        columns.stream().map(column -> units.heading(column.name(), column.dimension())).toArray();
    text.append(CSVFormat.DEFAULT.format(names)).append('\n');
    return columns.stream().map(column -> new Cell(column, units)).toArray(Cell[]::new);
  }

  private void write() {
    try {
      stream.write(text.toString().getBytes(UTF_8));
      text.setLength(0);
      if (stream instanceof PrintStream quiet && quiet.checkError()) {
        throw new IOException("the output is closed or full");
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  private void requireOpen() {
    if (ended) {
      throw new IllegalStateException("the table has been committed or closed");
    }
  }

  private static UncheckedIOException failure(String name, IOException e) {
    return new UncheckedIOException("cannot write " + name + ": " + TextFile.reason(e), e);
  }

  /** Spells the numbers of one column. Many stay the same from row to row, so it keeps the last. */
  private static final class Cell {
    private final boolean discrete;
    private final double divisor;
    private double last;
    private String digits = "0.0";

    Cell(Column column, TableUnits units) {
      discrete = column.discrete();
      divisor = units.divisor(column.dimension());
    }

    void append(double value, StringBuilder text) {
      if (discrete && value == (double) (long) value) {
        text.append((long) value);
        return;
      }
      if (value != last) {
        last = value;
        digits = NumberOutput.toString(value / divisor + 0.0, true); // Adding 0 turns -0 into 0.
      }
      text.append(digits);
    }
  }
}
