package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cli.aster.CaseText;
import org.soilpoint.cli.aster.CommandFile;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.report.Report;
import org.soilpoint.cli.report.RunPlots;
import org.soilpoint.cli.report.ThinnedRows;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.point.text.OutputFile;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;

/** The output of a command file. Nothing replaces an earlier file until the run has ended. */
final class AsterFiles implements CommandFile.Listener, AutoCloseable {
  private static final int MOST_DRAWN = 12, MOST_FILES = 500;

  private record Drawn(String label, Case test, ThinnedRows rows) {}

  private final Terminal terminal;
  private final Path source;
  private final @Nullable Path units, html, cases;
  private final List<Path> taken = new ArrayList<>();
  private final Map<Path, OutputFile> files = new LinkedHashMap<>();
  private final List<Drawn> drawn = new ArrayList<>();
  private final Grid summary = new Grid("");
  private int runs, translations;

  AsterFiles(
      Terminal terminal,
      Path source,
      @Nullable Path units,
      @Nullable Path html,
      @Nullable Path cases) {
    this.terminal = terminal;
    this.source = source;
    this.units = units;
    this.html = html;
    this.cases = cases;
    taken.add(terminal.directory().resolve(source));
    if (html != null) {
      open(html, "--html"); // A wrong path is refused before the work.
    }
  }

  @Override
  public void write(int unit, String text) {
    if (units == null || unit == CommandFile.LOG) {
      terminal.print(text);
    } else {
      append(units.resolve("fort." + unit), "--out", text);
    }
  }

  @Override
  public void warn(int line, String message) {
    terminal.warning(source + ":" + line + ": " + message);
  }

  @Override
  public void ran(Case test, List<Row> rows, Outcome outcome) {
    if (++runs <= MOST_DRAWN && html != null) {
      var thinned = new ThinnedRows(MOST_DRAWN);
      rows.forEach(thinned);
      drawn.add(new Drawn("Run " + runs, test, thinned));
      summary.add(
          "Run " + runs,
          test.material().declaration().id(),
          test.title(),
          Summary.describe(outcome.work()));
    }
  }

  @Override
  public void translated(CaseText text) {
    if (cases != null) {
      String name =
          Outputs.stem(source).replaceAll("[^\\p{L}\\p{N}._-]", "_") + "-" + ++translations;
      append(cases.resolve(name + ".toml"), "--to-toml", text.toml(name + ".csv"));
      append(cases.resolve(name + ".csv"), "--to-toml", text.path());
    }
  }

  void commit(String checks, Optional<String> stop) {
    if (html != null) {
      try {
        report(checks, stop).write(open(html, "--html").stream());
      } catch (IOException e) {
        throw Terminal.cannotWrite(html, e);
      }
    }
    files.forEach(
        (path, file) -> {
          try {
            file.commit();
          } catch (IOException e) {
            throw Terminal.cannotWrite(path, e);
          }
          terminal.err().println("Wrote " + path);
        });
    if (cases != null && translations == 0) {
      terminal.warning("--to-toml wrote nothing, since the file ran no SIMU_POINT_MAT");
    }
  }

  @Override
  public void close() {
    files.forEach(
        (path, file) -> {
          try {
            file.close();
          } catch (IOException e) {
            throw Terminal.cannotWrite(path, e);
          }
        });
  }

  private Report report(String checks, Optional<String> stop) {
    var report = new Report(taken.get(0), "", StressUnit.KPA, summary + checks);
    stop.ifPresent(report::alert);
    report.note(
        "The plots use soilpoint's names and signs, and take the file's stresses to be in Pa."
            + (runs > drawn.size()
                ? " They show the first " + drawn.size() + " of " + runs + " runs."
                : ""));
    for (Drawn run : drawn) {
      report.beginRun(run.label);
      new RunPlots(run.test, report).draw(Map.of("Point", run.rows));
    }
    return report;
  }

  private void append(Path path, String option, String text) {
    try {
      open(path, option).stream().write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw Terminal.cannotWrite(path, e);
    }
  }

  private OutputFile open(Path path, String option) {
    if (files.size() == MOST_FILES && !files.containsKey(path)) {
      throw new ScriptError(0, "the run would write more than " + MOST_FILES + " files; split it");
    }
    return files.computeIfAbsent(path, any -> Outputs.create(terminal, path, option, taken));
  }
}
