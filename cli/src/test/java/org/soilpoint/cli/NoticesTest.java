package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesTest {
  private static final String NOTICES = "cli/src/main/resources/META-INF/THIRD-PARTY.txt";
  private static final Pattern LIBRARY = Pattern.compile("(?m)^ *([\\w.-]+:[\\w.-]+:\\d[\\w.-]*)");

  /** The grant, the conditions and the end of the disclaimer of each licence. */
  private static final Map<String, List<String>> TERMS =
      Map.of(
          "MIT",
              List.of(
                  "Permission is hereby granted, free of charge",
                  "this permission notice shall be included",
                  "OTHER DEALINGS IN THE SOFTWARE."),
          "BSD-2",
              List.of(
                  "Redistribution and use",
                  "source code must retain",
                  "binary form must reproduce",
                  "SUCH DAMAGE."),
          "BSD-3",
              List.of(
                  "Redistribution and use",
                  "source code must retain",
                  "binary form must reproduce",
                  "endorse or promote",
                  "SUCH DAMAGE."),
          "0BSD", List.of("Permission to use, copy, modify", "PERFORMANCE OF THIS SOFTWARE."));

  @Test
  void theNoticesNameExactlyTheBundledLibraries() throws IOException {
    assumeTrue(System.getProperty("quick") == null, "a quick build does not list the libraries");
    assertThat(libraries(NOTICES))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(libraries("cli/target/bundled.txt"));
  }

  @Test
  void everyLibraryOutsideTheApacheLicenceHasItsText() throws IOException {
    List<String> names =
        Pattern.compile("(?m)^[\\w.-]+:([\\w.-]+):\\d.*\n(?!.*Apache)")
            .matcher(notices())
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(names).isNotEmpty();
    for (String name : names) {
      String text = section(name);
      assertThat(TERMS.values())
          .as(name)
          .anyMatch(terms -> terms.stream().allMatch(text::contains));
      assertThat(text).containsPattern("Copyright (\\(c\\)|\\d)");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "progressbar    | MIT | Copyright (c) 2015--2024 Tongfei Chen",
        "jmustache      | BSD-3 | Copyright (c) 2010, Michael Bayne",
        "jline-terminal | BSD-3 | Copyright (c) 2002-2016, the original author(s).",
        "jline-native   | BSD-3 | Copyright (c) 2009-2023, the original author(s).",
        "stax2-api      | BSD-2 | Copyright (c) 2004- Tatu Saloranta",
        "ANTLR          | BSD-3 | Copyright (c) 2012-2017 The ANTLR Project.",
        "ZRender        | BSD-3 | Copyright (c) 2017, Baidu Inc.",
        "tslib          | 0BSD  | Copyright (c) Microsoft Corporation.",
        "d3             | BSD-3 | Copyright 2010-2016 Mike Bostock",
        "snabbdom       | MIT   | Copyright (c) 2015 Simon Friis Vindum",
        "Zepto          | MIT   | Copyright (c) 2010-2016 Thomas Fuchs"
      })
  void eachTextHasItsCopyrightLineAndItsTerms(String name, String licence, String copyright)
      throws IOException {
    assertThat(section(name)).contains(copyright).containsSubsequence(TERMS.get(licence));
  }

  @Test
  void theLicenceFilesThatAreReferredToComeWithTheLibraries() throws IOException {
    assertThat(notices().lines().map(String::strip).filter(line -> line.startsWith("META-INF/")))
        .isNotEmpty()
        .allSatisfy(
            file -> assertThat(NoticesTest.class.getResource("/" + file)).as(file).isNotNull());
  }

  /** Returns the text under the heading that names a library, on one line. */
  private static String section(String name) throws IOException {
    var section =
        Pattern.compile("(?ms)^====[^\n]* " + Pattern.quote(name) + "[, ][^\n]*$(.*?)(?=^====|\\z)")
            .matcher(notices());
    assertThat(section.find()).as("a licence text for " + name).isTrue();
    return section.group(1).replaceAll("\\s+", " ");
  }

  private static String notices() throws IOException {
    return Files.readString(Call.ROOT.resolve(NOTICES));
  }

  private static List<String> libraries(String file) throws IOException {
    String text = Files.readString(Call.ROOT.resolve(file)).replace(":jar:", ":");
    return LIBRARY.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
