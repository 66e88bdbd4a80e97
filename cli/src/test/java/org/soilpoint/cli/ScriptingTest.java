package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the code of docs/scripting.md, in which each block is followed by what it prints. */
@DisabledOnOs(OS.WINDOWS)
class ScriptingTest {
  /** Mohr-Coulomb's deviator at failure, in kPa, for 30 degrees, c = 10 and a cell at 100. */
  private static final double STRENGTH = 200 + 20 * Math.sqrt(3);

  private static final double YOUNG_MODULUS = 30e3;

  @TempDir Path folder;

  /** The jar is built after the tests, so the command runs their class path. */
  @BeforeEach
  void install() throws IOException {
    String java =
        Call.java("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", Main.class.getName())
            .command()
            .stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(joining(" "));
    Path command =
        Files.writeString(folder.resolve("soilpoint"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(command.toFile().setExecutable(true)).isTrue();
    try (Stream<Path> examples = Files.walk(Call.ROOT.resolve("examples"))) {
      for (Path each : examples.toList()) {
        Files.copy(each, folder.resolve(Call.ROOT.relativize(each)));
      }
    }
  }

  @Test
  void theShellExamplesGiveTheClosedForm() throws Exception {
    assertThat(run("sh", "sh")).isEqualTo(String.format(Locale.ROOT, "%.3f\npassed\n", STRENGTH));
    assertThat(JSON.std.mapFrom(folder.resolve("verify.json").toFile()))
        .containsEntry("passed", true);
  }

  @Test
  void thePythonExamplesGiveTheClosedForm() throws Exception {
    assumeTrue(
        System.getenv("CI") != null || Call.onPath("python3").isPresent(),
        "skipped: python3 is not in PATH");
    assertThat(run("python", "python3"))
        .containsSubsequence(
            "done: " + elastic(150),
            "stopped: " + elastic(STRENGTH),
            "friction_angle = 95",
            "M = 1.10,"); // The slope from which the example's data were made.
  }

  private static String elastic(double deviator) {
    return String.format(
        Locale.ROOT, "q = %.3f kPa, eps_a = %.6f\n", deviator, deviator / YOUNG_MODULUS);
  }

  /** Runs the blocks of one language as one script, which must print what the page shows. */
  private String run(String language, String interpreter) throws Exception {
    String page = Page.of("docs/scripting.md").text();
    List<MatchResult> blocks =
        Pattern.compile("(?s)```" + language + "\n(.*?)```\\s*(?:```text\n(.*?)```)?")
            .matcher(page)
            .results()
            .toList();
    assertThat(blocks).isNotEmpty().allMatch(block -> block.group(2) != null, "shows its output");
    Path script =
        Files.writeString(
            folder.resolve("script"),
            blocks.stream().map(block -> block.group(1)).collect(joining()));
    Path err = folder.resolve("err");
    var builder = new ProcessBuilder(interpreter, script.toString()).directory(folder.toFile());
    builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("LC_ALL", "C.UTF-8"); // awk's decimal mark follows the locale.
    Process child = builder.redirectError(err.toFile()).start();
    String out = new String(child.getInputStream().readAllBytes(), UTF_8);
    new Call(child.waitFor(), out, Files.readString(err)).exits(0);
    assertThat(out)
        .as(Files.readString(err))
        .isEqualTo(blocks.stream().map(block -> block.group(2)).collect(joining()));
    return out;
  }
}
