package org.soilpoint.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cli.report.Report;
import org.soilpoint.cli.report.RunPlots;
import org.soilpoint.cli.report.ThinnedRows;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.cube.run.CubeReport;
import org.soilpoint.cube.run.CubeRun;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.Driver;
import org.soilpoint.point.ResultFile;
import org.soilpoint.point.casefile.CaseReader;
import org.soilpoint.reference.SolverKind;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    header = "Simulate a case file.",
    description =
        "Writes the result table as CSV and a report with its plots as HTML, and prints a summary. A"
            + " run that stops early keeps its rows, says why, and exits with 1.",
    footer = {
      "",
      "Examples:",
      "  soilpoint run sand.toml    writes results/sand.csv and results/sand.html",
      "  soilpoint run sand.toml --solver fe --csv cube.csv",
      "  soilpoint run sand.toml --csv - | tail -n 1"
    })
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "The case file; 'soilpoint new' prints one.")
  Path file = Path.of("");

  @Mixin Outputs.Names names = new Outputs.Names();

  @Option(
      names = "--solver",
      paramLabel = "point|fe",
      description = "The material point (default), or the finite-element cube.")
  SolverKind solver = SolverKind.POINT;

  private final Terminal terminal;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    CubeFile caseFile = CubeFile.read(terminal.directory().resolve(file));
    CaseReader.Contents source = caseFile.contents();
    CubeSettings cube = solver == SolverKind.FE ? caseFile.checkedSettings() : null;
    return Outputs.open(
        terminal, names.orBoth(file, ""), source.inputs(), outputs -> run(source, cube, outputs));
  }

  private int run(CaseReader.Contents source, @Nullable CubeSettings cube, Outputs outputs)
      throws IOException {
    Case test = source.test();
    source.warnings().forEach(terminal::warning);
    var summary = new Summary(source.plan());
    var thinned = new ThinnedRows(1);
    Consumer<Row> rows = outputs.wantsReport() ? summary.andThen(thinned) : summary;
    Outcome outcome;
    try (ResultFile table =
        outputs.table().map(stream -> ResultFile.to(stream, test.stressUnit())).orElse(null)) {
      outcome = solve(test, cube, table == null ? rows : table.andThen(rows), summary);
      if (table != null) {
        table.commit();
      }
    }
    outputs.commitTable();

    outcome.warnings().forEach(terminal::warning);
    List<Object> warnings = new ArrayList<>(source.warnings());
    warnings.addAll(outcome.warnings());
    if (outputs.wantsReport()) {
      var report = new Report(source, summary.text(outcome, warnings));
      outcome.stop().ifPresent(stop -> report.alert(stop.message()));
      new RunPlots(test, report).draw(Map.of(cube == null ? "Point" : "Cube", thinned));
      outputs.commit(report);
    }
    String text = summary.text(outcome, outputs.isPiped() ? List.of() : warnings);
    outputs.announce(Summary.heading(test) + text, summary.rows());
    outcome.stop().ifPresent(stop -> terminal.error(stop.message()));
    return outcome.completed() ? Main.DONE : Main.FAILED;
  }

  private static Outcome solve(
      Case test, @Nullable CubeSettings cube, Consumer<Row> rows, Summary summary) {
    if (cube == null) {
      return new Driver().run(test, rows);
    }
    CubeReport report = CubeRun.of(test, cube, now -> rows.accept(now.average()));
    summary.add(report);
    return report.outcome();
  }
}
