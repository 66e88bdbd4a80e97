package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
    return Resources.find(STORED, ".toml");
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
