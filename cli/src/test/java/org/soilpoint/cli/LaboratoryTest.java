package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.law.Laws;
import org.soilpoint.point.casefile.NamedTest;

class LaboratoryTest {
  private static final Path SAMPLES = Call.ROOT.resolve("examples/sweeps/strength-samples.toml");

  @TempDir Path folder;

  static Stream<Arguments> pairs() {
    return NamedTest.ALL.stream()
        .flatMap(
            t -> Laws.all().stream().map(law -> Arguments.of(t.name(), law.declaration().id())));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void newPrintsACaseThatRunsDrainedAndUndrained(String test, String law) throws IOException {
    String text = Call.in(folder, "new", test, "--law", law).exits(0).out();
    for (String drainage : List.of("drained", "undrained")) {
      Files.writeString(
          folder.resolve("a.toml"), text.replace("= \"drained\"", "= \"" + drainage + "\""));

      Call call = Call.in(folder, "run", "a.toml").exits(0);

      assertThat(call.out()).contains(test + ", ", "held: ");
      assertThat(folder.resolve("results/a.html")).content().contains("\"charts\":[");
    }
  }

  @Test
  void theManualsStageStopsAtLiquefaction() throws IOException {
    String stage =
        Files.readString(Call.ROOT.resolve("docs/laboratory.md")).split("```(toml)?", -1)[1];
    String sand = Files.readString(Call.ROOT.resolve("examples/hujeux-cyclic.toml"));
    Files.writeString(
        folder.resolve("a.toml"), sand.substring(0, sand.indexOf("[[stage]]")) + stage);

    Call call = Call.in(folder, "run", "a.toml", "--csv", "-").exits(0);

    assertThat(Call.last(call.out(), "ru")).isCloseTo(0.9, within(1e-6));
    assertThat(call.err()).containsPattern("liquefaction by ru +after \\d");
  }

  @Test
  void aMillionStepsGiveASmallPageWithEveryReversal() throws IOException {
    String soil = Files.readString(Call.UNDRAINED).split("\\[\\[stage]]", -1)[0];
    String stage =
        "[[stage]]\ntest = 'cyclic-triaxial'\naxial_strain_amplitude = 1e-3\ncycles = 49\nsteps = 5103\n";
    Files.writeString(folder.resolve("a.toml"), soil + stage);

    Call.in(folder, "run", "a.toml", "--html", "a.html").exits(0);

    assertThat(Files.size(folder.resolve("a.html"))).isLessThan(5_000_000);
    String page = Files.readString(folder.resolve("a.html"));
    Map<String, Object> data = JSON.std.mapFrom(page.split("id=\"data\">|</script>", -1)[1]);
    List<?> axialStrain = (List<?>) ((List<?>) data.get("columns")).get(5);
    assertThat(axialStrain.stream().filter(v -> Math.abs(((Number) v).doubleValue()) > 0.099999))
        .hasSize(98);
    assertThat(page).contains("of the 1000189 rows");
  }

  @Test
  void aLargeSweepRunsInASmallHeap() throws Exception {
    Files.writeString(
        folder.resolve("a.toml"),
        Files.readString(SAMPLES)
            .replace("samples = 1000", "samples = 40000")
            .replace("steps = 100", "steps = 2"));

    Process child =
        Call.java("-Xmx24m", Main.class.getName(), "sweep", "a.toml", "--csv", "a.csv")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(child.getInputStream()).asString(UTF_8).contains("40000 completed");
    assertThat(child.waitFor()).isZero();
  }

  @Test
  void shardsHaveFilesOfTheirOwn() throws IOException {
    Call.in(folder, "sweep", SAMPLES.toString(), "--shard", "2/100").exits(0);

    String table = Files.readString(folder.resolve("results/strength-samples-sweep-2-of-100.csv"));
    assertThat(Call.rows(table)).hasSize(10);
    assertThat(Call.last(table, "run")).isEqualTo(902);
    assertThat(Call.in(folder, "sweep", SAMPLES.toString(), "--shard", "0/2").exits(2).err())
        .contains("from 1 to N");
  }

  @Test
  void noCellStartsAFormula() throws IOException {
    String text =
        Files.readString(SAMPLES)
            .replaceFirst("title = .*", "title = '=1+1'")
            .replace("\"25 deg\"", "\"-25 deg\"");
    Files.writeString(folder.resolve("=a.toml"), text);

    String table = Call.in(folder, "sweep", "=a.toml", "--csv", "-").exits(0).out();

    assertThat(table).contains("refused").doesNotContainPattern("(?m)(^|,)\"?=");
    assertThat(SweepTable.asText("=a.toml is wrong")).isEqualTo("'=a.toml is wrong");
  }

  @Test
  void theTableAndTheReportCannotShareAFile() {
    Call call =
        Call.in(folder, "run", Call.UNDRAINED.toString(), "--csv", "a", "--html", "./a").exits(2);

    assertThat(call.err()).contains("another output");
    assertThat(folder).isEmptyDirectory();
  }
}
