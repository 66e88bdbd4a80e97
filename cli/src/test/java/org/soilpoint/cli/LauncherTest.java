package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell script, in a made-up checkout, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String SOURCE = "my checkout/cli/src/main/A.java";

  @TempDir Path folder;

  @BeforeEach
  void makeCheckout() throws IOException {
    write("my checkout/soilpoint", Files.readString(Call.ROOT.resolve("soilpoint")));
    write("my checkout/pom.xml", "");
    write("my checkout/cli/pom.xml", "");
    write(SOURCE, "");
    write("input", "data");
    write("jdk/release", "JAVA_VERSION=\"17.0.1\"\n");
    write("jdk/bin/java", "#!/bin/sh\nprintf '[%s]' \"$@\"; cat\n");
    write(
        "jdk/bin/mvn",
        "#!/bin/sh\ncat; echo noise; mkdir -p cli/target; : >cli/target/soilpoint.jar\n");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/soilpoint"));
  }

  @Test
  void buildsOnceAndPassesEverythingOn() throws Exception {
    Call first = launch().exits(0);
    Path jar = folder.toRealPath().resolve("my checkout/cli/target/soilpoint.jar");
    assertThat(first.out()).endsWith("[-Xmx1g][-Da=b][-jar][" + jar + "][run][a b.toml]data");
    assertThat(first.err()).isEqualTo("soilpoint: building...\n");
    assertThat(launch().exits(0).err()).isEmpty();
  }

  @Test
  void aNewerSourceIsBuiltOnceEvenIfDatedInTheFuture() throws Exception {
    launch().exits(0);
    Files.setLastModifiedTime(
        folder.resolve(SOURCE), FileTime.from(Instant.now().plusSeconds(999)));
    assertThat(launch().exits(0).err()).contains("building");
    assertThat(launch().exits(0).err()).isEmpty();
  }

  @Test
  void anArchiveOfClassesIsMadeOnceAndUsed() throws Exception {
    write(
        "jdk/bin/java",
        "#!/bin/sh\n[ \"$1\" != -Xshare:dump ] || { echo x >\"${3#*=}\"; echo >>'"
            + folder.resolve("dumps")
            + "'; }\nprintf '[%s]' \"$@\"\n");
    assertThat(launch().exits(0).out()).contains("[-XX:SharedArchiveFile=");
    assertThat(launch().exits(0).out()).contains("[-XX:SharedArchiveFile=");
    assertThat(folder.resolve("dumps")).content().isEqualTo("\n");
  }

  @Test
  void anUnpackedReleaseRunsItsJarWithoutBuilding() throws Exception {
    Files.delete(folder.resolve("my checkout/pom.xml"));
    assertThat(launch().exits(2).err()).contains("cannot find", "lib/soilpoint.jar");
    write("my checkout/lib/soilpoint.jar", "");
    Call call = launch().exits(0);
    assertThat(call.out()).endsWith("/my checkout/lib/soilpoint.jar][run][a b.toml]data");
    assertThat(call.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sweep|a.toml, false",
    "--debug|sweep|a.toml, false",
    "--laws|my laws.jar|--debug|--laws=b.jar|sweep|a.toml, false",
    "--laws|run|sweep|a.toml, false",
    "run|sweep, true",
    "run|my sweep of sand.toml, true",
    "--debug|run|a.toml|--csv|sweep, true",
    "--laws|sweep|run|a.toml, true",
    "--laws=a.jar|run|sweep, true",
    "--laws, true",
    "--version, true"
  })
  void onlyTheSweepCommandGetsTheOptimisingCompiler(String call, boolean quick) throws Exception {
    String out = launch(call.split("\\|", -1)).exits(0).out();
    assertThat(out).endsWith(".jar][" + call.replace("|", "][") + "]data");
    assertThat(out.contains("[-XX:TieredStopAtLevel=1]")).as(out).isEqualTo(quick);
  }

  @Test
  void theRehearsalRunsEachOfItsCommands() throws IOException {
    Rehearsal.main(new String[] {folder.toString()});
    assertThat(folder.resolve("results/fit/report.html")).exists();
  }

  @Test
  void saysWhatIsWrongWithTheTools() throws Exception {
    write("jdk/bin/mvn", "#!/bin/sh\necho broken; exit 1\n");
    assertThat(launch().exits(2).err()).contains("broken", "the build failed");
    write("jdk/release", "JAVA_VERSION=\"1.8.0\"\n");
    assertThat(launch().exits(2).err()).contains("not Java 17");
    Files.delete(folder.resolve("jdk/bin/java"));
    assertThat(launch().exits(2).err()).contains("install a JDK 17");
  }

  private Call launch() throws Exception {
    return launch("run", "a b.toml");
  }

  private Call launch(String... args) throws Exception {
    var builder = new ProcessBuilder(folder.resolve("link").toString());
    builder.command().addAll(List.of(args));
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g -Da=b");
    builder.environment().put("PATH", folder.resolve("jdk/bin") + ":" + System.getenv("PATH"));
    Process child = builder.redirectInput(folder.resolve("input").toFile()).start();
    String out = new String(child.getInputStream().readAllBytes(), UTF_8);
    String err = new String(child.getErrorStream().readAllBytes(), UTF_8);
    return new Call(child.waitFor(), out, err);
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
