package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of the manual, whose examples are run. */
record Page(String text) {
  private static final Pattern CONSOLE =
      Pattern.compile("(?s)```console\n\\$ soilpoint (.*?)\n(.*?)```");

  static Page of(String name) throws IOException {
    return new Page(Files.readString(Call.ROOT.resolve(name)));
  }

  /** Returns the code blocks in one language. */
  List<String> blocks(String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Runs the Java blocks in turn, and returns what they print. */
  String runJava(Path folder) throws IOException, InterruptedException {
    String code = "{" + String.join("}{", blocks("java")) + "}";
    Pattern anImport = Pattern.compile("import .*;");
    String imports = anImport.matcher(code).results().map(MatchResult::group).collect(joining());
    String body = anImport.matcher(code).replaceAll("");
    Files.writeString(
        folder.resolve("Example.java"),
        imports + "class Example { public static void main(String[] a) {" + body + "}}");
    Process child =
        Call.java("Example.java").directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(printed).isZero();
    return printed;
  }

  /**
   * Runs each console block, finds each line that it shows, and returns how many there were.
   *
   * @param failure the exit status of a block that shows an error
   */
  int runCommands(Path folder, int failure) {
    List<MatchResult> blocks = CONSOLE.matcher(text).results().toList();
    for (MatchResult block : blocks) {
      Call call = Call.in(folder, block.group(1).split(" ", -1));
      boolean fails = block.group(2).contains("error:");
      call.exits(fails ? failure : 0);
      assertThat((call.out() + (fails ? call.err() : "")).replace(folder + File.separator, ""))
          .containsSubsequence(
              block.group(2).lines().filter(line -> !line.matches("(\\.{3})?")).toList());
    }
    return blocks.size();
  }
}
