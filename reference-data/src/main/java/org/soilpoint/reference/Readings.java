package org.soilpoint.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Expression;
import org.soilpoint.input.InputException;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Column;
import org.soilpoint.result.Row;
import org.soilpoint.result.Solver;
import org.soilpoint.result.Stop;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** Runs a case, and answers one question: what is this quantity at this time? */
final class Readings {
  /** Times differ by the round-off of adding up durations, and by no more. */
  private static final double SAME_TIME = 1e-12;

  private final List<Row> rows = new ArrayList<>();
  private final double biotCoefficient;
  private final Optional<Stop> stop;

  Readings(Case test, SolverKind kind) {
    Solver solver =
        switch (kind) {
          case POINT -> new Driver();
        };
    biotCoefficient = test.fluid().biotCoefficient();
    stop = solver.run(test, row -> rows.add(row.copy())).stop();
  }

  Optional<Stop> stop() {
    return stop;
  }

  /**
   * Returns a quantity in SI at each place where the solver has it; NaN if the run stopped earlier.
   *
   * @throws InputException if the run passed that time without a row, or the quantity is unknown
   */
  List<Double> at(double time, String quantity) {
    for (int i = rows.size() - 1; i >= 0; i--) {
      if (Math.abs(rows.get(i).get("time") - time) <= SAME_TIME * Math.abs(time)) {
        return List.of(value(rows.get(i), quantity));
      }
    }
    if (stop.isPresent() && stop.get().time() < time) {
      return List.of(Double.NaN);
    }
    throw new InputException(
        "time", "no row at " + Words.number(time) + " s; let a step of the case end there");
  }

  private double value(Row row, String quantity) {
    List<String> columns = row.columns().stream().map(Column::name).toList();
    if (columns.contains(quantity)) {
      return row.get(quantity);
    } else if (quantity.matches("\\w+") && !Expression.names().contains(quantity)) {
      throw new InputException(
          "quantity", "no column '" + quantity + "'; " + Words.suggestion(quantity, columns));
    }
    Expression expression = Expression.parse(quantity);
    double porePressure = row.get("pore_pressure");
    double sum = expression.isSuction() ? row.get("suction") : 0;
    for (int i = 0; i < 6; i++) {
      String component = Mandel.COMPONENTS.get(i);
      double effective = row.get("sig_" + component);
      double total = effective - biotCoefficient * porePressure * Mandel.identity(i);
      sum += expression.stress(i) * effective + expression.totalStress(i) * total;
      sum += expression.strain(i) * row.get("eps_" + component);
    }
    return sum + expression.porePressure() * porePressure;
  }
}
