package org.soilpoint.point.plan;

import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.Stage;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;

/**
 * A stage, ready to run.
 *
 * @param number its place in the case, from 1
 * @param material with the changes of this stage and the earlier ones
 * @param givenTolerance the stage's tolerance, or else the case's
 * @param until what ends it early
 */
public record StagePlan(
    int number,
    Stage stage,
    Material material,
    Control control,
    OptionalDouble givenTolerance,
    @Nullable Predicate<Specimen> until) {
  private static final double DEFAULT_TOLERANCE = 1e-3;

  /** Returns the tolerance of the error control, which also goes to the law. */
  public double tolerance() {
    return givenTolerance.orElse(
        stage.steps().isPresent() ? Model.DEFAULT_TOLERANCE : DEFAULT_TOLERANCE);
  }

  /** Returns the number of equal parts of a leg at whose ends a step must end. */
  public int parts() {
    return stage.steps().orElse(stage.rows());
  }

  /** Tells whether the end of a part, counted from 1, is a result row. */
  public boolean isRow(int part) {
    return !stage.isPath() || part == parts();
  }
}
