package org.soilpoint.point.driver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.soilpoint.result.Flow;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Stop;
import org.soilpoint.result.Work;

/** What a run has to report besides its rows. */
final class Log {
  final List<Flow> flows = new ArrayList<>();
  final Set<String> warnings = new LinkedHashSet<>();
  Optional<Stop> stop = Optional.empty();
  long steps;
  long cuts;
  long lawCalls;

  Outcome outcome() {
    return new Outcome(stop, flows, List.copyOf(warnings), new Work(steps, cuts, lawCalls));
  }
}
