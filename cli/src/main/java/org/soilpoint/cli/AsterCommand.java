package org.soilpoint.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cli.aster.CommandFile;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.input.InputException;
import org.soilpoint.point.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "aster",
    header = "Run a code_aster command file.",
    description =
        "Runs SIMU_POINT_MAT and CALC_ESSAI_GEOMECA, with their materials, functions and tables. Exits with 1 if a TEST_TABLE is NOOK.",
    footer = {
      "",
      "Examples:",
      "  soilpoint aster triaxial.comm",
      "  soilpoint aster triaxial.comm --out results --html triaxial.html"
    })
final class AsterCommand implements Callable<Integer> {
  private static final int LONGEST_FILE = 1 << 24;

  @Parameters(paramLabel = "FILE.comm", description = "The command file.")
  Path file = Path.of("");

  @Option(
      names = "--listed-steps",
      description =
          "Take exactly the file's steps. By default they are refined until the answer converges.")
  boolean listedSteps;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write logical unit N to DIR/fort.N. By default all go to standard output.")
  @Nullable Path out;

  @Option(names = "--html", paramLabel = "FILE", description = "Draw the runs.")
  @Nullable Path html;

  @Option(
      names = "--to-toml",
      paramLabel = "DIR",
      description = "Write each SIMU_POINT_MAT as a case file.")
  @Nullable Path toToml;

  private final Terminal terminal;

  AsterCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String source = read();
    if (source.isBlank()) {
      throw new InputException(file + ":1", "the file is empty");
    }
    try (var files = new AsterFiles(terminal, file, out, html, toToml)) {
      var commands = new CommandFile(files, listedSteps);
      Optional<String> stop = Optional.empty();
      try {
        commands.run(source);
      } catch (ScriptError e) {
        throw new InputException(file + ":" + e.line(), String.valueOf(e.getMessage()));
      } catch (CommandFile.Stopped e) {
        stop = Optional.of(file + ":" + commands.line() + ": " + e.getMessage());
      }
      String checks =
          commands.passed() + commands.failed() == 0
              ? ""
              : "TEST_TABLE: %s passed, %s failed\n"
                  .formatted(commands.passed(), commands.failed());
      files.commit(checks, stop);
      terminal.err().print(checks);
      stop.ifPresent(terminal::error);
      return stop.isPresent() || commands.failed() > 0 ? Main.FAILED : Main.DONE;
    }
  }

  private String read() {
    try (BufferedReader reader = TextFile.open(terminal.directory().resolve(file))) {
      var text = new StringBuilder();
      char[] chunk = new char[8192];
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        if (text.append(chunk, 0, count).length() > LONGEST_FILE) {
          throw new IOException("it is far longer than a command file may be");
        }
      }
      return text.toString();
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot read the file: " + TextFile.reason(e));
    }
  }
}
