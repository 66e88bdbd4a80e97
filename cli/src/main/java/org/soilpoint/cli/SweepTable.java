package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.soilpoint.point.text.TableUnits;
import org.soilpoint.sweep.Axis;
import org.soilpoint.sweep.Measure;
import org.soilpoint.sweep.Sweep;
import org.soilpoint.sweep.Trial;
import org.soilpoint.wording.Words;

/** Streams a sweep's trials as CSV. */
final class SweepTable implements Consumer<Trial> {
  private final CSVPrinter csv;
  private final List<Measure> measures;
  private final TableUnits units;

  SweepTable(Sweep sweep, OutputStream out) throws IOException {
    var format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    csv = new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), format);
    measures = sweep.measures();
    units = new TableUnits(sweep.base().test().stressUnit());
    List<String> header = new ArrayList<>(List.of("run"));
    for (Axis axis : sweep.axes()) {
      header.add(asText(axis.name() + (axis.unit().isEmpty() ? "" : " [" + axis.unit() + "]")));
    }
    for (Measure measure : measures) {
      header.add(units.heading(measure.key(), measure.dimension()));
    }
    header.addAll(List.of("status", "reason"));
    csv.printRecord(header);
  }

  @Override
  public void accept(Trial trial) {
    List<String> cells = new ArrayList<>(List.of(String.valueOf(trial.number())));
    trial.values().forEach(value -> cells.add(number(value)));
    for (Measure measure : measures) {
      Double value = trial.measures().get(measure);
      cells.add(value == null ? "" : number(value / units.divisor(measure.dimension())));
    }
    cells.add(Words.of(trial.ending()));
    cells.add(asText(trial.reason()));
    try {
      csv.printRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void flush() throws IOException {
    csv.flush();
  }

  /** Keeps a spreadsheet from taking text for a formula. */
  static String asText(String cell) {
    return cell.matches("(?s)\\s*[-+=@].*") ? "'" + cell : cell;
  }

  private static String number(double value) {
    return NumberOutput.toString(value + 0.0, true);
  }
}
