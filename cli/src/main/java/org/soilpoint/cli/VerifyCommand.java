package org.soilpoint.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilpoint.input.InputException;
import org.soilpoint.reference.Catalogue;
import org.soilpoint.reference.Check;
import org.soilpoint.reference.Expected;
import org.soilpoint.reference.PublishedTest;
import org.soilpoint.reference.Verification;
import org.soilpoint.result.Stop;
import org.soilpoint.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    header = "Run the published tests.",
    description =
        "Prints the reference, the computed value, the gap and the tolerance of every value, and"
            + " exits with 1 if any is missed.",
    footer = {"", "Examples:", "  soilpoint verify", "  soilpoint verify WTNV142-A SSNV232 --json"})
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "ID",
      description = "A test (WTNV142) or one of its models (WTNV142-A). Default: all.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON in place of tables.")
  boolean json;

  private final Terminal terminal;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    for (String id : ids) {
      if (id.endsWith(".toml")) {
        throw new InputException(
            id,
            "verify runs the published tests; to check a case, try 'soilpoint cross-check "
                + id
                + "'");
      }
    }
    return report(Catalogue.builtIn().select(ids));
  }

  int report(List<PublishedTest> tests) throws IOException {
    List<Verification> runs = tests.stream().flatMap(t -> Verification.of(t).stream()).toList();
    boolean passed = runs.stream().allMatch(Verification::passed);
    if (json) {
      Map<String, Object> top = new LinkedHashMap<>();
      top.put("passed", passed);
      top.put("runs", runs.stream().map(VerifyCommand::toJson).toList());
      terminal.printJson(top);
    } else {
      terminal.print(tables(tests, runs));
    }
    return passed ? Main.DONE : Main.FAILED;
  }

  private static String tables(List<PublishedTest> tests, List<Verification> runs) {
    var text = new StringBuilder();
    for (PublishedTest test : tests) {
      text.append(test.id() + ": " + test.title() + "\nSource: " + test.source() + "\n");
      test.errata().forEach(erratum -> text.append("Erratum: " + erratum + "\n"));
      runs.stream().filter(run -> run.test().equals(test)).forEach(run -> text.append(table(run)));
      text.append('\n');
    }
    List<Check> checks = runs.stream().flatMap(run -> run.checks().stream()).toList();
    long met = checks.stream().filter(Check::passed).count();
    List<String> failed =
        runs.stream().filter(r -> !r.passed()).map(Verification::id).distinct().toList();
    text.append(met + " of " + checks.size() + " values are within tolerance.");
    return text + (failed.isEmpty() ? "" : " FAILED: " + String.join(", ", failed)) + "\n";
  }

  private static String table(Verification run) {
    var grid = new Grid("  ");
    grid.add("time", "quantity (SI)", "origin", "reference", "computed", "gap", "tolerance", "");
    for (Check check : run.checks()) {
      Expected expected = check.expected();
      grid.add(
          Words.number(expected.time()),
          expected.quantity(),
          expected.origin().toString(),
          Words.number(expected.reference(), 10),
          Words.number(check.computed(), 10),
          Words.number(check.gap(), 2),
          Words.number(expected.tolerance()) + " " + expected.measure(),
          check.passed() ? "ok" : "FAILED");
    }
    run.stop().ifPresent(stop -> grid.add("stopped: " + stop.message()));
    return "\n"
        + run.id()
        + " (solver: "
        + run.solver()
        + "): "
        + run.model().description()
        + "\n"
        + grid;
  }

  private static Map<String, @Nullable Object> toJson(Verification run) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("test", run.test().id());
    object.put("model", run.model().name());
    object.put("solver", run.solver().toString());
    object.put("passed", run.passed());
    object.put("stopped", run.stop().map(Stop::message).orElse(null));
    object.put("values", run.checks().stream().map(VerifyCommand::toJson).toList());
    return object;
  }

  private static Map<String, @Nullable Object> toJson(Check check) {
    Expected expected = check.expected();
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("time", expected.time());
    object.put("quantity", expected.quantity());
    object.put("origin", expected.origin().toString());
    object.put("reference", expected.reference());
    object.put("computed", Double.isFinite(check.computed()) ? check.computed() : null);
    object.put("gap", Double.isFinite(check.gap()) ? check.gap() : null);
    object.put("tolerance", expected.tolerance());
    object.put("measure", expected.measure().toString());
    object.put("passed", check.passed());
    return object;
  }
}
