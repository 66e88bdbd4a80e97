package org.soilpoint.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.soilpoint.point.text.TableUnits;
import org.soilpoint.sweep.Axis;
import org.soilpoint.sweep.Measure;
import org.soilpoint.sweep.Sweep;
import org.soilpoint.sweep.Trial;
import org.soilpoint.wording.Words;

/** Streams a sweep's trials as CSV. */
final class SweepTable implements Consumer<Trial> {
  private final Csv csv;
  private final List<Measure> measures;
  private final TableUnits units;

  SweepTable(Sweep sweep, OutputStream out) throws IOException {
    csv = new Csv(out);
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
    csv.header(header);
  }

  @Override
  public void accept(Trial trial) {
    try {
      csv.text(String.valueOf(trial.number()));
      for (double value : trial.values()) {
        csv.number(value);
      }
      for (Measure measure : measures) {
        csv.number(
            trial.measures().getOrDefault(measure, Double.NaN)
                / units.divisor(measure.dimension()));
      }
      csv.text(Words.of(trial.ending())).text(asText(trial.reason())).endRow();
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
}
