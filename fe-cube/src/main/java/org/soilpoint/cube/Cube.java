package org.soilpoint.cube;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.cube.run.CubeRun;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import org.soilpoint.result.Solver;

/**
 * Runs a case on a unit cube of finite elements. Its rows are volume averages.
 *
 * <p>If any stage has no fixed steps, or has an {@code until}, the cube takes the steps that the
 * driver chooses. It does not follow a flow: at a maximum of the load it stops.
 */
public final class Cube implements Solver {
  private final CubeSettings settings;

  /** Makes a cube that chooses its element, fields and mesh from each case. */
  public Cube() {
    this(CubeSettings.defaults());
  }

  /** Makes a cube with these settings. */
  public Cube(CubeSettings settings) {
    this.settings = settings;
  }

  /**
   * Makes a cube with the settings of a case file's {@code [fe]} table.
   *
   * @throws InputException if the file is wrong, or its settings do not suit its case
   */
  public static Cube fromCaseFile(Path file) {
    return new Cube(CubeFile.read(file).checkedSettings());
  }

  @Override
  public Outcome run(Case test, Consumer<? super Row> rows) {
    return CubeRun.of(test, settings, snapshot -> rows.accept(snapshot.average())).outcome();
  }
}
