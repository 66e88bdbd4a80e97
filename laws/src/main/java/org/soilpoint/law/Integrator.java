package org.soilpoint.law;

import org.jspecify.annotations.Nullable;

/** Takes a law through one strain increment. It holds working storage, so it serves one thread. */
@FunctionalInterface
public interface Integrator {
  /**
   * Integrates along a straight path of strain and suction. The result depends on the arguments
   * alone, never on earlier calls, and the call allocates nothing.
   *
   * @param old the state at the start; not changed
   * @param strainIncrement Δε as a Mandel vector, tension positive; not changed
   * @param suctionIncrement Δs in Pa; 0 unless the law declares {@link Trait#USES_SUCTION}
   * @param next receives the whole state at the end, with its {@link State#regime}; it is not
   *     {@code old}, and means nothing after a failure
   * @param tangent receives the derivatives of the new stress; null if they are not wanted
   */
  Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent);

  /**
   * Returns what the last call cost, in sub-steps or the like. Solvers add it up, to stop a run
   * that would never end. A law whose calls all cost about the same leaves it at 1.
   */
  default int work() {
    return 1;
  }

  /**
   * Returns an integrator that takes the tangent of a step by central differences, one-sided beside
   * a change of {@link State#regime}. A tangent costs 12 more steps, or 14 with suction, and
   * allocates nothing. It counts as {@link Trait#EXACT_TANGENT} if the step is smooth to round-off
   * within each regime.
   *
   * @param model gives the elastic stiffness, which scales the perturbations
   */
  static Integrator byDifferences(Declaration declaration, Model model, StressUpdate step) {
    return new Differences(declaration, model, step);
  }
}
