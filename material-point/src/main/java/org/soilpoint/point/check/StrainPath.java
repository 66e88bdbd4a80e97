package org.soilpoint.point.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.point.driver.Run;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.result.Row;
import org.soilpoint.tensor.Mandel;

/** A start and the increments that follow it, to be replayed through a law alone. */
record StrainPath(State start, List<Increment> increments) {
  private static final int MOST_ROWS = 2000;

  /** Runs a case, as far as it goes, and keeps its strains. A long run is thinned evenly. */
  static StrainPath of(Plan plan) {
    long expected = 0;
    for (var stage : plan.stages()) {
      expected += (long) stage.stage().legs() * stage.stage().rows();
    }
    long stride = (expected + MOST_ROWS - 1) / MOST_ROWS;
    List<Row> rows = new ArrayList<>();
    Run.of(
        plan,
        row -> {
          if ((long) row.get("step") % stride == 0) {
            rows.add(row.copy());
          }
        });
    List<Increment> increments = new ArrayList<>();
    for (int i = 1; i < rows.size(); i++) {
      increments.add(between(rows.get(i - 1), rows.get(i)));
    }
    return new StrainPath(plan.initialSpecimen().state, increments);
  }

  /** Returns the start, then the state after each increment, taken in so many equal calls. */
  List<State> replay(Material material, int calls) {
    var probe = new Probe(material);
    List<State> states = new ArrayList<>(List.of(start));
    State state = start;
    for (Increment increment : increments) {
      Increment part = increment.times(1.0 / calls);
      for (int i = 0; i < calls; i++) {
        state = probe.step(state, part.from(state), null);
      }
      states.add(state);
    }
    return states;
  }

  private static Increment between(Row from, Row to) {
    int first = from.indexOf("eps_xx");
    double[] change = new double[6];
    Arrays.setAll(change, i -> to.get(first + i) - from.get(first + i));
    return new Increment(Mandel.of(change), to.get("suction") - from.get("suction"));
  }
}
