package org.soilpoint.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.cube.run.CubeReport;
import org.soilpoint.cube.run.CubeRun;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.point.Driver;
import org.soilpoint.point.ResultFile;
import org.soilpoint.point.casefile.CaseReader;
import org.soilpoint.point.text.TextFile;
import org.soilpoint.reference.SolverKind;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    header = "Simulate a case file.",
    description =
        "Writes the result table as CSV, and prints a summary. A run that stops early keeps its"
            + " rows, says why, and exits with 1.",
    footer = {
      "",
      "Examples:",
      "  soilpoint run sand.toml                  writes results/sand.csv",
      "  soilpoint run sand.toml --solver fe --csv cube.csv",
      "  soilpoint run sand.toml --csv - | tail -n 1"
    })
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "The case file; 'soilpoint new' prints one.")
  Path file = Path.of("");

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description =
          "Where the table goes (default: results/<name of CASE>.csv). With '-' it goes to standard"
              + " output, and the summary to standard error.")
  @Nullable Path csv;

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
  public Integer call() throws IOException {
    CubeFile caseFile = CubeFile.read(terminal.directory().resolve(file));
    CaseReader.Contents source = caseFile.contents();
    Case test = source.test();
    CubeSettings cube = solver == SolverKind.FE ? caseFile.checkedSettings() : null;
    Path target = csv == null ? defaultTarget() : csv;
    boolean piped = target.toString().equals("-");
    String destination = piped ? Terminal.STANDARD_OUTPUT : target.toString();

    var summary = new Summary(test);
    Outcome outcome;
    try (ResultFile table =
        piped
            ? ResultFile.to(terminal.out(), test.stressUnit())
            : create(target, source.inputs(), test.stressUnit())) {
      source.warnings().forEach(terminal::warning);
      Consumer<Row> rows = table.andThen(summary);
      if (cube == null) {
        outcome = new Driver().run(test, rows);
      } else {
        CubeReport report = CubeRun.of(test, cube, now -> rows.accept(now.average()));
        summary.add(report);
        outcome = report.outcome();
      }
      table.commit();
    } catch (UncheckedIOException e) {
      IOException cause = requireNonNull(e.getCause());
      if (piped && Terminal.isClosedPipe(cause)) {
        return Main.DONE;
      }
      throw Terminal.cannotWrite(destination, cause);
    }

    outcome.warnings().forEach(terminal::warning);
    List<Object> warnings = new ArrayList<>(source.warnings());
    warnings.addAll(outcome.warnings());
    if (piped) {
      terminal.err().print(summary.text(outcome, List.of(), destination));
    } else {
      terminal.print(summary.text(outcome, warnings, destination));
    }
    outcome.stop().ifPresent(stop -> terminal.error(stop.message()));
    return outcome.completed() ? Main.DONE : Main.FAILED;
  }

  private Path defaultTarget() {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return Path.of("results", name + ".csv");
  }

  private ResultFile create(Path target, List<Path> inputs, StressUnit unit) throws IOException {
    Path path = terminal.directory().resolve(target);
    for (Path input : inputs) {
      if (Files.isRegularFile(path) && Files.isSameFile(path, input)) {
        throw new InputException(
            target.toString(), "the output would replace an input; give --csv another name");
      }
    }
    try {
      return ResultFile.create(path, unit);
    } catch (UncheckedIOException e) {
      String reason = TextFile.reason(requireNonNull(e.getCause()));
      throw new InputException(
          target.toString(), "cannot write this file: " + reason + "; give --csv another path");
    }
  }
}
