package org.soilpoint.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.soilpoint.reference.Catalogue;
import org.soilpoint.reference.Expected;
import org.soilpoint.reference.PublishedTest;
import org.soilpoint.reference.Resources;
import org.soilpoint.reference.Verification;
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
  void theReadmeLeadsToEveryPage() throws IOException {
    String reached = Page.of("README.md").text() + Page.of("docs/validation.md").text();
    assertThat(Resources.find(Call.ROOT.resolve("docs"), ".md"))
        .allSatisfy(page -> assertThat(reached).contains(page.getFileName() + ")"));
  }

  /** The figures and the errata are written from the results; the set-ups are kept as they are. */
  @Test
  void theValidationPageIsMadeFromThePublishedTests() throws IOException {
    String page = Page.of("docs/validation.md").text(), made = page;
    assertThat(page.lines().filter(line -> line.matches("\\| \\w{4}\\d{3} \\|.*")))
        .hasSize(14)
        .hasSameSizeAs(Catalogue.builtIn().tests());
    for (PublishedTest test : Catalogue.builtIn().tests()) {
      String errata =
          test.errata().stream().map(erratum -> "- " + erratum + "\n").collect(joining());
      made = replace(made, "(\\| " + test.id() + " \\|[^|]*\\|[^|]*\\| ).*", figures(test));
      made =
          replace(
              made,
              "(## " + test.id() + "\n\n(?:.+\n)+\n)(?:(?:- .*\n)+\n)?",
              errata.isEmpty() ? "" : errata + "\n");
    }
    Path fresh = Files.writeString(Call.ROOT.resolve("cli/target/validation.md"), made);
    assertThat(page).as("copy %s to docs/", fresh).isEqualTo(made);
  }

  private static String replace(String page, String keptThenReplaced, String text) {
    Matcher place = Pattern.compile(keptThenReplaced).matcher(page);
    assertThat(place.find()).as(keptThenReplaced).isTrue();
    return page.substring(0, place.end(1)) + text + page.substring(place.end());
  }

  private static String figures(PublishedTest test) {
    List<Verification> runs = Verification.of(test);
    assertThat(runs).allMatch(Verification::passed);
    Predicate<Expected> closed = value -> value.origin() == Expected.Origin.CLOSED_FORM;
    // A model under error control repeats the values of another.
    List<PublishedTest.Model> models =
        test.models().stream().filter(model -> !model.errorControl()).toList();
    List<Expected> values = models.stream().flatMap(model -> model.values().stream()).toList();
    // An exact value has a tolerance of 0, of which it uses none.
    double used =
        runs.stream()
            .flatMap(run -> run.checks().stream())
            .filter(check -> !closed.test(check.expected()) && check.gap() != 0)
            .mapToDouble(check -> check.gap() / check.expected().tolerance())
            .max()
            .orElse(0);
    return "%s | %s + %s | %s %% |"
        .formatted(
            models.stream().map(PublishedTest.Model::name).collect(joining(", ")),
            values.stream().filter(closed.negate()).count(),
            values.stream().filter(closed).count(),
            Words.number(100 * used, 2));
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
