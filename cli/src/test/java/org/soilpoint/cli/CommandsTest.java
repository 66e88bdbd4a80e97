package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Laws;
import org.soilpoint.point.CaseFile;
import org.soilpoint.reference.Catalogue;

class CommandsTest {
  @TempDir Path folder;

  static List<String> laws() {
    return Laws.all().stream().map(law -> law.declaration().id()).toList();
  }

  @ParameterizedTest
  @MethodSource("laws")
  void aNewCaseHoldsTheExampleAndRuns(String id) throws IOException {
    Path file = folder.resolve("new.toml");
    Files.writeString(file, Call.in(folder, "new", "triaxial", "--law", id).exits(0).out());
    assertThat(CaseFile.read(file).toCase().material().values())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-14 * Math.abs(b), Double.class)
        .isEqualTo(Laws.named(id).declaration().examples().get(0).parameters());
    assertThat(Call.in(folder, "run", "new.toml").exits(0).err()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("laws")
  void lawsDescribesTheDeclaration(String id) {
    Declaration law = Laws.named(id).declaration();
    assertThat(Call.in(folder, "laws").exits(0).out()).contains(id, law.summary());
    String text = Call.in(folder, "laws", id).exits(0).out();
    law.parameters().forEach(p -> assertThat(text).contains(p.name(), p.range().toString()));
    law.stateVariables().forEach(v -> assertThat(text).contains(v.name(), v.meaning()));
  }

  @Test
  void onlyAnUndrainedTestGivesAVerdictOnLiquefaction() throws IOException {
    String text = Call.in(folder, "new", "cyclic-triaxial", "--law", "mohr-coulomb").out();
    Files.writeString(folder.resolve("a.toml"), text);
    assertThat(Call.in(folder, "run", "a.toml").exits(0).out()).contains("liquefaction by ru");
    Files.writeString(folder.resolve("a.toml"), text.replace("= \"undrained\"", "= \"drained\""));
    assertThat(Call.in(folder, "run", "a.toml").exits(0).out())
        .contains("cyclic stress ratio")
        .doesNotContain("liquefaction");
  }

  @Test
  void verifyShowsOnlyWhatIsAskedFor() {
    assertThat(Call.in(folder, "verify", "wtnv142-a").exits(0).out())
        .contains("WTNV142-A", "-30777.31", "-30772.80515", "Erratum")
        .doesNotContain("WTNV142-point", "SSNV232", "FAILED");
  }

  @Test
  void verifyPrintsJson() throws IOException {
    Map<String, Object> json =
        JSON.std.mapFrom(Call.in(folder, "verify", "SSNV232", "--json").exits(0).out());
    assertThat(json).containsEntry("passed", true);
    assertThat(json.get("runs")).asInstanceOf(InstanceOfAssertFactories.LIST).hasSize(3);
  }

  @Test
  void verifyFailsOnAWrongValue() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("WRONG"));
    Path original =
        Catalogue.builtIn().select(List.of("SSNV232")).get(0).models().get(0).caseFile();
    for (String name : List.of("test.toml", "a.toml", "b.toml")) {
      String text = Files.readString(original.resolveSibling(name));
      Files.writeString(copy.resolve(name), text.replace("-173289.5416", "-173589.5416"));
    }
    var out = new ByteArrayOutputStream();
    var command = new VerifyCommand(new Terminal(out, System.err, folder));
    assertThat(command.report(Catalogue.read(folder).tests())).isEqualTo(1);
    assertThat(out.toString(UTF_8)).contains("FAILED: WRONG-A, WRONG-B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rnu | did you mean 'run'",
        "sand.toml | soilpoint run sand.toml",
        "run | CASE",
        "run absent.toml | absent.toml",
        "run a.toml --cvs b | --cvs",
        "laws mohr-colomb | did you mean 'mohr-coulomb'",
        "new triaxal --law mohr-coulomb | did you mean 'triaxial'",
        "new triaxial | --law",
        "fit a.toml | did you mean 'calibrate'",
        "verify a.toml | soilpoint cross-check a.toml",
        "run a.toml --solver cube | expected point or fe",
        "verify WTNV412 | did you mean 'WTNV142'"
      })
  void aWrongCallExitsWith2(String line, String message) {
    Call call = Call.in(folder, line.split(" ")).exits(2);
    assertThat(call.err()).contains(message);
    assertThat(call.out()).isEmpty();
  }

  static Stream<String> helpCalls() {
    return Stream.concat(
        Stream.of("--help", "help", "help run", "laws -h"),
        Main.COMMANDS.stream().map(name -> name + " --help"));
  }

  /**
   * picocli takes a lone per cent sign for a format, and then prints the doubled ones as they are.
   */
  @ParameterizedTest
  @MethodSource("helpCalls")
  void helpHasAnExample(String line) {
    assertThat(Call.in(folder, line.split(" ")).exits(0).out())
        .contains("Usage:", "Example")
        .doesNotContain("%%");
  }

  @Test
  void noCommandShowsTheUsage() {
    assertThat(Call.in(folder).exits(2).err()).contains("Usage:");
  }

  @Test
  void versionComesFromTheBuild() {
    assertThat(Call.in(folder, "--version").exits(0).out()).containsPattern("^soilpoint \\d+\\.");
  }

  @ParameterizedTest
  @CsvSource({"--debug laws nothing", "laws nothing --debug"})
  void debugShowsTheStackTrace(String line) {
    assertThat(Call.in(folder, line.split(" ")).err()).contains("\tat org.soilpoint");
  }
}
