package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the README, the tutorial and the Java page. */
class ExamplesTest {
  @TempDir Path folder;

  @Test
  void theJavaExampleGivesTheClosedForm() throws Exception {
    String printed = Page.of("README.md").runJava(folder);
    assertThat(Double.parseDouble(printed)).isCloseTo(19227.19485, within(1e-5));
  }

  /** The page shows closed forms: Mohr-Coulomb's strength, Tresca's, and the readings' slope. */
  @Test
  void theJavaPagePrintsWhatItShows() throws Exception {
    String example = "examples/drained-unloading.toml";
    Files.createDirectory(folder.resolve("examples"));
    Files.copy(Call.ROOT.resolve(example), folder.resolve(example));
    Page page = Page.of("docs/java.md");
    assertThat(page.runJava(folder).lines())
        .hasSize(3)
        .isEqualTo(String.join("", page.blocks("text")).lines().toList());
  }

  /** Each step adds to the file. The undrained strength is M p0 / 2^(1 − κ/λ). */
  @Test
  void theTutorialRunsAsWritten() throws IOException {
    int commands = 0;
    for (String text : Page.of("docs/tutorial.md").text().split("\n## ", -1)) {
      var step = new Page(text);
      Files.write(
          folder.resolve("clay.toml"),
          step.blocks("toml"),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      commands += step.runCommands(folder, 1);
    }
    assertThat(commands).isEqualTo(5);
    assertThat(folder.resolve("results/clay.html"))
        .content()
        .contains("Axial strain, from the start of shear");
    assertThat(Call.rows(Files.readString(folder.resolve("results/clay-sweep.csv"))))
        .hasSize(3)
        .allSatisfy(
            run ->
                assertThat(Double.parseDouble(run.get("peak_stress [kPa]")))
                    .isCloseTo(
                        0.9 * Double.parseDouble(run.get("stage.1.pressure")) / Math.pow(2, 0.8),
                        within(0.02)));
  }

  @Test
  void theOutputShownIsWhatTheCommandPrints() throws IOException {
    assertThat(Call.in(folder, "run", Call.UNDRAINED.toString()).out())
        .contains(Page.of("README.md").blocks("text").get(0));
  }
}
