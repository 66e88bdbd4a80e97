package org.soilpoint.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cli.report.Report;
import org.soilpoint.input.InputException;
import org.soilpoint.point.text.OutputFile;
import org.soilpoint.point.text.TextFile;
import picocli.CommandLine.Option;

/** The table and the report of a command. Both are opened before the work, and appear whole. */
final class Outputs {
  /** The options that name them. */
  static final class Names {
    @Option(
        names = "--csv",
        paramLabel = "FILE",
        description = "Where the table goes; '-' is standard output.")
    @Nullable Path csv;

    @Option(
        names = "--html",
        paramLabel = "FILE",
        description = "Where the report goes. With neither option, both go to results/.")
    @Nullable Path html;

    /** Gives both the name of the case and a suffix, unless either was named. */
    Names orBoth(Path file, String suffix) {
      if (csv == null && html == null) {
        String stem = stem(file);
        csv = Path.of("results", stem + suffix + ".csv");
        html = Path.of("results", stem + suffix + ".html");
      }
      return this;
    }
  }

  /** The work of a command, which returns its exit status. */
  interface Work {
    int with(Outputs outputs) throws IOException;
  }

  private final Terminal terminal;
  private final Names names;
  private final List<Path> taken;
  private @Nullable OutputFile table;
  private @Nullable OutputFile page;
  private String writing;

  private Outputs(Terminal terminal, Names names, List<Path> inputs) {
    this.terminal = terminal;
    this.names = names;
    taken = new ArrayList<>(inputs);
    writing = tableName();
  }

  /** Does the work; whatever it has not committed is then removed. */
  static int open(Terminal terminal, Names names, List<Path> inputs, Work work) {
    var outputs = new Outputs(terminal, names, inputs);
    try (OutputFile table = outputs.create(outputs.isPiped() ? null : names.csv, "--csv");
        OutputFile page = outputs.create(names.html, "--html")) {
      outputs.table = table;
      outputs.page = page;
      return work.with(outputs);
    } catch (UncheckedIOException e) {
      return outputs.fail(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      return outputs.fail(e);
    }
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  Optional<OutputStream> table() {
    return isPiped()
        ? Optional.of(terminal.out())
        : Optional.ofNullable(table).map(OutputFile::stream);
  }

  boolean wantsReport() {
    return page != null;
  }

  void commitTable() throws IOException {
    if (table != null) {
      table.commit();
    }
    writing = String.valueOf(names.html);
  }

  void commit(Report report) throws IOException {
    if (page != null) {
      report.write(page.stream());
      page.commit();
    }
  }

  /** Prints a summary and what was written, where it does not mix with the table. */
  void announce(String summary, long rows) {
    var wrote = new Grid("");
    if (names.csv != null) {
      wrote.add("Wrote", Summary.count(rows, "row") + " to " + tableName());
    }
    if (names.html != null) {
      wrote.add(names.csv == null ? "Wrote" : "", "the report to " + names.html);
    }
    if (isPiped()) {
      terminal.err().print(summary + wrote);
    } else {
      writing = Terminal.STANDARD_OUTPUT;
      terminal.print(summary + wrote);
    }
  }

  boolean isPiped() {
    return String.valueOf(names.csv).equals("-");
  }

  private String tableName() {
    return isPiped() ? Terminal.STANDARD_OUTPUT : String.valueOf(names.csv);
  }

  private int fail(IOException cause) {
    if (isPiped() && Terminal.isClosedPipe(cause)) {
      return Main.DONE;
    }
    throw Terminal.cannotWrite(writing, cause);
  }

  private @Nullable OutputFile create(@Nullable Path target, String option) {
    return target == null ? null : create(terminal, target, option, taken);
  }

  /** Begins a file that is none of those taken, and adds it to them. */
  static OutputFile create(Terminal terminal, Path target, String option, List<Path> taken) {
    if (target.toString().equals("-")) {
      throw new InputException(option, "a report needs a file; give its name");
    }
    Path path = terminal.directory().resolve(target).toAbsolutePath().normalize();
    try {
      for (Path other : taken) {
        boolean exist = Files.isRegularFile(path) && Files.exists(other);
        if (exist ? Files.isSameFile(path, other) : !Files.exists(path) && path.equals(other)) {
          throw new InputException(
              target.toString(),
              "the output would replace an input, or another output; give "
                  + option
                  + " another name");
        }
      }
      taken.add(path);
      return OutputFile.create(path);
    } catch (IOException e) {
      throw new InputException(
          target.toString(),
          "cannot write this file: " + TextFile.reason(e) + "; give " + option + " another path");
    }
  }
}
