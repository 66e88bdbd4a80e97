package org.soilpoint.reference.trace;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;

/** Takes a law along a trace, one call at a time and without allocation, over and over. */
public final class Replay {
  private final String name;
  private final int substeps;
  private final @Nullable Tangent tangent;
  private final Integrator integrator;
  private final State initial;
  private final double[][] strainIncrements;
  private final double[] suctionIncrements;
  private State state;
  private State next;
  private int leg;
  private int substep;

  /** Starts at the first row, to go to each next one in so many equal increments. */
  public Replay(Trace trace, int substeps, boolean withTangent) {
    this.name = trace.name();
    this.substeps = substeps;
    tangent = withTangent ? new Tangent() : null;
    Material material = trace.material();
    integrator = material.model().integrator(Model.DEFAULT_TOLERANCE);
    initial = trace.initialState(material);
    state = initial.copy();
    next = initial.copy();
    strainIncrements = new double[trace.rows() - 1][6];
    suctionIncrements = new double[trace.rows() - 1];
    for (int row = 1; row < trace.rows(); row++) {
      double[] from = trace.tensor("eps_", row - 1), to = trace.tensor("eps_", row);
      for (int i = 0; i < 6; i++) {
        strainIncrements[row - 1][i] = (to[i] - from[i]) / substeps;
      }
      suctionIncrements[row - 1] = trace.suctionIncrement(row) / substeps;
    }
  }

  /** Returns the number of calls from the first row to the last. */
  public int calls() {
    return strainIncrements.length * substeps;
  }

  /**
   * Calls the law once, and returns the new state, which later calls overwrite. After the last row
   * it starts again.
   *
   * @throws IllegalStateException if the law fails
   */
  public State call() {
    if (leg == strainIncrements.length) {
      leg = 0;
      state.copyFrom(initial);
    }
    Status status =
        integrator.integrate(state, strainIncrements[leg], suctionIncrements[leg], next, tangent);
    if (!status.succeeded()) {
      throw new IllegalStateException(name + ", after row " + leg + ": " + status);
    }
    State old = state;
    state = next;
    next = old;
    if (++substep == substeps) {
      substep = 0;
      leg++;
    }
    return state;
  }
}
