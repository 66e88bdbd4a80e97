package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.calibration.file.FitFile;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.reference.Resources;
import org.soilpoint.sweep.Sweep;

/** Files as users stored them with each format. Never edit these: every version must open them. */
class StoredFilesTest {
  private static final Path STORED = Call.ROOT.resolve("cli/src/test/resources/stored");

  @TempDir Path folder;

  static List<Path> inputs() {
    return Resources.find(STORED, ".toml").stream()
        .filter(file -> !file.getParent().endsWith("outputs"))
        .toList();
  }

  @Test
  void aFittedMaterialRunsInACase() throws IOException {
    String test =
        "[initial]\npressure = '100 kPa'\nvoid_ratio = 0.8\n[[stage]]\ntest = 'triaxial'\naxial_strain = 0.15\n";
    Files.writeString(
        folder.resolve("a.toml"),
        Files.readString(STORED.resolve("format-1/outputs/material.toml")) + test);
    assertThat(Call.in(folder, "run", "a.toml").exits(0).err()).isEmpty();
  }

  /** A script that reads these outputs by name must find every name again. */
  @ParameterizedTest
  @CsvSource({
    "curves.csv, calibrate calibration/clay.toml --out .",
    "calibrate.json, calibrate calibration/clay.toml --json --cross-validate",
    "sweep.csv, sweep sweeps/modulus-reduction.toml --shard 1/100 --csv sweep.csv",
    "envelope.csv, envelope cam-clay-undrained.toml --directions 4 --csv envelope.csv",
    "data.csv, data calibration/drained-100.csv --unit cell_pressure=kPa --csv data.csv",
    "cross-check.json, cross-check undrained-triaxial.toml --json",
    "verify.json, verify SSNV232-A --json"
  })
  void anOutputKeepsItsNames(String output, String command) throws IOException {
    String[] words = command.split(" ", -1);
    words[1] =
        words[0].equals("verify")
            ? words[1]
            : STORED.resolve("format-1").resolve(words[1]).toString();
    String printed = Call.in(folder, words).exits(0).out();
    String today = output.endsWith(".json") ? printed : Files.readString(folder.resolve(output));
    String stored = Files.readString(STORED.resolve("format-1/outputs").resolve(output));
    assertThat(names(today)).containsAll(names(stored)).hasSizeGreaterThan(2);
  }

  /** Returns the keys of JSON, or the header of CSV. */
  private static List<String> names(String text) throws IOException {
    return text.startsWith("{")
        ? Pattern.compile("\"([^\"]+)\" :")
            .matcher(text)
            .results()
            .map(key -> key.group(1))
            .toList()
        : Call.rows(text).get(0).getParser().getHeaderNames();
  }

  static List<Path> results() {
    return Resources.find(STORED, ".csv").stream()
        .filter(file -> file.getParent().endsWith("results"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void aCaseOrFitFileOpensWithoutAWarning(Path file) {
    if (file.getParent().endsWith("calibration")) {
      assertThat(FitFile.read(file).warnings()).isEmpty();
    } else if (file.getParent().endsWith("sweeps")) {
      assertThat(new Sweep(file).base().warnings()).isEmpty();
    } else {
      assertThat(CubeFile.read(file).contents().warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("results")
  void aResultKeepsItsColumnsAndServesAsDataAndAsAPath(Path file) throws IOException {
    String stored = Files.readString(file);
    Path source = file.getParent().resolveSibling(Outputs.stem(file) + ".toml");
    String today = Call.in(folder, "run", source.toString(), "--csv", "-").exits(0).out();
    assertThat(Call.rows(today).get(0).toMap())
        .containsKeys(Call.rows(stored).get(0).toMap().keySet().toArray(String[]::new));
    Call.in(folder, "data", file.toString()).exits(0);

    Files.copy(file, folder.resolve("stored.csv"));
    Files.writeString(
        folder.resolve("again.toml"),
        Files.readString(source)
            .replaceFirst("(?s)\\[\\[stage]].*", "[[stage]]\npath = 'stored.csv'\n"));
    String again = Call.in(folder, "run", "again.toml", "--csv", "-").exits(0).out();
    assertThat(Call.rows(again)).hasSameSizeAs(Call.rows(stored));
    assertThat(Call.last(again, "p [kPa]"))
        .isCloseTo(Call.last(stored, "p [kPa]"), withinPercentage(1));
  }
}
