package org.soilpoint.result;

import java.util.List;
import java.util.Optional;

/**
 * How a run went.
 *
 * @param stop why it ended early, if it did
 * @param flows the flows that it followed, in order
 * @param warnings what arose during the run that the user should know, each once
 * @param work what it cost
 */
public record Outcome(Optional<Stop> stop, List<Flow> flows, List<String> warnings, Work work) {
  /** Copies the lists. */
  public Outcome {
    flows = List.copyOf(flows);
    warnings = List.copyOf(warnings);
  }

  /** Tells whether every stage ran to its end. */
  public boolean completed() {
    return stop.isEmpty();
  }
}
