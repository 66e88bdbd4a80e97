package org.soilpoint.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.reference.PublishedTest.Model;
import org.soilpoint.wording.Words;

/** A set of published tests, in the order of their ids. */
public record Catalogue(List<PublishedTest> tests) {
  private static final Path BUILT_IN = Resources.rootOf(Catalogue.class).resolve("published-tests");

  /** Returns the tests that come with the program. */
  public static Catalogue builtIn() {
    return read(BUILT_IN);
  }

  /** Reads every subfolder that has a {@code test.toml}; the subfolder's name is the test's id. */
  public static Catalogue read(Path folder) {
    return new Catalogue(
        Resources.find(folder, "test.toml").stream()
            .filter(file -> file.endsWith("test.toml"))
            .map(TestFile::read)
            .toList());
  }

  /**
   * Returns the tests, each with only the models that are asked for.
   *
   * @param ids of tests or of models, in any case; none means all
   * @throws InputException if one is unknown
   */
  public List<PublishedTest> select(List<String> ids) {
    List<String> known = new ArrayList<>();
    List<PublishedTest> selected = new ArrayList<>();
    for (PublishedTest test : tests) {
      known.add(test.id());
      test.models().forEach(model -> known.add(test.id(model)));
      List<Model> models =
          test.models().stream()
              .filter(model -> ids.isEmpty() || has(ids, test.id()) || has(ids, test.id(model)))
              .toList();
      if (!models.isEmpty()) {
        selected.add(test.withModels(models));
      }
    }
    List<Problem> unknown =
        ids.stream()
            .filter(id -> !has(known, id))
            .map(id -> new Problem(id, "no such test or model; " + Words.suggestion(id, known)))
            .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(unknown);
    }
    return selected;
  }

  private static boolean has(List<String> ids, String id) {
    return ids.stream().anyMatch(id::equalsIgnoreCase);
  }
}
