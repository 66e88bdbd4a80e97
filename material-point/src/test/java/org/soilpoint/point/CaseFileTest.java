package org.soilpoint.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;
import org.soilpoint.point.casefile.CaseReader;
import org.soilpoint.point.casefile.NamedTest;
import org.soilpoint.result.Row;

class CaseFileTest {
  static final String SOIL =
      """
      stress_unit = "kPa"
      [material]
      law = "mohr-coulomb"
      young_modulus = "50 MN/m²"
      poisson_ratio = 0.3
      friction_angle = 30
      dilatancy_angle = "10°"
      cohesion = 1
      [initial]
      pressure = 50
      [[stage]]
      """;
  private static final String CASE = SOIL + "test = \"triaxial\"\naxial_strain = \"1.1 %\"\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void convertsToSiInAnyEncoding(String charset) throws IOException {
    Path file = folder.resolve("c.toml");
    Files.writeString(file, CASE.replace("\n", "\r\n"), Charset.forName(charset));
    CaseFile read = CaseFile.read(file);
    assertThat(read.toCase().material().values())
        .containsEntry("young_modulus", 5e7)
        .containsEntry("dilatancy_angle", 10.0)
        .containsEntry("cohesion", 1000.0);
    assertThat(read.toCase().stages().get(0).conditions().get(0).value(0)).isEqualTo(0.011);
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'\"50 MN/m²\"' | 50 | young_modulus = 50 kPa is far outside the usual 500 kPa to 1000000 kPa",
        "'stress_unit = \"kPa\"' | '' | pressure = 50 Pa is very low"
      })
  void aLikelySlipOfUnitDrawsAWarning(String right, String wrong, String warning)
      throws IOException {
    Path file = Files.writeString(folder.resolve("c.toml"), CASE.replace(right, wrong));
    assertThat(CaseFile.read(file).warnings()).singleElement().asString().contains(warning);
  }

  /** With q = 0, the ellipse must reach p: the least preconsolidation pressure is p itself. */
  @ParameterizedTest
  @CsvSource({
    "kPa, at least 300 kPa",
    "MPa, at least 0.3 MPa",
    "psi, at least 300000 Pa (43.511321 psi)"
  })
  void aLawsAdviceIsInTheUnitOfTheFile(String unit, String advice) throws IOException {
    String clay =
        """
        stress_unit = "%s"
        [material]
        law = "cam-clay"
        shear_modulus = "4 MPa"
        initial_porosity = 0.5
        swelling_slope = 0.04
        compression_slope = 0.2
        critical_state_slope = 0.9
        preconsolidation_pressure = "200 kPa"
        [initial]
        pressure = "300 kPa"
        [[stage]]
        by = { eps_a = 0.01 }
        """;
    Path file = Files.writeString(folder.resolve("c.toml"), clay.formatted(unit));
    assertThatThrownBy(() -> CaseFile.read(file)).hasMessageContaining(advice);
  }

  /** Replaces one line, or adds it at the end; ~ parts several. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1  | stress_unit = "kP"              | 1  | did you mean 'kPa'?
          1  | format = 2~novelty = 1          | 1  | needs a later soilpoint
          1  | tolerance = 2                   | 1  | tolerance = 2, expected from 1e-6 to 0.1
          1 | work_limit = 0                    | 1  | work_limit = 0, expected > 0
          3 | law = "mohr-colomb"             | 3  | did you mean 'mohr-coulomb'?
          3  | lwa = "mohr-coulomb"            | 3  | did you mean 'law'?
          3  | law = “mohr-coulomb”            | 3  | curly quotes
          4  | young_modulus = "-5 MPa"        | 4  | young_modulus = "-5 MPa", expected > 0
          4  | young_modulus = 50 MPa          | 4  | write young_modulus = "50 MPa"
          4  | young_modulus = "50 deg"        | 4  | is an angle (deg or rad), expected a stress
          4  | young_modulus = "50 mPa"        | 4  | unknown unit 'mPa'
          4  | young_modulus = "50 000 kPa"    | 4  | without separators
          4  | young_modulus = "1e308 GPa"     | 4  | too large
          4 | young_modulus = 1e-200            | 4  | too small
          5 | poisson_ratio = 0,3             | 5  | write a decimal point
          5  | poisson_ratio = .3              | 5  | write it as in 0.5
          5  | poisson_ratio = nan             | 5  | not a finite number
          5  | poisson_ratio = -inf            | 5  | not a finite number
          5  | poisson_ratio = true            | 5  | expected a plain number
          6  | phi = 30                        | 6  | did you mean 'friction_angle'?
          7  | dilatancy_angle = 40            | 7  | at most friction_angle
          8  | cohesion = -1                   | 8  | cohesion = -1 kPa, expected >= 0
          8  | cohesion = 1~cohesion = 2       | 9  | previously defined at line 8
          8  | cohesion = 1~title = "x"        | 9  | move it to the top of the file
          10 | pressure = 50~back_pressure = 300 | 11 | pore pressures count from the back pressure
          14 | undrained = true                 | 14 | write drainage = "undrained"
          14 | until = "axial_strain > 1 %"     | 14 | did you mean 'eps_a'?
          8 | # none                          | 2  | missing parameter 'cohesion'
          9  | [fluid]~porosity = 0.4~[initial]| 9  | missing 'bulk_modulus'
          10 | stress = [-1, -1, -90, 0, 0, 0] | 9  | outside the yield surface
          10 | stress = [-50, -50, -50]        | 10 | expected 6
          10 | vertical_stress = 50            | 9  | missing 'k0'
          10 | presure = 50                    | 10 | did you mean 'pressure'?
          10 | pressure = 50~suction = 2       | 11 | suction = 2 kPa, but mohr-coulomb ignores
          11 | [stage]                         | 11 | write [[stage]]
          11 | [[stage]                        | 11 | not valid TOML
          13 | # none                          | 11 | give axial_strain or deviator
          14 | deviator = 5                    | 14 | cannot go with 'axial_strain'
          14 | steps = 2.5                     | 14 | expected a whole number
          14 | substeps = 2                    | 14 | write 'steps'
          14 | cohesion = 2                    | 14 | move it to [material] or [stage.material]
          14 | material = { cohesion = -2 }    | 14 | cohesion = -2 kPa, expected >= 0
          14 | until = "p < 1 %"               | 14 | expected a stress
          14 | until = "p = 1"                 | 14 | is not one comparison
          14 | until = "von_mise > 1 kPa"      | 14 | did you mean 'von_mises'?
          14 | until = "q > eps_a"             | 14 | compares a stress with a strain
          14 | [[stage]]~to = { suction = 5 }  | 15 | ignores suction
          14 | [[stage]]~by = { p = 5 }        | 15 | the conditions come to 4
          14 | [[stage]]~path = "none.csv"     | 15 | no such file
          """)
  void oneFaultGivesOneLocatedError(int line, String text, int reported, String message) {
    var lines = new ArrayList<>(List.of(CASE.split("\n", -1)));
    lines.set(line - 1, text.replace('~', '\n'));
    assertThat(errors(String.join("\n", lines)))
        .singleElement()
        .asString()
        .startsWith(reported + ": ")
        .contains(message);
  }

  @Test
  void independentFaultsComeInOneGoInLineOrder() {
    String text =
        SOIL.replace("friction_angle", "frictoin_angle")
                .replace("cohesion = 1", "")
                .replace("pressure = 50", "pressure = 50 kPa")
            + "by = { eps_zz = \"-1 kPa\", eps_a = 0.02 }\n";
    assertThat(errors(text))
        .satisfiesExactly(
            e -> assertThat(e).startsWith("2: missing parameter 'cohesion'"),
            e -> assertThat(e).startsWith("6: ").contains("'frictoin_angle'", "'friction_angle'"),
            e -> assertThat(e).startsWith("10: ").contains("needs quotes"),
            e -> assertThat(e).startsWith("12: ").contains("expected a strain"),
            e -> assertThat(e).startsWith("12: ").contains("'eps_zz' and 'eps_a' repeat"));
  }

  @Test
  void warnsOfRadiansAndOfPercentWithoutItsSign() throws IOException {
    String text = CASE.replace("\"10°\"", "0.17").replace("\"1.1 %\"", "5");
    assertThat(CaseFile.read(write(text)).warnings())
        .satisfiesExactly(
            w -> assertThat(w.toString()).contains("c.toml:7: ", "looks like radians"),
            w -> assertThat(w.toString()).contains("c.toml:13: ", "a strain of 500 %"));
    assertThat(CaseFile.read(write(CASE.replace("10°", "0.01 rad"))).warnings()).isEmpty();
  }

  /** Elastic, at a cell pressure of 50 kPa: p = 50 + q/3, and q = E eps_a. */
  @ParameterizedTest
  @CsvSource({
    "q > 0.5 p, 30e3",
    "q >= 20, 20e3",
    "sig_zz < -0.06 MPa, 10e3",
    "von_mises > 40 kPa, 40e3",
    "time > 100 ms, 55e3"
  })
  void untilStopsWhereTheSidesMeet(String until, double q) throws IOException {
    Case test = CaseFile.read(write(CASE + "until = \"" + until + "\"")).toCase();
    assertThat(new Driver().run(test).last().get("q")).isCloseTo(q, within(0.1));
  }

  @Test
  void readsFromInsideAnArchive() throws IOException {
    try (var jar = FileSystems.newFileSystem(folder.resolve("a.jar"), Map.of("create", "true"))) {
      Files.createDirectory(jar.getPath("/in"));
      Path path =
          Files.writeString(jar.getPath("/in/p.csv"), "q [kPa],p [kPa],sig_xx-sig_yy\n3,60,0");
      Path file = Files.writeString(jar.getPath("/in/c.toml"), SOIL + "path = 'p.csv'");
      CaseFile read = CaseFile.read(file);
      assertThat(read.inputs()).containsExactly(file, path);
      assertThat(new Driver().run(read.toCase()).last().get("p")).isCloseTo(60e3, within(1e-4));
    }
  }

  @Test
  void namesAFileThatCannotBeRead() {
    assertThatThrownBy(() -> CaseFile.read(folder.resolve("none.toml")))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("none.toml: cannot read the file: there is no such file");
  }

  @Test
  void anotherModuleReadsItsTableInTheSameGo() throws IOException {
    Path file = write(CASE + "[fe]\nelment = 'hexa8'\n");
    assertThat(CaseFile.read(file).warnings()).isEmpty();
    assertThatThrownBy(
            () -> CaseReader.read(file, (top, unit) -> top.get("fe").section().get("element")))
        .hasMessageEndingWith("c.toml:15: unknown key 'elment'; did you mean 'element'?");
  }

  /** A block of stages alone continues the page's first example, in place of its stage. */
  @Test
  void theExamplesOfTheManualRun() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("soilpoint.root"), "docs/case-file.md"));
    Files.writeString(folder.resolve("loading.csv"), blocks(page, "csv").get(0));
    List<String> examples = blocks(page, "toml");
    String start = examples.get(0).substring(0, examples.get(0).indexOf("[[stage]]"));
    assertThat(examples).hasSizeGreaterThan(4);
    for (String example : examples) {
      CaseFile read = CaseFile.read(write(example.startsWith("[[") ? start + example : example));
      Row last = new Driver().run(read.toCase()).last();
      assertThat(read.warnings()).isEmpty();
      assertThat(last.get("stage")).isEqualTo(read.toCase().stages().size());
    }
    for (NamedTest test : NamedTest.ALL) {
      test.drivers().forEach(driver -> assertThat(page).contains("`" + driver.key().name() + "`"));
      test.options().forEach(option -> assertThat(page).contains("`" + option.key() + "`"));
    }
  }

  private static List<String> blocks(String page, String language) {
    var block = Pattern.compile("(?s)```" + language + "\\R(.*?)```");
    return block.matcher(page).results().map(match -> match.group(1)).toList();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("c.toml"), text);
  }

  private List<String> errors(String text) {
    var thrown = catchThrowableOfType(InputException.class, () -> CaseFile.read(write(text)));
    return thrown.problems().stream().map(p -> p.toString().replaceFirst(".*c.toml:", "")).toList();
  }
}
