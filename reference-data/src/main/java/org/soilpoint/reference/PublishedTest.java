package org.soilpoint.reference;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.soilpoint.cube.settings.CubeSettings;

/**
 * A test from the literature.
 *
 * @param source where it is published
 * @param errata what is wrong in the source, or easily misread
 */
public record PublishedTest(
    String id, String title, String source, List<String> errata, List<Model> models) {

  /**
   * One way of setting the test up, with the values that it must give in each of its solvers.
   *
   * @param variant what the model changes in the {@code [fe]} table of its case file
   * @param errorControl whether its steps give way to error control, with the same rows
   */
  public record Model(
      String name,
      String description,
      Path caseFile,
      UnaryOperator<CubeSettings> variant,
      boolean errorControl,
      List<SolverKind> solvers,
      List<Expected> values) {}

  /** Returns the id of a model, such as {@code WTNV142-A}. */
  public String id(Model model) {
    return id + "-" + model.name();
  }

  PublishedTest withModels(List<Model> some) {
    return new PublishedTest(id, title, source, errata, some);
  }
}
