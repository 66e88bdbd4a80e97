package org.soilpoint.cli.aster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.soilpoint.experiment.Stage;
import org.soilpoint.point.driver.Run;
import org.soilpoint.point.plan.Follower;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;

/**
 * A run of the driver.
 *
 * @param rows all of them, those of flows included
 * @param listed the initial row, then one for each instant that was reached
 * @param steps how many led to each listed row
 */
record Simulation(List<Row> rows, List<Row> listed, List<Integer> steps, Outcome outcome) {
  /** Shows each row to {@code isLast}, which may end the run there. */
  static Simulation of(Plan plan, Predicate<Row> isLast) {
    var collector = new Collector(isLast);
    for (Stage stage : plan.test().stages()) {
      IntStream.range(0, stage.legs()).mapToDouble(stage::time).forEach(collector.instants::add);
    }
    Outcome outcome = Run.of(plan, collector, collector);
    while (outcome.completed() && !collector.ended && !collector.instants.isEmpty()) {
      collector.listLast();
    }
    return new Simulation(collector.rows, collector.listed, collector.steps, outcome);
  }

  private static final class Collector implements Consumer<Row>, Follower {
    final Deque<Double> instants = new ArrayDeque<>(List.of(0.0));
    final List<Row> rows = new ArrayList<>(), listed = new ArrayList<>();
    final List<Integer> steps = new ArrayList<>();
    private final Predicate<Row> isLast;
    private int taken;
    private boolean ended;

    Collector(Predicate<Row> isLast) {
      this.isLast = isLast;
    }

    @Override
    public boolean hasStopped() {
      return ended;
    }

    @Override
    public void stepTo(double t) {
      taken++;
    }

    @Override
    public void accept(Row row) {
      if (ended) {
        return;
      }
      ended = isLast.test(row);
      double time = row.get("time");
      // A flow that ends on an instant leaves it no row of its own.
      while (!instants.isEmpty() && instants.getFirst() < time) {
        listLast();
      }
      rows.add(row.copy());
      if (!instants.isEmpty() && instants.getFirst() == time && row.get("flow") == 0) {
        listLast();
      }
    }

    void listLast() {
      instants.removeFirst();
      listed.add(rows.get(rows.size() - 1));
      steps.add(taken);
      taken = 0;
    }
  }
}
