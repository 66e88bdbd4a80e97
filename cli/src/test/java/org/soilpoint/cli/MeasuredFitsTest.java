package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits to other people's measurements, which are read in place. docs/fit-file.md credits them. */
class MeasuredFitsTest {
  private static final Path DATA = Call.ROOT.resolveSibling("shared/lab-data");

  @TempDir Path folder;

  /** The optima of an independent global search on the closed form of each test. */
  @ParameterizedTest
  @CsvSource({"karlsruhe, 0.1413", "hochstetten, 0.1546", "semicolon, 0.2325", "roden, 0.1998"})
  void mohrCoulombReachesTheGlobalOptimum(String set, double misfit) throws IOException {
    assertThat((Double) fit(set + "-mohr-coulomb").get("misfit"))
        .isCloseTo(misfit, withinPercentage(1));
  }

  /** The limits are just above the optima that independent implementations reach. */
  @ParameterizedTest
  @CsvSource({
    "hochstetten-hypoplasticity, 0.040",
    "karlsruhe-hypoplasticity, 0.0835",
    "karlsruhe-hujeux, 0.071",
    "karlsruhe-sanisand, 0.095"
  })
  void anAdvancedLawReachesItsKnownMisfit(String name, double limit) throws IOException {
    assertThat((Double) fit(name).get("misfit")).isBetween(0.95 * limit, limit);
  }

  /** pySigmaP publishes Cc = 0.2275 for the three last virgin points, and λ = Cc / ln 10. */
  @Test
  void camClayFindsTheCompressionIndex() throws IOException {
    assertThat(CalibrateTest.fitted(fit("oedometer-cam-clay"), "compression_slope"))
        .isCloseTo(0.0988, withinPercentage(5));
  }

  /** The published test flows in its fifth cycle, so its strain turns ten times. */
  @ParameterizedTest
  @ValueSource(strings = {"cycles-hypoplasticity", "cycles-sanisand"})
  void aCyclicTestIsFollowedBranchByBranch(String name) throws IOException {
    fit(name);
    List<CSVRecord> rows = Call.rows(Files.readString(folder.resolve("results/fit/curves.csv")));
    assertThat(rows).hasSize(16114);
    int turns = 0;
    double direction = 1, extreme = 0;
    for (CSVRecord row : rows) {
      double q = Double.parseDouble(row.get("q_model"));
      if (direction * (extreme - q) > 1e4) {
        direction = -direction;
        turns++;
      }
      extreme = direction * (q - extreme) > 0 ? q : extreme;
    }
    assertThat(turns).isEqualTo(10);
    assertThat(folder.resolve("results/fit/report.html"))
        .content()
        .contains("Undrained triaxial: stress path");
  }

  private Map<String, Object> fit(String name) throws IOException {
    assumeTrue(
        System.getenv("CI") != null || Files.isDirectory(DATA), "skipped: there is no " + DATA);
    String text =
        Files.readString(Call.ROOT.resolve("cli/src/test/resources/fits/" + name + ".toml"));
    Files.writeString(
        folder.resolve("fit.toml"), text.replace("LAB_DATA", DATA.toString().replace('\\', '/')));
    return JSON.std.mapFrom(Call.in(folder, "calibrate", "fit.toml", "--json").exits(0).out());
  }
}
