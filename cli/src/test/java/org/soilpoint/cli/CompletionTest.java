package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
  private static final String PRESS_TAB =
      """
      source ./script
      COMP_LINE="soilpoint $1" COMP_WORDS=(soilpoint $1)
      COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_soilpoint
      printf %s "${COMPREPLY[*]}"
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"cal, calibrate", "run --so, --solver", "calibrate --cr, --cross-validate"})
  void bashCompletes(String typed, String expected) throws Exception {
    Files.writeString(folder.resolve("script"), Call.in(folder, "completion").exits(0).out());
    Process bash =
        new ProcessBuilder("bash", "-c", PRESS_TAB, "bash", typed)
            .directory(folder.toFile())
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo(expected);
    assertThat(bash.waitFor()).isZero();
  }
}
