package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Results do not depend on the locale or on other threads, and a signal harms no file. */
class SurroundingsTest {
  private static final List<String> COMMANDS =
      List.of(
          "run examples/hujeux-undrained.toml --solver point --csv -",
          "run examples/strain-path.toml --solver fe --csv -",
          "data examples/calibration/drained-100.csv --unit cell_pressure=KPA",
          "calibrate examples/calibration/clay.toml --out fit",
          "aster examples/aster/confinement-loop.comm",
          "new cyclic-triaxial --law sanisand",
          "laws sand-hypoplasticity",
          "verify wtnv142-point");

  @TempDir Path folder;

  /** Prints what each command gives. A new JVM is needed, since constants see the locale once. */
  public static void main(String[] args) throws IOException {
    System.out.write(transcript(Path.of(args[0]), Path.of(args[1])).getBytes(UTF_8));
    System.out.flush();
  }

  @Test
  void resultsAreTheSameInEveryLocaleAndFromManyThreads() throws Exception {
    String expected = transcript(Call.ROOT, Files.createDirectory(folder.resolve("plain")));
    List<CompletableFuture<String>> others = new ArrayList<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    for (String language : List.of("fr", "de", "tr")) {
      Path own = Files.createDirectory(folder.resolve(language)),
          beside = Files.createDirectory(folder.resolve(language + "-thread"));
      Path printed = folder.resolve(language + ".txt");
      Process child =
          Call.java(
                  "-XX:TieredStopAtLevel=1",
                  "-Duser.language=" + language,
                  "-Duser.country=" + language.toUpperCase(Locale.ROOT),
                  "-Dsoilpoint.root=" + Call.ROOT,
                  getClass().getName(),
                  Call.ROOT.toString(),
                  own.toString())
              .redirectErrorStream(true)
              .redirectOutput(printed.toFile())
              .start();
      others.add(child.onExit().thenApply(any -> read(printed)));
      others.add(CompletableFuture.supplyAsync(() -> transcript(Call.ROOT, beside), threads));
    }
    threads.shutdown();
    assertThat(others).allSatisfy(other -> assertThat(other.join()).isEqualTo(expected));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLeavesTheEarlierResultAndNothingElse() throws Exception {
    Files.writeString(
        folder.resolve("long.toml"),
        Files.readString(Call.UNDRAINED).replace("steps = 120", "steps = 9000000"));
    Path out = Files.createDirectory(folder.resolve("out"));
    Path result = Files.writeString(out.resolve("result.csv"), "earlier");
    Process child =
        Call.java(Main.class.getName(), "run", "long.toml", "--csv", result.toString())
            .directory(folder.toFile())
            .start();
    while (child.isAlive()
        && Arrays.stream(out.toFile().listFiles()).noneMatch(file -> file.length() > 100_000)) {
      Thread.sleep(20);
    }
    assertThat(child.isAlive()).isTrue();
    child.destroy();
    assertThat(child.waitFor()).isNotZero();
    assertThat(out.toFile().list()).containsExactly("result.csv");
    assertThat(result).hasContent("earlier");
  }

  private static String transcript(Path root, Path directory) {
    var text = new StringBuilder();
    for (String command : COMMANDS) {
      String[] words =
          Stream.of(command.split(" ", -1))
              .map(word -> word.startsWith("examples/") ? root.resolve(word).toString() : word)
              .toArray(String[]::new);
      Call call = Call.in(directory, words).exits(0);
      text.append(call.out()).append(call.err());
    }
    return text
        + read(directory.resolve("fit/material.toml"))
        + read(directory.resolve("fit/curves.csv"))
        + read(directory.resolve("fit/report.html")).hashCode();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
