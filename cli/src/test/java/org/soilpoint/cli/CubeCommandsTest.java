package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.settings.Property;
import org.soilpoint.wording.Words;

class CubeCommandsTest {
  private static final String CASE = Call.UNDRAINED.toString();

  @TempDir Path folder;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Call.ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  @Test
  void theCubeWritesTheSameTable() throws IOException {
    Call cube = Call.in(folder, "run", CASE, "--solver", "fe", "--csv", "-").exits(0);
    Call point = Call.in(folder, "run", CASE, "--csv", "-").exits(0);

    assertThat(cube.out().lines().findFirst()).isEqualTo(point.out().lines().findFirst());
    // WTNV142's closed form.
    assertThat(Call.last(cube.out(), "pore_pressure [kPa]")).isCloseTo(19.22719485, within(1e-8));
    assertThat(cube.err()).contains("1x1x1 hexa20, hm, full integration", "homogeneous to");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExamplePassesTheCrossCheck(Path example) throws IOException {
    Call call = Call.in(folder, "cross-check", example.toString(), "--json").exits(0);

    assertThat(JSON.std.mapFrom(call.out())).containsEntry("passed", true);
  }

  @Test
  void slightlyDifferentMaterialsFailTheCrossCheck() throws IOException {
    var out = new ByteArrayOutputStream();
    var command =
        new CrossCheckCommand(new Terminal(out, new PrintStream(out, true, UTF_8), folder));
    command.file = Call.UNDRAINED;

    int status =
        command.compare(c -> c.withMaterial(c.material().with(Map.of("friction_angle", 33.001))));

    assertThat(status).isEqualTo(1);
    assertThat(out.toString(UTF_8)).containsPattern("sig_zz .* FAILED").contains("DIFFER");
  }

  @Test
  void aLimitLoadStopsTheCubeAndTheCrossCheck() throws IOException {
    String text =
        Files.readString(Call.UNDRAINED) + "[[stage]]\nby = { sig_zz = -900 }\nsteps = 3\n";
    Files.writeString(folder.resolve("a.toml"), text);

    assertThat(Call.in(folder, "run", "a.toml", "--solver", "fe").exits(1).err())
        .contains("cannot carry the load");
    assertThat(Call.in(folder, "cross-check", "a.toml").exits(1).err()).contains("both solvers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "element = 'hexa8'       | mechanics alone",
        "element = 'hexa27'      | did you mean 'hexa20'?",
        "divisions = [9, 9, 9]   | limited to 2000",
        "divisions = [2, 2]      | three numbers",
        "permeability = -1       | expected > 0",
        "permeabilty = 1e-9      | did you mean 'permeability'?"
      })
  void aWrongSettingIsRefusedAtItsLine(String setting, String message) throws IOException {
    Files.writeString(
        folder.resolve("a.toml"), Files.readString(Call.UNDRAINED) + "[fe]\n" + setting);
    int line = Files.readAllLines(folder.resolve("a.toml")).size();

    Call call = Call.in(folder, "run", "a.toml", "--solver", "fe").exits(2);

    assertThat(call.err()).contains("a.toml:" + line + ":", message);
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @Test
  void theManualsTableRunsAndItsDefaultsAreTrue() throws IOException {
    String page = Files.readString(Call.ROOT.resolve("docs/cube.md"));
    String table = page.split("```(toml)?", -1)[1];
    Files.writeString(folder.resolve("a.toml"), Files.readString(Call.UNDRAINED) + table);

    Call.in(folder, "cross-check", "a.toml").exits(0);
    for (Property property : Property.values()) {
      String value = Words.number(CubeSettings.defaults().get(property));
      assertThat(page).contains("| `" + property.key() + "` | " + value + " |");
    }
  }
}
