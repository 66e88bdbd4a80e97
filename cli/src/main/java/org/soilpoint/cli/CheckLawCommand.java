package org.soilpoint.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.Driver;
import org.soilpoint.point.check.Finding;
import org.soilpoint.point.check.LawCheck;
import org.soilpoint.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check-law",
    header = "Check a law on your own parameters and path.",
    description =
        "Runs the case, then replays its strains through the law alone: tangent, rotation, units,"
            + " step refinement, admissible stress and repeatability. Exits with 1 if a check fails.",
    footer = {"", "Example:", "  soilpoint check-law sand.toml"})
final class CheckLawCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "The case file.")
  Path file = Path.of("");

  private final Terminal terminal;

  CheckLawCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    var source = CubeFile.read(terminal.directory().resolve(file)).contents();
    source.warnings().forEach(terminal::warning);
    return check(source.test());
  }

  int check(Case test) {
    var stop = new Driver().run(test, row -> {}).stop();
    stop.ifPresent(
        s -> terminal.warning("the path is checked only as far as it goes; " + s.message()));
    List<Finding> findings = LawCheck.of(test);
    var grid = new Grid("  ").add("check", "gap", "limit", "", "");
    for (Finding finding : findings) {
      boolean measured = Double.isFinite(finding.gap());
      grid.add(
          name(finding),
          measured ? Words.number(finding.gap(), 2) : "",
          measured ? Words.number(finding.limit(), 2) : "",
          finding.passed() ? "ok" : finding.failed() ? "FAILED" : "skipped",
          finding.detail());
    }
    List<String> failed =
        findings.stream().filter(Finding::failed).map(CheckLawCommand::name).toList();
    String verdict = failed.isEmpty() ? "No check failed." : "FAILED: " + String.join(", ", failed);
    terminal.print(test.material().declaration().id() + "\n" + grid + "\n" + verdict + "\n");
    return failed.isEmpty() ? Main.DONE : Main.FAILED;
  }

  private static String name(Finding finding) {
    return Words.of(finding.check());
  }
}
