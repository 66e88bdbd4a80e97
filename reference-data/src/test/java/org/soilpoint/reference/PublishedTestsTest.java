package org.soilpoint.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.cube.run.CrossCheck;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.cube.settings.Criterion;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.settings.Fields;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.input.InputException;
import org.soilpoint.reference.PublishedTest.Model;

class PublishedTestsTest {
  /** Undrained and elastic: p stays at 100 kPa, q = 3 G eps_a = 30 kPa, and the water takes q/3. */
  private static final String CASE =
      """
      [material]
      law = "mohr-coulomb"
      bulk_modulus = 2e7
      shear_modulus = 1e7
      friction_angle = 0
      dilatancy_angle = 0
      cohesion = 2e4
      [initial]
      pressure = 1e5
      [[stage]]
      test = "triaxial"
      drainage = "undrained"
      deviator = 3e4
      steps = 2
      """;

  private static final String TEST =
      """
      title = "Made up"
      source = "Hooke"
      [[model]]
      name = "A"
      description = "elastic"
      case = "a.toml"
      solvers = ["point"]
      [[value]]
      models = ["A"]
      time = 1
      quantity = "q"
      reference = 30000
      relative_tolerance = 1e-6
      origin = "closed-form"
      """;

  @TempDir Path folder;

  static List<Verification> builtIn() {
    return Catalogue.builtIn().tests().stream().flatMap(t -> Verification.of(t).stream()).toList();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("builtIn")
  void everyValueIsMet(Verification run) {
    assertThat(run.stop()).as(run.id()).isEmpty();
    assertThat(run.checks()).as(run.id()).isNotEmpty().allMatch(Check::passed);
  }

  @ParameterizedTest
  @CsvSource({
    "q, 30000, relative_tolerance = 1e-6, true",
    "q, 30000.1, relative_tolerance = 1e-6, false",
    "q, 30000.1, absolute_tolerance = 0.2, true",
    "q, 30000.1, absolute_tolerance = 0.05, false",
    "-pore_pressure, -10000, relative_tolerance = 1e-6, true",
    "total_zz, -130000, relative_tolerance = 1e-6, true",
    "sig_xx + sig_yy + sig_zz, -300000, relative_tolerance = 1e-6, true",
    "eps_xx - eps_zz, 0.0015, relative_tolerance = 1e-6, true"
  })
  void onlyARightValuePasses(String quantity, String reference, String tolerance, boolean passes)
      throws IOException {
    String test =
        TEST.replace("\"q\"", '"' + quantity + '"')
            .replace("30000", reference)
            .replace("relative_tolerance = 1e-6", tolerance);
    assertThat(verify(folder, test, CASE).passed()).isEqualTo(passes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time = 1 | time = 0.999 | no row at 0.999 s",
        "time = 1 | time = 2 | no row at 2 s",
        "\"q\" | \"plastic_regim\" | plastic_regime",
        "models = [\"A\"] | models = [\"B\"] | test.toml:9",
        "models = [\"A\"] | models = [] | has no value",
        "\"point\" | \"cube\" | test.toml:7",
        "relative_tolerance | tolerance | relative_tolerance",
        "reference = 30000 | reference = 0 | absolute_tolerance",
        "reference = 30000 | reference = [1, 2] | one for each time",
        "description = \"elastic\" | fe = { fields = \"thm\" } | unknown fields 'thm'",
        "closed-form | guess | published"
      })
  void aWrongTestFileIsRefused(String right, String wrong, String message) {
    assertThatThrownBy(() -> verify(folder, TEST.replace(right, wrong), CASE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  static Stream<Named<Model>> models() {
    return Catalogue.builtIn().tests().stream()
        .flatMap(test -> test.models().stream().map(model -> Named.of(test.id(model), model)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void pointAndCubeAgree(Model model) {
    CubeFile file = CubeFile.read(model.caseFile());
    var both = CrossCheck.of(file.contents().test(), model.variant().apply(file.checkedSettings()));
    assertThat(both.passes(1e-6)).as("%s: %s", model.caseFile(), both).isTrue();
  }

  @Test
  void aModelChangesOnlyWhatItNamesInASharedCase() {
    Model model = Models.named("WTNV123-E");
    CubeSettings own = model.variant().apply(CubeFile.read(model.caseFile()).checkedSettings());
    assertThat(model.caseFile()).isEqualTo(Models.named("WTNV123-A").caseFile());
    assertThat(own.fields()).contains(Fields.THHM);
    assertThat(own.integration()).isEqualTo(Integration.SELECTIVE);
    assertThat(own.criterion()).isEqualTo(Criterion.GLOBAL);
  }

  @Test
  void listsGiveEachQuantityAtEachTime() throws IOException {
    String test =
        TEST.replace("models = [\"A\"]", "")
            .replace("time = 1", "time = [0.5, 1]")
            .replace("\"q\"", "[\"q\", \"pore_pressure\"]")
            .replace("30000", "[15000, 10000]");
    assertThat(verify(folder, test, CASE).checks())
        .extracting(Check::passed)
        .containsExactly(true, false, false, true);
  }

  @Test
  void aRunThatStopsFails() throws IOException {
    Verification run = verify(folder, TEST, CASE.replace("3e4", "5e4"));
    assertThat(run.stop()).isPresent();
    assertThat(run.checks().get(0).computed()).isNaN();
    assertThat(run.passed()).isFalse();
  }

  @Test
  void testsAreFoundInAJar() throws IOException {
    try (FileSystem jar =
        FileSystems.newFileSystem(folder.resolve("a.jar"), Map.of("create", true))) {
      assertThat(verify(jar.getPath("/tests"), TEST, CASE).passed()).isTrue();
    }
  }

  private static Verification verify(Path root, String test, String caseText) throws IOException {
    Path home = Files.createDirectories(root.resolve("T1"));
    Files.writeString(home.resolve("test.toml"), test);
    Files.writeString(home.resolve("a.toml"), caseText);
    return Verification.of(Catalogue.read(root).select(List.of("T1-A")).get(0)).get(0);
  }
}
