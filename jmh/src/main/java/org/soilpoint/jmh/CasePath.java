package org.soilpoint.jmh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.Case;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.Tangent;
import org.soilpoint.point.Driver;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.RowReader;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.result.Row;
import org.soilpoint.tensor.Mandel;

/** Takes a law alone through the strains and suctions of a case's rows, without allocation. */
final class CasePath {
  /** Of the largest stress. Between two rows the driver's path is curved, and ours is straight. */
  private static final double TOLERANCE = 1e-2;

  private static final int MOST_CALLS_A_ROW = 256;

  private final List<Leg> legs = new ArrayList<>();
  private final double[] strain = new double[6];
  private final @Nullable Tangent tangent;
  private final State initial;
  private State state;
  private State next;
  private int callsPerRow = 1;

  /**
   * Runs the case, then cuts its rows into equal calls until the law gives the driver's stresses.
   *
   * @throws IllegalStateException if no cut does
   */
  CasePath(Case test, boolean withTangent) {
    var plan = new Plan(test);
    tangent = withTangent ? new Tangent() : null;
    initial = plan.initialSpecimen().state;
    state = initial.copy();
    next = initial.copy();
    record(plan);
    while (!meetsTheDriver()) {
      callsPerRow *= 2;
      if (callsPerRow > MOST_CALLS_A_ROW) {
        throw new IllegalStateException(
            "along straight lines between the rows, the law misses the driver's stresses by more"
                + " than 1 %; give the stages more rows, or fixed steps");
      }
    }
  }

  long calls() {
    return (long) legs.size() * callsPerRow;
  }

  /** Goes from the initial state to the last row, and returns the state there. */
  State follow() {
    state.copyFrom(initial);
    for (int i = 0; i < legs.size(); i++) {
      if (!take(legs.get(i))) {
        throw new IllegalStateException("the law failed after row " + i + ", which it once passed");
      }
    }
    return state;
  }

  private void record(Plan plan) {
    List<Integrator> integrators =
        plan.stages().stream().map(s -> s.material().model().integrator(s.tolerance())).toList();
    var reader = new RowReader(plan);
    Specimen from = plan.initialSpecimen(), to = plan.initialSpecimen();
    Consumer<Row> rows =
        row -> {
          int stage = (int) row.get("stage");
          if (stage > 0) {
            reader.read(row, to);
            legs.add(new Leg(integrators.get(stage - 1), from, to));
            from.copyFrom(to);
          }
        };
    Checks.completed(new Driver().run(plan.test(), rows));
  }

  private boolean meetsTheDriver() {
    double error = 0, scale = Mandel.largestComponent(initial.stress());
    double[] gap = new double[6];
    state.copyFrom(initial);
    for (Leg leg : legs) {
      if (!take(leg)) {
        return false;
      }
      Arrays.setAll(gap, i -> state.stress()[i] - leg.stress[i]);
      error = Math.max(error, Mandel.largestComponent(gap));
      scale = Math.max(scale, Mandel.largestComponent(leg.stress));
    }
    return error <= TOLERANCE * scale;
  }

  private boolean take(Leg leg) {
    double share = 1.0 / callsPerRow;
    for (int i = 0; i < 6; i++) {
      strain[i] = share * leg.strain[i];
    }
    for (int call = 0; call < callsPerRow; call++) {
      // A path that ends at zero suction must not pass it by round-off.
      double suction = Math.max(share * leg.suction, -state.suction());
      if (!leg.integrator.integrate(state, strain, suction, next, tangent).succeeded()) {
        return false;
      }
      State old = state;
      state = next;
      next = old;
    }
    return true;
  }

  /** The increments from one row to the next, and the stress that the driver reached. */
  private static final class Leg {
    final Integrator integrator;
    final double[] strain = new double[6];
    final double suction;
    final double[] stress;

    Leg(Integrator integrator, Specimen from, Specimen to) {
      this.integrator = integrator;
      Arrays.setAll(strain, i -> to.strain[i] - from.strain[i]);
      suction = to.state.suction() - from.state.suction();
      stress = to.state.stress().clone();
    }
  }
}
