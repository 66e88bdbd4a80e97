package org.soilpoint.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;

/** Turns a case into the result table. Solvers are immutable, and may be shared between threads. */
public interface Solver {
  /**
   * Runs a case and streams its rows, in constant memory. Check {@link Outcome#completed}.
   *
   * @param rows receives the initial state, then each step. The row is reused after the call: to
   *     keep it, {@link Row#copy} it.
   * @throws InputException before the first row, if the case cannot be run
   */
  Outcome run(Case test, Consumer<? super Row> rows);

  /**
   * Runs a case and keeps its rows.
   *
   * @throws InputException if the case cannot be run
   * @throws StoppedException if it does not run to its end
   */
  default Result run(Case test) {
    List<Row> rows = new ArrayList<>();
    Outcome outcome = run(test, row -> rows.add(row.copy()));
    var result = new Result(rows, outcome);
    if (!outcome.completed()) {
      throw new StoppedException(result);
    }
    return result;
  }
}
