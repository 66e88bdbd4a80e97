package org.soilpoint.jmh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * JMH's own command line, with every benchmark trace selected unless {@code -p trace=} is given.
 */
public final class Main {
  private Main() {}

  /** Runs JMH. */
  public static void main(String[] args) throws IOException {
    List<String> all = new ArrayList<>(List.of(args));
    if (all.stream().noneMatch(argument -> argument.contains("trace="))) {
      all.addAll(List.of("-p", "trace=" + String.join(",", LawBenchmark.traces())));
    }
    org.openjdk.jmh.Main.main(all.toArray(String[]::new));
  }
}
