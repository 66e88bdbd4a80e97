package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.soilpoint.calibration.Comparison;
import org.soilpoint.calibration.Fit;
import org.soilpoint.calibration.file.FitFile;
import org.soilpoint.cli.report.FitPlots;
import org.soilpoint.cli.report.Report;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Parameter;
import org.soilpoint.point.text.OutputFile;
import org.soilpoint.point.text.TableUnits;
import org.soilpoint.wording.Words;

/** The three files of a calibration. They are all written before any replaces an earlier one. */
final class FitFiles {
  private final FitFile source;
  private final Path folder;
  private final List<Path> paths;

  /** Checks, before the work, that they can be written. */
  FitFiles(Terminal terminal, Path folder, FitFile source) throws IOException {
    this.source = source;
    this.folder = folder;
    paths =
        Stream.of("material.toml", "curves.csv", "report.html")
            .map(name -> terminal.directory().resolve(folder).resolve(name))
            .toList();
    for (Path path : paths) {
      Outputs.create(
              terminal,
              folder.resolve(path.getFileName()),
              "--out",
              new ArrayList<>(source.inputs()))
          .close();
    }
  }

  void write(Fit fit, String summary) {
    try (var material = OutputFile.create(paths.get(0));
        var curves = OutputFile.create(paths.get(1));
        var page = OutputFile.create(paths.get(2))) {
      material.stream().write(material(fit).getBytes(UTF_8));
      writeCurves(fit, curves.stream());
      var report = new Report(source.inputs().get(0), source.title(), source.stressUnit(), summary);
      fit.warnings().forEach(report::alert);
      new FitPlots(fit, report).draw();
      report.write(page.stream());
      material.commit();
      curves.commit();
      page.commit();
    } catch (IOException e) {
      throw Terminal.cannotWrite(folder, e);
    }
  }

  private String material(Fit fit) {
    Declaration law = fit.material().declaration();
    var text =
        new StringBuilder(
            "# Fitted by soilpoint calibrate, with a misfit of "
                + Words.number(fit.misfit(), 4)
                + ".\n");
    fit.warnings()
        .forEach(
            warning ->
                text.append("# Warning: ")
                    .append(warning.replaceAll("\\p{Cntrl}", " "))
                    .append('\n'));
    text.append("[material]\nlaw = \"").append(law.id()).append("\"\n");
    for (Parameter parameter : law.parameters()) {
      Double value = fit.material().values().get(parameter.name());
      if (value != null) {
        text.append(line(parameter.name(), value, parameter.dimension()));
      }
    }
    String state =
        fit.estimates().stream()
            .filter(e -> e.isInitialState() && e.name().matches("\\w+"))
            .map(e -> line(e.name(), e.value(), e.dimension()))
            .collect(joining());
    return text + (state.isEmpty() ? "" : "\n[initial.state]\n" + state);
  }

  private static String line(String name, double value, Dimension dimension) {
    return Quantities.entry(name, value, dimension, 10) + "\n";
  }

  /** One row for each reading; a quantity that a test lacks is empty. */
  private void writeCurves(Fit fit, OutputStream stream) throws IOException {
    var units = new TableUnits(source.stressUnit());
    List<Map<String, List<Double>>> tables = new ArrayList<>();
    Map<String, Dimension> columns = new LinkedHashMap<>();
    fit.comparisons().forEach(test -> columns.put(test.driver().name(), test.driver().dimension()));
    for (Comparison test : fit.comparisons()) {
      Map<String, List<Double>> table =
          new HashMap<>(Map.of(test.driver().name(), test.driver().measured()));
      for (Comparison.Curve curve : test.curves()) {
        table.put(curve.name() + "_measured", curve.measured());
        table.put(curve.name() + "_model", curve.model());
        Stream.of("_measured", "_model")
            .forEach(suffix -> columns.put(curve.name() + suffix, curve.dimension()));
      }
      tables.add(table);
    }
    var csv = new Csv(stream);
    List<String> header = new ArrayList<>(List.of("test", "role"));
    columns.forEach((name, dimension) -> header.add(units.heading(name, dimension)));
    csv.header(header);
    for (int t = 0; t < tables.size(); t++) {
      Comparison test = fit.comparisons().get(t);
      for (int row = 0; row < test.driver().measured().size(); row++) {
        csv.text(test.measurement().name()).text(FitSummary.role(test));
        for (var column : columns.entrySet()) {
          List<Double> values = tables.get(t).get(column.getKey());
          csv.number(
              values == null ? Double.NaN : values.get(row) / units.divisor(column.getValue()));
        }
        csv.endRow();
      }
    }
    csv.flush();
  }
}
