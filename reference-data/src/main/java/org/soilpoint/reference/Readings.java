package org.soilpoint.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.soilpoint.cube.run.CubeFile;
import org.soilpoint.cube.run.CubeRun;
import org.soilpoint.cube.run.Snapshot;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Expression;
import org.soilpoint.input.InputException;
import org.soilpoint.point.Driver;
import org.soilpoint.reference.PublishedTest.Model;
import org.soilpoint.result.Column;
import org.soilpoint.result.Row;
import org.soilpoint.result.Stop;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** Runs a case, and answers one question: what is this quantity at this time? */
final class Readings {
  /** Times differ by the round-off of adding up durations, and by no more. */
  private static final double SAME_TIME = 1e-12;

  private static final List<String> DISPLACEMENTS = List.of("u_x", "u_y", "u_z");

  /** A row at each integration point, and the displacement of the corner (1, 1, 1), in m. */
  private record Instant(List<Row> points, List<Double> corner) {
    double time() {
      return points.get(0).get("time");
    }
  }

  private final List<Instant> instants = new ArrayList<>();
  private final double biotCoefficient;
  private final Optional<Stop> stop;

  Readings(Model model, SolverKind kind) {
    CubeFile file = CubeFile.read(model.caseFile());
    Case test = file.contents().test();
    if (model.errorControl()) {
      test = test.withStages(test.stages().stream().map(s -> s.withRows(s.rows())).toList());
    }
    biotCoefficient = test.fluid().biotCoefficient();
    stop =
        switch (kind) {
          case POINT -> new Driver().run(test, this::addPoint).stop();
          case FE ->
              CubeRun.of(test, model.variant().apply(file.checkedSettings()), this::addCube)
                  .outcome()
                  .stop();
        };
  }

  private void addPoint(Row row) {
    var corner = List.of(row.get("eps_xx"), row.get("eps_yy"), row.get("eps_zz"));
    instants.add(new Instant(List.of(row.copy()), corner));
  }

  private void addCube(Snapshot cube) {
    var corner = IntStream.range(0, 3).mapToObj(cube::cornerDisplacement).toList();
    instants.add(new Instant(cube.points(), corner));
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
    for (int i = instants.size() - 1; i >= 0; i--) {
      Instant instant = instants.get(i);
      if (Math.abs(instant.time() - time) <= SAME_TIME * Math.abs(time)) {
        return DISPLACEMENTS.contains(quantity)
            ? List.of(instant.corner().get(DISPLACEMENTS.indexOf(quantity)))
            : instant.points().stream().map(row -> value(row, quantity)).toList();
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
