package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.soilpoint.reference.Resources;
import org.soilpoint.wording.Words;

/** The manual's links lead somewhere, and its validation figures are those of {@code verify}. */
class ManualTest {
  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(Resources.find(Call.ROOT.resolve("docs"), ".md"));
    pages.addAll(List.of(Call.ROOT.resolve("README.md"), Call.ROOT.resolve("CONTRIBUTING.md")));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (Matcher link =
              Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
          link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !headings(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theValidationTableGivesTheShareOfEachToleranceThatIsUsed() throws IOException {
    Map<String, Double> used = new TreeMap<>();
    for (Object each :
        (List<?>)
            JSON.std.mapFrom(Call.in(Call.ROOT, "verify", "--json").exits(0).out()).get("runs")) {
      Map<?, ?> run = (Map<?, ?>) each;
      for (Object entry : (List<?>) run.get("values")) {
        Map<?, ?> value = (Map<?, ?>) entry;
        // An exact value has a tolerance of 0, of which it uses none.
        if (!value.get("origin").equals("closed-form")
            && ((Number) value.get("gap")).doubleValue() != 0) {
          used.merge(
              (String) run.get("test"),
              ((Number) value.get("gap")).doubleValue()
                  / ((Number) value.get("tolerance")).doubleValue(),
              Math::max);
        }
      }
    }
    Map<String, String> stated = new TreeMap<>(), computed = new TreeMap<>();
    Pattern.compile("(?m)^\\| (\\w{4}\\d{3}) \\|.*\\| ([\\d.]+) % \\|$")
        .matcher(Files.readString(Call.ROOT.resolve("docs/validation.md")))
        .results()
        .forEach(row -> stated.put(row.group(1), row.group(2)));
    used.forEach((test, share) -> computed.put(test, Words.number(100 * share, 2)));
    assertThat(stated).hasSize(14).isEqualTo(computed);
  }

  private static List<String> headings(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
