package org.soilpoint.law;

/** One step of a law, without its tangent, which {@link Integrator#byDifferences} adds. */
@FunctionalInterface
public interface StressUpdate {
  /**
   * Takes the step. The result depends on the arguments alone, and the call allocates nothing.
   *
   * @param old the state at the start; not changed
   * @param strainIncrement Δε as a Mandel vector, tension positive; not changed
   * @param next arrives as a copy of {@code old} with the suction of the end of the step, and
   *     receives the new stress, the variables that change, and the {@link State#regime}
   */
  Status update(State old, double[] strainIncrement, State next);
}
