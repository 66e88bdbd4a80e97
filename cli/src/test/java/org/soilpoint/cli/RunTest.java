package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.reference.Resources;

class RunTest {
  private static final String CASE =
      """
      stress_unit = "kPa"
      [material]
      law = "mohr-coulomb"
      young_modulus = "30 MPa"
      poisson_ratio = 0.3
      friction_angle = 30
      dilatancy_angle = 0
      cohesion = 10
      [initial]
      pressure = 100
      [[stage]]
      test = "triaxial"
      axial_strain = "5 %"
      steps = 10
      """;

  /** 2 (p sin φ + c cos φ)/(1 − sin φ), in kPa. */
  private static final double STRENGTH = 200 + 20 * Math.sqrt(3);

  @TempDir Path folder;

  static List<Path> examples() {
    // Fit files are in folders of their own, and have their own tests.
    return Resources.find(Call.ROOT.resolve("examples"), ".toml").stream()
        .filter(file -> !file.getParent().toString().matches(".*(calibration|plug-in)"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleRunsWithoutAWarning(Path example) throws IOException {
    assertThat(Call.in(folder, "run", example.toString()).exits(0).err()).isEmpty();
    String name = example.getFileName().toString().replace(".toml", ".csv");
    assertThat(Call.rows(read("results/" + name))).hasSizeGreaterThan(10);
  }

  @Test
  void theSummaryTellsWhatWasAppliedAndReached() {
    assertThat(Call.in(folder, "run", Call.UNDRAINED.toString()).exits(0).out())
        .contains("Hostun", "mohr-coulomb", "undrained, 120 steps", "eps_a by 0.012 %")
        .contains("19.22719 kPa", "-30.77281 kPa") // WTNV142's closed form
        .contains("121 rows to " + Path.of("results", "undrained-triaxial.csv"));
  }

  @Test
  void aPipedTableHasStandardOutputToItself() throws IOException {
    Call call = run(CASE, "-").exits(0);
    assertThat(Call.rows(call.out())).hasSize(11);
    assertThat(Call.last(call.out(), "q [kPa]")).isCloseTo(STRENGTH, within(1e-6));
    assertThat(call.err()).contains("Final state");
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @Test
  void aLimitLoadKeepsTheRowsUpToTheLimit() throws IOException {
    Call call = run(CASE.replace("axial_strain = \"5 %\"", "deviator = 300"), "out.csv").exits(1);
    assertThat(call.err()).contains("stage 1 stopped", "234.6", "strain");
    assertThat(Call.rows(read("out.csv"))).hasSize(9);
    assertThat(Call.last(read("out.csv"), "q [kPa]")).isCloseTo(STRENGTH, within(1e-3));
  }

  @Test
  void aMisspeltAndAMissingParameterAreBothNamed() throws IOException {
    String text = CASE.replace("friction_angle", "frction_angle").replace("cohesion = 10\n", "");
    assertThat(run(text, "out.csv").exits(2).err())
        .containsPattern("case.toml:6: .*frction_angle.*did you mean 'friction_angle'")
        .containsPattern("case.toml:2: .*cohesion");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "poisson_ratio = 0.3 | poisson_ratio = 0.6 | case.toml:5: .*poisson_ratio.*< 0.5",
        "cohesion = 10 | cohesion = nan | case.toml:8: .*cohesion",
        "30 MPa | 30 deg | case.toml:4: .*deg",
        "pressure = 100 | stress = [-10, -10, -500, 0, 0, 0] | case.toml:\\d+: .*outside the yield",
        "steps = 10 | steps = 10 10 | case.toml:14: "
      })
  void wrongInputIsLocatedAndLeavesTheOldResult(String right, String wrong, String message)
      throws IOException {
    Files.writeString(folder.resolve("out.csv"), "old");
    Call call = run(CASE.replace(right, wrong), "out.csv").exits(2);
    assertThat(call.err()).containsPattern(message);
    assertThat(call.out()).isEmpty();
    assertThat(read("out.csv")).isEqualTo("old");
  }

  @Test
  void moduliThatRoundOffCannotTellApartAreRefusedAtTheMaterial() throws IOException {
    Files.writeString(
        folder.resolve("absurd.toml"),
        Files.readString(Call.UNDRAINED)
            .replaceFirst("shear_modulus = .*", "shear_modulus = 1e40"));
    assertThat(Call.in(folder, "run", "absurd.toml").exits(2).err())
        .containsPattern("absurd.toml:\\d+: the elastic moduli");
  }

  @Test
  void contradictoryConditionsAreNamed() throws IOException {
    String text = CASE + "[[stage]]\nby = { eps_zz = -0.01, eps_a = 0.02 }\n";
    assertThat(run(text, "out.csv").exits(2).err()).contains("case.toml:1", "eps_zz", "eps_a");
  }

  @Test
  void anAngleInRadiansRunsWithAWarning() throws IOException {
    Call call = run(CASE.replace("angle = 30", "angle = 0.52"), "out.csv").exits(0);
    assertThat(call.err()).containsPattern("warning: .*case.toml:6: .*radians");
    assertThat(call.out()).contains("radians");
  }

  @ParameterizedTest
  @CsvSource({
    "case.toml, replace an input",
    "./path.csv, replace an input",
    "., is a folder",
    "path.csv/out.csv, not a folder"
  })
  void aWrongOutputIsRefused(String output, String message) throws IOException {
    Files.writeString(folder.resolve("path.csv"), "eps_zz\n-0.001\n");
    String text = CASE + "[[stage]]\npath = \"path.csv\"\n";
    assertThat(run(text, output).exits(2).err()).contains(message);
    assertThat(read("case.toml")).isEqualTo(text);
    assertThat(read("path.csv")).isEqualTo("eps_zz\n-0.001\n");
  }

  @Test
  void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
    String[] table = {"run", Call.UNDRAINED.toString(), "--csv", "-"};
    for (String[] args : List.of(table, new String[] {"laws"}, new String[] {"--help"})) {
      assertThat(Call.to(failing("Broken pipe"), folder, args).exits(0).err()).isEmpty();
      assertThat(Call.to(failing("No space left on device"), folder, args).exits(1).err())
          .contains("cannot write to standard output: No space left on device");
    }
  }

  @Test
  void twoMillionStepsStreamThroughA64MegabyteHeap() throws Exception {
    Path file = folder.resolve("long.toml"), log = folder.resolve("log");
    Files.writeString(file, CASE.replace("steps = 10", "steps = 2000000"));
    Process child =
        Call.java("-Xmx64m", Main.class.getName(), "run", file.toString(), "--csv", "-")
            .redirectError(log.toFile())
            .start();
    long lines = 0;
    String header, last = "";
    try (BufferedReader table = child.inputReader(UTF_8)) {
      header = table.readLine();
      for (String line = table.readLine(); line != null; line = table.readLine()) {
        last = line;
        lines++;
      }
    }
    assertThat(child.waitFor()).as(Files.readString(log)).isZero();
    assertThat(lines).isEqualTo(2_000_001);
    assertThat(Call.last(header + "\n" + last, "q [kPa]")).isCloseTo(STRENGTH, within(1e-6));
  }

  private Call run(String text, String output) throws IOException {
    Files.writeString(folder.resolve("case.toml"), text);
    return Call.in(folder, "run", "case.toml", "--csv", output);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0) {
          throw new IOException(reason);
        }
      }
    };
  }
}
