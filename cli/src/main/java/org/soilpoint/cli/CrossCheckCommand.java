package org.soilpoint.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cli.report.Report;
import org.soilpoint.cli.report.RunPlots;
import org.soilpoint.cli.report.ThinnedRows;
import org.soilpoint.cube.run.CrossCheck;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Stop;
import org.soilpoint.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cross-check",
    header = "Compare the point with the finite-element cube.",
    description =
        "Runs both solvers on the same steps, and prints the largest gap in each quantity, relative"
            + " to the run's largest stress or strain. Exits with 1 if a gap is above the tolerance,"
            + " or if the run stops early.",
    footer = {"", "Example:", "  soilpoint cross-check sand.toml --tolerance 1e-8"})
final class CrossCheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "The case file; its [fe] table sets up the cube.")
  Path file = Path.of("");

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The largest gap that passes (default: 1e-6).")
  double tolerance = 1e-6;

  @Option(names = "--json", description = "Print JSON in place of a table.")
  boolean json;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a report with both curves.")
  @Nullable Path html;

  private final Terminal terminal;

  CrossCheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return compare(UnaryOperator.identity());
  }

  /** Runs the command, with the cube on a case made from the point's. */
  int compare(UnaryOperator<Case> forCube) throws IOException {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new InputException("--tolerance", Words.number(tolerance) + ", expected a number > 0");
    }
    CubeFile source = CubeFile.read(terminal.directory().resolve(file));
    var names = new Outputs.Names();
    names.html = html;
    return Outputs.open(
        terminal, names, source.contents().inputs(), outputs -> compare(source, forCube, outputs));
  }

  private int compare(CubeFile source, UnaryOperator<Case> forCube, Outputs outputs)
      throws IOException {
    Case test = source.contents().test();
    source.contents().warnings().forEach(terminal::warning);
    var atPoint = new ThinnedRows(2);
    var inCube = new ThinnedRows(2);
    CrossCheck check =
        CrossCheck.of(
            test,
            forCube.apply(test),
            source.checkedSettings(),
            (pointRow, cubeRow) -> {
              if (outputs.wantsReport()) {
                atPoint.accept(pointRow);
                inCube.accept(cubeRow);
              }
            });
    outputs.commitTable();
    if (outputs.wantsReport()) {
      var report = new Report(source.contents(), table(check));
      check.cube().outcome().stop().ifPresent(stop -> report.alert(stop.message()));
      if (check.largestGap() > tolerance) {
        report.alert("The solvers differ by more than the tolerance.");
      }
      Map<String, ThinnedRows> runs = new LinkedHashMap<>();
      runs.put("Point", atPoint);
      runs.put("Cube", inCube);
      new RunPlots(test, report).draw(runs);
      outputs.commit(report);
    }
    Outcome cube = check.cube().outcome();
    cube.warnings().forEach(terminal::warning);
    if (cube.work().cuts() > 0) {
      terminal.warning("the cube cut some steps, so the two did not take quite the same ones");
    }
    if (json) {
      terminal.printJson(toJson(check));
    } else {
      outputs.announce(Summary.heading(test) + table(check), check.rows());
    }
    String who = cube.stop().equals(check.point().stop()) ? "both solvers: " : "the cube: ";
    cube.stop().ifPresent(stop -> terminal.error(who + stop.message()));
    return check.passes(tolerance) ? Main.DONE : Main.FAILED;
  }

  private String table(CrossCheck check) {
    var head = new Grid("").add("Point", Summary.describe(check.point().work()));
    Summary.describe(check.cube(), head);
    head.add("", Summary.describe(check.cube().outcome().work()));
    var gaps = new Grid("  ").add("quantity", "largest gap", "at (s)", "");
    for (CrossCheck.Gap gap : check.gaps()) {
      gaps.add(
          gap.quantity(),
          Words.number(gap.relative(), 2),
          gap.relative() == 0 ? "" : Words.number(gap.time(), 6),
          gap.relative() <= tolerance ? "" : "FAILED");
    }
    return "%s\n%s\nThe solvers %s over %s rows%s: the largest gap is %s, and the tolerance %s.\n"
        .formatted(
            head,
            gaps,
            check.largestGap() <= tolerance ? "agree" : "DIFFER",
            check.rows(),
            check.cube().outcome().completed() ? "" : ", up to where the run stopped",
            Words.number(check.largestGap(), 2),
            Words.number(tolerance));
  }

  private Map<String, @Nullable Object> toJson(CrossCheck check) {
    Map<String, Double> gaps = new LinkedHashMap<>();
    check.gaps().forEach(gap -> gaps.put(gap.quantity(), gap.relative()));
    Map<String, @Nullable Object> top = new LinkedHashMap<>();
    top.put("passed", check.passes(tolerance));
    top.put("tolerance", tolerance);
    top.put("largest_gap", check.largestGap());
    top.put("gaps", gaps);
    top.put("rows", check.rows());
    top.put("inhomogeneity", check.cube().spread());
    top.put("stopped", check.cube().outcome().stop().map(Stop::message).orElse(null));
    return top;
  }
}
