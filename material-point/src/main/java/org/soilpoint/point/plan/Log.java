package org.soilpoint.point.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.soilpoint.law.Status;
import org.soilpoint.result.Flow;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Stop;
import org.soilpoint.result.Work;

/** What a run has to report besides its rows. */
public final class Log {
  public final List<Flow> flows = new ArrayList<>();
  public final Set<String> warnings = new LinkedHashSet<>();
  public Optional<Stop> stop = Optional.empty();
  public long steps;
  public long cuts;
  public long lawCalls;

  /** Keeps the law's warning about an accepted step, if it has one. */
  public void note(Status status) {
    if (!status.message().isEmpty()) {
      warnings.add(status.message());
    }
  }

  public Outcome outcome() {
    return new Outcome(stop, flows, List.copyOf(warnings), new Work(steps, cuts, lawCalls));
  }
}
