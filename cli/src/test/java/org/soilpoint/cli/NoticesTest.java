package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NoticesTest {
  private static final Pattern LIBRARY = Pattern.compile("(?m)^ *([\\w.-]+:[\\w.-]+:\\d[\\w.-]*)");

  @Test
  void theNoticesNameExactlyTheBundledLibraries() throws IOException {
    assumeTrue(System.getProperty("quick") == null, "a quick build does not list the libraries");
    assertThat(libraries("cli/src/main/resources/META-INF/THIRD-PARTY.txt"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(libraries("cli/target/bundled.txt"));
  }

  private static List<String> libraries(String file) throws IOException {
    String text = Files.readString(Call.ROOT.resolve(file)).replace(":jar:", ":");
    return LIBRARY.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
