package org.soilpoint.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cli.report.Report;
import org.soilpoint.cli.report.SweepPlots;
import org.soilpoint.input.InputException;
import org.soilpoint.sweep.Axis;
import org.soilpoint.sweep.Sweep;
import org.soilpoint.sweep.Trial;
import org.soilpoint.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    header = "Run a case over lists, grids or samples of its numbers.",
    description =
        "The case's [sweep] table says what varies. Writes one row of results for each run; a run"
            + " that fails is a row with its reason.",
    footer = {
      "",
      "Examples:",
      "  soilpoint sweep modulus-reduction.toml",
      "  soilpoint sweep big.toml --shard 3/20 --csv part-3.csv"
    })
final class SweepCommand implements Callable<Integer> {
  private static final int MOST_DRAWN = 5000;
  private static final int MOST_THREADS = 1024;

  @Parameters(paramLabel = "CASE", description = "A case file with a [sweep] table.")
  Path file = Path.of("");

  @Mixin Outputs.Names names = new Outputs.Names();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Take only every Nth run, from the Ith; I goes from 1 to N.")
  String shard = "1/1";

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  private final Terminal terminal;
  private final Map<Trial.Ending, Long> endings = new EnumMap<>(Trial.Ending.class);
  private final List<Trial> drawn = new ArrayList<>();
  private @Nullable Trial firstFailure;
  private long done;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Sweep.Shard part = shard();
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads", threads + ", expected from 1 to " + MOST_THREADS);
    }
    var sweep = new Sweep(terminal.directory().resolve(file));
    sweep.base().warnings().forEach(terminal::warning);
    String suffix =
        "-sweep" + (part.count() == 1 ? "" : "-" + part.index() + "-of-" + part.count());
    return Outputs.open(
        terminal,
        names.orBoth(file, suffix),
        sweep.base().inputs(),
        outputs -> run(sweep, part, outputs));
  }

  private int run(Sweep sweep, Sweep.Shard part, Outputs outputs) throws IOException {
    long size = sweep.size(part), stride = size / MOST_DRAWN + 1;
    var table = new SweepTable(sweep, outputs.table().orElse(OutputStream.nullOutputStream()));
    try (ProgressBar bar = terminal.progressBar("sweep", size)) {
      sweep.run(part, threads, table.andThen(trial -> note(trial, stride, bar)));
    }
    table.flush();
    outputs.commitTable();

    String summary = summary(sweep);
    if (outputs.wantsReport()) {
      var report = new Report(sweep.base(), summary);
      if (stride > 1) {
        report.note("The plots show one run in " + stride + ".");
      }
      new SweepPlots(sweep, drawn, report).draw();
      outputs.commit(report);
    }
    outputs.announce(Summary.heading(sweep.base().test()) + summary, done);
    return Main.DONE;
  }

  private void note(Trial trial, long stride, @Nullable ProgressBar bar) {
    // Scrambled, since every nth run of a grid or of a Sobol sequence would leave gaps.
    if (Math.floorMod((done++ * 0x9E3779B97F4A7C15L) >>> 32, stride) == 0) {
      drawn.add(trial);
    }
    endings.merge(trial.ending(), 1L, Long::sum);
    if (firstFailure == null && trial.ending() != Trial.Ending.OK) {
      firstFailure = trial;
    }
    if (bar != null) {
      bar.step();
    }
  }

  private String summary(Sweep sweep) {
    var grid = new Grid("").add("Law", sweep.base().test().material().declaration().id());
    grid.add("Swept", Words.list(sweep.axes().stream().map(Axis::name).toList(), "and"));
    grid.add(
        "Runs",
        "%s completed, %s stopped, %s refused"
            .formatted(
                endings.getOrDefault(Trial.Ending.OK, 0L),
                endings.getOrDefault(Trial.Ending.STOPPED, 0L),
                endings.getOrDefault(Trial.Ending.REFUSED, 0L)));
    if (firstFailure != null) {
      grid.add("", "the first is run " + firstFailure.number() + ": " + firstFailure.reason());
    }
    return grid.toString();
  }

  private Sweep.Shard shard() {
    Matcher parts = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})").matcher(shard);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new InputException("--shard", "'" + shard + "', expected I/N with I from 1 to N");
    }
    return new Sweep.Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }
}
