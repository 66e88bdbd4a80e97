package org.soilpoint.point.plan;

/** Is told of the driver's steps as they are taken, so that another solver can take the same. */
public interface Follower {
  /** Follows nothing. */
  Follower NONE = new Follower() {};

  /** A stage begins, on the driver's cursor over its legs. */
  default void beginStage(StagePlan stage, Leg legs) {}

  default void beginLeg() {}

  /** The driver has stepped to the fraction t of the leg. */
  default void stepTo(double t) {}

  /** The driver has sent a row for its last step. */
  default void row() {}

  /** The load has passed through a maximum, and the driver is about to follow the flow. */
  default void flow() {}

  /** Tells whether the follower can go no further, which ends the driver's run too. */
  default boolean hasStopped() {
    return false;
  }
}
