package org.soilpoint.point;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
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
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_CELL = 32;

  private final String name;
  private final OutputStream stream;
  private final @Nullable OutputFile file;
  private final TableUnits units;
  private byte[] buffer = new byte[0];
  private int length;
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
      length = cells[i].append(row.get(i), cells[Math.max(0, i - 1)], buffer, length);
      buffer[length++] = (byte) (i + 1 < cells.length ? ',' : '\n');
    }
    if (length >= BUFFER) {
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
    byte[] header = (CSVFormat.DEFAULT.format(names) + "\n").getBytes(UTF_8);
    length = header.length;
    buffer = Arrays.copyOf(header, length + BUFFER + LONGEST_CELL * names.length);
    return columns.stream().map(column -> new Cell(column, units)).toArray(Cell[]::new);
  }

  private void write() {
    try {
      stream.write(buffer, 0, length);
      length = 0;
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

  /** Spells the numbers of one column. Many equal the one above, or the one to the left. */
  private static final class Cell {
    private final boolean discrete;
    private final double divisor;
    private double last;
    private byte[] digits = {'0', '.', '0'};

    Cell(Column column, TableUnits units) {
      discrete = column.discrete();
      divisor = units.divisor(column.dimension());
    }

    /** Returns the position after the digits. */
    int append(double value, Cell left, byte[] text, int position) {
      if (discrete && value == (double) (long) value) {
        return NumberOutput.outputLong((long) value, text, position);
      }
      double shown = value / divisor + 0.0; // Adding 0 turns -0 into 0.
      if (shown != last) {
        digits =
            shown == left.last
                ? left.digits
                : NumberOutput.toString(shown, true).getBytes(ISO_8859_1);
        last = shown;
      }
      System.arraycopy(digits, 0, text, position, digits.length);
      return position + digits.length;
    }
  }
}
