package org.soilpoint.point.check;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.point.algebra.Vectors;

/** Calls a law for the checks, which want new states and an exception rather than speed. */
final class Probe {
  /** The law failed a step, or gave a value that is not finite. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String reason) {
      super(reason);
    }
  }

  private final Model model;
  private final Integrator integrator;

  Probe(Material material) {
    model = material.model();
    integrator = model.integrator(Model.DEFAULT_TOLERANCE);
  }

  State step(State old, Increment increment, @Nullable Tangent tangent) {
    State next = old.copy();
    Status status = integrator.integrate(old, increment.strain, increment.suction, next, tangent);
    if (!status.succeeded()) {
      throw new Failure(status.message());
    } else if (!next.isFinite()) {
      throw new Failure("it gave a value that is not finite");
    }
    return next;
  }

  /** Returns E*, the largest term of the elastic stiffness. */
  double modulus(State state) {
    double[] stiffness = new double[36];
    model.elasticStiffness(state, stiffness);
    return Vectors.largest(36, stiffness);
  }
}
