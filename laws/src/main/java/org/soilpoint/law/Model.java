package org.soilpoint.law;

/** A law's equations with values for its parameters. Immutable, and shared between threads. */
public interface Model {
  /** The tolerance that solvers give to {@link #integrator} when the user has set none. */
  double DEFAULT_TOLERANCE = 1e-2;

  /**
   * Returns an integrator, with working storage of its own, for one thread.
   *
   * @param tolerance the relative error that the caller aims at over a whole path. A law that
   *     sub-steps may tighten its sub-steps with it; others ignore it.
   */
  Integrator integrator(double tolerance);

  /** Writes the elastic stiffness at a state: 36 numbers by rows, in Pa, never singular. */
  void elasticStiffness(State state, double[] stiffness);

  /**
   * Returns how far the stress is outside the domain that the state allows, relative to the stress
   * level: 0 on the yield surface and negative inside. A law without a limit returns −1.
   */
  default double yieldFunction(State state) {
    return -1;
  }

  /**
   * As {@link #yieldFunction}, for the surface on which the soil fails, such as the critical state.
   * Reports draw it. A law that does not give one returns −1.
   */
  default double failureFunction(State state) {
    return -1;
  }

  /**
   * Gives the state variables their initial values, where 0 is not right, and refuses a start that
   * the law cannot take. The caller then checks {@link #yieldFunction}.
   */
  default void initialize(Start start) {}

  /** Fills in the {@link StateVariable.Role#DERIVED} variables of a state about to be reported. */
  default void derive(State state) {}

  /** Tells whether a declared variable exists with these parameter values. */
  default boolean has(StateVariable variable) {
    return true;
  }
}
