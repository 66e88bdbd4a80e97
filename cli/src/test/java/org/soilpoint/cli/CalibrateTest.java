package org.soilpoint.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.law.Material;
import org.soilpoint.point.CaseFile;

class CalibrateTest {
  private static final Path EXAMPLE = Call.ROOT.resolve("examples/calibration");

  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    try (var files = Files.list(EXAMPLE)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  /** Runs each command of the page, and finds each line of output that it shows. */
  @Test
  void theTutorialRunsAsWritten() throws IOException {
    Page page = Page.of("docs/calibrate.md");
    assertThat(page.text())
        .contains(
            Files.readString(EXAMPLE.resolve("clay.toml")).replaceFirst("(?s).*?stress_unit", ""));
    assertThat(page.runCommands(folder, 2)).isEqualTo(3);

    Path results = folder.resolve("results/clay");
    String stage =
        "[initial]\npressure = '100 kPa'\nvoid_ratio = 0.8\n[[stage]]\ntest = 'triaxial'\naxial_strain = 0.15\n";
    Files.writeString(
        folder.resolve("case.toml"), Files.readString(results.resolve("material.toml")) + stage);
    double q = Call.last(Call.in(folder, "run", "case.toml", "--csv", "-").exits(0).out(), "q");
    List<CSVRecord> curves = Call.rows(Files.readString(results.resolve("curves.csv")));
    assertThat(curves).hasSize(3 * 61);
    assertThat(1e3 * Double.parseDouble(curves.get(60).get("q_model [kPa]")))
        .isCloseTo(q, withinPercentage(0.2));
  }

  @Test
  void resultFilesAreData() throws IOException {
    Files.copy(Call.ROOT.resolve("examples/strain-path.csv"), folder.resolve("strain-path.csv"));
    Path source =
        Files.writeString(
            folder.resolve("case.toml"),
            "tolerance = 1e-5\n"
                + Files.readString(Call.ROOT.resolve("examples/strain-path.toml")));
    Call.in(folder, "run", source.toString(), "--csv", "path.csv").exits(0);
    Material truth = CaseFile.read(source).toCase().material();
    String free =
        truth.values().keySet().stream().map(name -> name + " = 'fit'\n").collect(joining());
    Files.writeString(
        folder.resolve("path.toml"),
        "[material]\nlaw = 'mohr-coulomb'\n" + free + "[[data]]\nfile = 'path.csv'\n");
    Map<String, Object> json =
        JSON.std.mapFrom(Call.in(folder, "calibrate", "path.toml", "--json").exits(0).out());
    assertThat(json).containsKeys("misfit", "parameters", "warnings", "simulations");
    truth
        .values()
        .forEach(
            (name, value) ->
                assertThat(fitted(json, name)).as(name).isCloseTo(value, withinPercentage(0.1)));
  }

  @Test
  void eachTestIsLeftOutInTurn() throws IOException {
    edit("role = \"validation\"", "");
    Map<String, Object> json =
        JSON.std.mapFrom(
            Call.in(folder, "calibrate", "clay.toml", "--json", "--cross-validate", "--out", "x")
                .exits(0)
                .out());
    assertThat((List<?>) json.get("tests"))
        .hasSize(3)
        .allSatisfy(
            test -> {
              Map<?, ?> entry = (Map<?, ?>) test;
              assertThat((Double) entry.get("misfit_left_out"))
                  .isGreaterThan((Double) entry.get("misfit"));
            });
    assertThat(folder.resolve("x/report.html")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[400, 1000] | [1000, 400] | clay.toml:12: the bounds of preconsolidation_pressure must be finite, with the lower one first",
        "[400, 1000] | [400] | clay.toml:12: fit is a list of 1, expected the two bounds",
        "[400, 1000] | [-1, 1000] | clay.toml:12: the bounds of preconsolidation_pressure must be > 0",
        "[400, 1000] | [400, 1000], start = 5 | clay.toml:12: the start of preconsolidation_pressure is outside",
        "[400, 1000] | [10, 20] | clay.toml:15: drained-100.csv: no trial could run every test",
        "swelling_slope | sweling_slope | clay.toml:9: unknown key 'sweling_slope'; did you mean 'swelling_slope'?",
        "swelling_slope = \"fit\" | # | missing parameter 'swelling_slope'",
        "drained-200 | absent | absent.csv: cannot read the file: there is no such file",
        "role = \"validation\" | weight = 0 | clay.toml:21: weight = 0, expected > 0",
        "role = \"validation\" | max_axial_strain = 10 | clay.toml:21: max_axial_strain = 10 is more than 100 %",
        "role = \"validation\" | test = 'oedometre' | did you mean 'oedometer'?",
        "units = { cell_pressure = \"kPa\" } | # | units = { cell_pressure = \"kPa\" }"
      })
  void aWrongFitFileIsRefusedAtItsLine(String good, String bad, String message) throws IOException {
    edit(good, bad);
    assertThat(Call.in(folder, "calibrate", "clay.toml").exits(2).err()).contains(message);
    assertThat(folder.resolve("results/clay/material.toml")).doesNotExist();
  }

  @Test
  void theOutputNeverReplacesAnInput() throws IOException {
    Files.move(folder.resolve("clay.toml"), folder.resolve("material.toml"));
    assertThat(Call.in(folder, "calibrate", "material.toml", "--out", ".").exits(2).err())
        .contains("would replace an input");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalKeepsTheBestSoFar() throws Exception {
    edit("[material]", "[search]\nmethod = 'cma-es'\nstarts = 100\n[material]");
    Process child =
        Call.java(Main.class.getName(), "calibrate", "clay.toml")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    // The folder appears just before the search, which would take minutes.
    while (child.isAlive() && !Files.exists(folder.resolve("results/clay"))) {
      Thread.sleep(50);
    }
    Thread.sleep(1500);
    child.destroy();
    assertThat(child.waitFor()).isEqualTo(1);
    assertThat(folder.resolve("results/clay/material.toml"))
        .content()
        .contains("interrupted", "compression_slope = 0.");
  }

  static double fitted(Map<String, Object> json, String name) {
    return ((Number) ((Map<?, ?>) ((Map<?, ?>) json.get("parameters")).get(name)).get("value"))
        .doubleValue();
  }

  private void edit(String old, String replacement) throws IOException {
    Path file = folder.resolve("clay.toml");
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }
}
