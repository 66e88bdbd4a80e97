package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What one call of the command gave, in process. */
record Call(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("soilpoint.root")).normalize();
  static final Path UNDRAINED = ROOT.resolve("examples/undrained-triaxial.toml");

  static Call in(Path directory, String... args) {
    return to(new ByteArrayOutputStream(), directory, args);
  }

  static Call to(OutputStream out, Path directory, String... args) {
    var err = new ByteArrayOutputStream();
    int status = Main.run(new Terminal(out, new PrintStream(err, true, UTF_8), directory), args);
    String printed = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    return new Call(status, printed, err.toString(UTF_8));
  }

  /** Returns a child JVM with the tests' class path. */
  static ProcessBuilder java(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  static Optional<Path> onPath(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(directory -> Path.of(directory, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static List<CSVRecord> rows(String csv) throws IOException {
    try (var parser = CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }

  static double last(String csv, String column) throws IOException {
    List<CSVRecord> rows = rows(csv);
    return Double.parseDouble(rows.get(rows.size() - 1).get(column));
  }

  Call exits(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ", "Exception");
    return this;
  }
}
