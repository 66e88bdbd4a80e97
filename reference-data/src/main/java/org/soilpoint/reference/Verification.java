package org.soilpoint.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.reference.PublishedTest.Model;
import org.soilpoint.result.Stop;

/**
 * One model of a published test, run in one solver.
 *
 * @param checks one for each expected value, at the place where it is worst
 * @param stop why the run ended early, if it did
 */
public record Verification(
    PublishedTest test, Model model, SolverKind solver, List<Check> checks, Optional<Stop> stop) {

  /**
   * Runs every model of a test in each of its solvers.
   *
   * @throws InputException if a case is wrong, or a value cannot be read from its results
   */
  public static List<Verification> of(PublishedTest test) {
    return test.models().stream()
        .flatMap(model -> model.solvers().stream().map(solver -> run(test, model, solver)))
        .toList();
  }

  /** Returns the id of the model. */
  public String id() {
    return test.id(model);
  }

  /** Tells whether the run came to its end and met every value. */
  public boolean passed() {
    return stop.isEmpty() && checks.stream().allMatch(Check::passed);
  }

  private static Verification run(PublishedTest test, Model model, SolverKind solver) {
    var readings = new Readings(model, solver);
    List<Check> checks = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Expected expected : model.values()) {
      try {
        checks.add(
            readings.at(expected.time(), expected.quantity()).stream()
                .map(computed -> new Check(expected, computed))
                .max(Comparator.comparingDouble(Check::gap))
                .orElseThrow());
      } catch (InputException e) {
        e.problems().forEach(p -> problems.add(new Problem(test.id(model), p.message())));
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return new Verification(test, model, solver, List.copyOf(checks), readings.stop());
  }
}
