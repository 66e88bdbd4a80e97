package org.soilpoint.point.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.StateVariable;
import org.soilpoint.wording.Words;

/** The tables of each law's page say what its declaration says. */
class LawPagesTest {
  static Stream<String> ids() {
    return Laws.all().stream().map(law -> law.declaration().id());
  }

  @ParameterizedTest
  @MethodSource("ids")
  void parametersMatch(String id) throws IOException {
    Declaration law = Laws.named(id).declaration();

    assertThat(table(id, "Parameters"))
        .map(cells -> List.of(cells[1], cells[3], cells[4], cells[5], cells[6]))
        .containsExactlyElementsOf(law.parameters().stream().map(LawPagesTest::cells).toList());
  }

  /** A row may stand for several variables: {@code back_ratio_*}, with code_aster's as a range. */
  @ParameterizedTest
  @MethodSource("ids")
  void stateVariablesMatch(String id) throws IOException {
    List<StateVariable> variables = Laws.named(id).declaration().stateVariables();
    List<String[]> rows = table(id, "State");

    assertThat(variables).allMatch(v -> rows.stream().anyMatch(row -> describes(row, v)));
    assertThat(rows).allMatch(row -> variables.stream().anyMatch(v -> describes(row, v)));
  }

  private static boolean describes(String[] row, StateVariable variable) {
    return row[1].contains("*")
        ? variable.name().matches(row[1].replace("*", "[xyz12_]+"))
        : row[1].equals(variable.name()) && row[2].equals(variable.asterName().orElse(""));
  }

  private static List<String> cells(Parameter p) {
    return List.of(
        p.name(),
        p.dimension().unit(),
        p.range().toString(),
        p.defaultValue().isPresent() ? Words.number(p.defaultValue().getAsDouble()) : "",
        p.asterKeyword().orElse(""));
  }

  private static List<String[]> table(String id, String heading) throws IOException {
    Path page = Path.of(System.getProperty("soilpoint.root"), "docs", "laws", id + ".md");
    return Files.readAllLines(page).stream()
        .dropWhile(line -> !line.equals("## " + heading))
        .skip(1)
        .takeWhile(line -> !line.startsWith("## "))
        .filter(line -> line.startsWith("| `"))
        .map(line -> Arrays.stream(line.replace("`", "").split("\\|")).map(String::strip))
        .map(cells -> cells.toArray(String[]::new))
        .toList();
  }
}
