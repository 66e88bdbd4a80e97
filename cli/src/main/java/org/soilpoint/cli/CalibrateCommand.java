package org.soilpoint.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilpoint.calibration.Fit;
import org.soilpoint.calibration.file.FitFile;
import org.soilpoint.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    header = "Fit a law to laboratory tests.",
    description =
        "Writes material.toml, curves.csv and report.html. Ctrl-C keeps the best values so far.",
    footer = {
      "",
      "Examples:",
      "  soilpoint calibrate sand-fit.toml",
      "  soilpoint calibrate sand-fit.toml --cross-validate --json"
    })
final class CalibrateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FIT", description = "A fit file.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/ and the fit file's name.")
  @Nullable Path out;

  @Option(names = "--json", description = "Print the result as JSON, in SI and degrees.")
  boolean json;

  @Option(
      names = "--cross-validate",
      description = "Also leave each test out in turn, and predict it from the others.")
  boolean crossValidate;

  private final Terminal terminal;

  CalibrateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    FitFile source = FitFile.read(terminal.directory().resolve(file));
    source.warnings().forEach(terminal::warning);
    Path folder = out != null ? out : Path.of("results", Outputs.stem(file));
    var files = new FitFiles(terminal, folder, source);
    try (var watch = new FitWatch(terminal)) {
      Fit fit;
      List<Fit> folds;
      try {
        fit = source.calibration().run(watch);
        folds =
            crossValidate && !fit.interrupted()
                ? source.calibration().crossValidate(watch)
                : List.of();
      } catch (InputException e) {
        throw new InputException(e.problems().stream().map(source::locate).toList());
      }
      watch.hideBar();
      var summary = new FitSummary(source, fit, folds);
      files.write(fit, summary.text());
      fit.warnings().forEach(terminal::warning);
      if (json) {
        terminal.printJson(summary.json());
      } else {
        terminal.print(
            summary.text()
                + "\nWrote material.toml, curves.csv and report.html in "
                + folder
                + "\n");
      }
      return watch.isInterrupted() ? Main.FAILED : Main.DONE;
    }
  }
}
