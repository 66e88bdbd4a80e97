package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table whose cells may be text or empty. Its numbers are spelt as in result files. */
final class Csv {
  private final CSVPrinter printer;

  Csv(OutputStream out) throws IOException {
    var format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    printer = new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), format);
  }

  Csv text(String cell) throws IOException {
    printer.print(cell);
    return this;
  }

  /** NaN is an empty cell. */
  Csv number(double value) throws IOException {
    printer.print(Double.isNaN(value) ? null : NumberOutput.toString(value + 0.0, true));
    return this;
  }

  void endRow() throws IOException {
    printer.println();
  }

  void header(List<String> names) throws IOException {
    printer.printRecord(names);
  }

  void flush() throws IOException {
    printer.flush();
  }
}
