package org.soilpoint.jmh;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilpoint.input.InputException;
import org.soilpoint.law.PlugInException;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of the benchmarks. */
@Command(
    name = "java -jar benchmarks.jar",
    description = "Runs a short set of benchmarks, and prints one Markdown table.",
    sortOptions = false,
    footer = "%nWith --jmh first, all other arguments go to JMH's own command line.")
public final class Main implements Callable<Integer> {
  @Option(names = "--only", paramLabel = "REGEX", description = "Only rows whose names hold it.")
  Pattern only = Pattern.compile("");

  @ArgGroup(exclusive = false)
  @Nullable OwnCase own;

  @ArgGroup(exclusive = false)
  @Nullable Peer peer;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  static final class OwnCase {
    @Option(
        names = "--case",
        required = true,
        paramLabel = "FILE",
        description = "Time this case file instead.")
    String file = "";

    @Option(names = "--laws", paramLabel = "FILE.jar", description = "A plug-in with its law.")
    String laws = "";
  }

  static final class Peer {
    @Option(
        names = "--mtest",
        required = true,
        paramLabel = "PATH",
        description = "Run this MTest side by side.")
    Path mtest = Path.of("");

    @Option(
        names = "--behaviour",
        required = true,
        paramLabel = "LIB.so",
        description = "Its library, with MohrCoulomb for the generic interface.")
    Path behaviour = Path.of("");
  }

  private final Stopwatch watch;
  private final PrintWriter out;
  private final PrintWriter err;

  Main(Stopwatch watch, PrintWriter out, PrintWriter err) {
    this.watch = watch;
    this.out = out;
    this.err = err;
  }

  /** Exits with 0 if all was measured, 1 if a check failed, and 2 if the call or input is wrong. */
  public static void main(String[] args) throws IOException {
    if (args.length > 0 && args[0].equals("--jmh")) {
      org.openjdk.jmh.Main.main(forJmh(List.of(args).subList(1, args.length)));
      return;
    }
    var out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    var err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(new Main(new Stopwatch(options -> options), out, err).execute(args));
  }

  /** Selects every benchmark trace unless one is named, and a user's case only if one is. */
  static String[] forJmh(List<String> given) {
    List<String> all = new ArrayList<>(given);
    if (given.stream().noneMatch(argument -> argument.contains("trace="))) {
      all.addAll(List.of("-p", "trace=" + String.join(",", LawBenchmark.traces())));
    }
    if (given.stream().noneMatch(argument -> argument.contains("file="))) {
      all.addAll(List.of("-e", CaseBenchmark.class.getSimpleName()));
    }
    return all.toArray(String[]::new);
  }

  int execute(String... args) {
    return new CommandLine(this).setOut(out).setErr(err).execute(args);
  }

  @Override
  public Integer call() {
    try {
      var table = new Table(select(lines()), watch::yardstick, err);
      out.print(table.markdown());
      out.flush();
      return table.isComplete() ? 0 : 1;
    } catch (InputException e) {
      err.println(e.getMessage());
      return 2;
    } catch (IllegalStateException | PlugInException e) {
      err.println(e.getMessage());
      return 1;
    }
  }

  private List<Line> lines() {
    if (own == null) {
      return new Lines(watch).standard(Optional.ofNullable(peer).map(Main::sideBySide));
    } else if (peer != null) {
      throw new InputException("--mtest", "MTest runs a fixed test; leave out --case");
    }
    // Mistakes in the files are told here, at once, and not by each fork.
    var trial = new CaseBenchmark();
    trial.file = own.file;
    trial.laws = own.laws;
    try {
      trial.setUp();
    } finally {
      trial.tearDown();
    }
    return new Lines(watch).ofCase(own.file, own.laws);
  }

  private List<Line> select(List<Line> all) {
    List<Line> chosen = all.stream().filter(line -> only.matcher(line.name()).find()).toList();
    if (chosen.isEmpty()) {
      String names = all.stream().map(Line::name).collect(Collectors.joining("\n  "));
      throw new InputException("--only", "no row matches '" + only + "'; the rows are\n  " + names);
    }
    return chosen;
  }

  private static SideBySide sideBySide(Peer peer) {
    // The jar and the classes are both in jmh/target.
    URI home =
        URI.create(Main.class.getProtectionDomain().getCodeSource().getLocation().toString());
    Path launcher = Path.of(home).resolve("../../../soilpoint").normalize();
    return new SideBySide(
        existing(peer.mtest, "give --mtest the path of the program"),
        existing(peer.behaviour, "give --behaviour the path of the compiled library"),
        existing(launcher, "run the jar from jmh/target, where it was built"));
  }

  private static Path existing(Path file, String advice) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file.toString(), "no such file; " + advice);
    }
    return file;
  }
}
