package org.soilpoint.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilpoint.cli.report.Chart;
import org.soilpoint.cli.report.Report;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.lab.Envelope;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.Driver;
import org.soilpoint.point.casefile.CaseReader;
import org.soilpoint.point.text.Quantity;
import org.soilpoint.point.text.TableUnits;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import org.soilpoint.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "envelope",
    header = "Draw the response envelope about the state where a case ends.",
    description =
        "Runs the case, then applies a strain of one size in every triaxial direction, restoring the"
            + " state before each. End the case with 'until' to probe any state on the way.",
    footer = {"", "Example:", "  soilpoint envelope sand.toml --strain 0.01%%"})
final class EnvelopeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "The case file.")
  Path file = Path.of("");

  @Option(names = "--strain", paramLabel = "SIZE", description = "Of each probe (default: 1e-4).")
  String strain = "1e-4";

  @Option(names = "--directions", paramLabel = "N", description = "How many (default: 72).")
  int directions = 72;

  @Mixin Outputs.Names names = new Outputs.Names();

  private final Terminal terminal;

  EnvelopeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    double size = size();
    CaseReader.Contents source = CubeFile.read(terminal.directory().resolve(file)).contents();
    source.warnings().forEach(terminal::warning);
    Row[] last = new Row[1];
    Outcome outcome = new Driver().run(source.test(), row -> last[0] = row.copy());
    outcome.warnings().forEach(terminal::warning);
    if (!outcome.completed()) {
      terminal.error(outcome.stop().orElseThrow().message());
      return Main.FAILED;
    }
    List<Envelope.Probe> probes = Envelope.about(source.test(), last[0], size, directions);
    StressUnit unit = source.test().stressUnit();
    String summary =
        "%s probes of %s %% about p = %s, q = %s\n"
            .formatted(
                directions,
                Words.number(100 * size),
                unit.format(last[0].get("p")),
                unit.format(last[0].get("q")));
    return Outputs.open(
        terminal,
        names.orBoth(file, "-envelope"),
        source.inputs(),
        outputs -> write(source, probes, summary, outputs));
  }

  private double size() {
    try {
      return Quantity.parse(strain, Dimension.STRAIN, StressUnit.PA);
    } catch (IllegalArgumentException e) {
      throw new InputException("--strain", "'" + strain + "' " + e.getMessage());
    }
  }

  private static int write(
      CaseReader.Contents source, List<Envelope.Probe> probes, String summary, Outputs outputs)
      throws IOException {
    Case test = source.test();
    StressUnit unit = test.stressUnit();
    var csv = new Csv(outputs.table().orElse(OutputStream.nullOutputStream()));
    var units = new TableUnits(unit);
    csv.header(
        List.of(
            "angle",
            units.heading("isotropic", Dimension.STRESS),
            units.heading("deviatoric", Dimension.STRESS)));
    for (Envelope.Probe probe : probes) {
      csv.number(probe.angle())
          .number(probe.isotropic() / unit.pascals())
          .number(probe.deviatoric() / unit.pascals())
          .endRow();
    }
    csv.flush();
    outputs.commitTable();

    if (outputs.wantsReport()) {
      var report = new Report(source, summary);
      List<Envelope.Probe> closed = new ArrayList<>(probes);
      closed.add(probes.get(0));
      var chart =
          new Chart(
              "Response envelope",
              Chart.Axis.linear(report.label("Change of √3 p′", Dimension.STRESS)),
              Chart.Axis.linear(report.label("Change of √(2/3) q", Dimension.STRESS)));
      chart.add(
          "Probes",
          Chart.Style.MARKED,
          report.column(closed.stream().mapToDouble(Envelope.Probe::isotropic), Dimension.STRESS),
          report.column(closed.stream().mapToDouble(Envelope.Probe::deviatoric), Dimension.STRESS));
      report.add(chart);
      outputs.commit(report);
    }
    outputs.announce(Summary.heading(test) + summary, probes.size());
    return Main.DONE;
  }
}
