package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @TempDir Path folder;

  @Test
  void theJavaExampleGivesTheClosedForm() throws Exception {
    String code = block("java");
    String imports = code.lines().filter(line -> line.startsWith("import ")).collect(joining("\n"));
    String body = code.replace(imports, "");
    Path source = folder.resolve("Readme.java");
    Files.writeString(
        source, imports + "class Readme { public static void main(String[] a) {" + body + "}}");
    Process child = Call.java(source.toString()).redirectErrorStream(true).start();
    String printed = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(printed).isZero();
    assertThat(Double.parseDouble(printed)).isCloseTo(19227.19485, within(1e-5));
  }

  @Test
  void theOutputShownIsWhatTheCommandPrints() throws IOException {
    assertThat(Call.in(folder, "run", Call.UNDRAINED.toString()).out()).contains(block("text"));
  }

  private static String block(String language) throws IOException {
    String readme = Files.readString(Call.ROOT.resolve("README.md"));
    Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(readme);
    assertThat(block.find()).isTrue();
    return block.group(1);
  }
}
