package org.soilpoint.jmh;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.soilpoint.result.Outcome;

/** The calls, steps or runs done so far. JMH reports the time of one beside that of the whole. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@AuxCounters(AuxCounters.Type.OPERATIONS)
public class Count {
  /** The name of the secondary result. */
  static final String LABEL = "each";

  /** JMH zeroes it before an iteration. */
  public long each;

  /** Counts the steps of a run, which must have reached its end. */
  Outcome steps(Outcome outcome) {
    each += Checks.completed(outcome).work().steps();
    return outcome;
  }
}
