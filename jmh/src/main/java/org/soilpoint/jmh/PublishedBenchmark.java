package org.soilpoint.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.CaseFile;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Outcome;

/** The driver on published tests; it counts steps. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class PublishedBenchmark extends Timing {
  static final String UNDRAINED = "WTNV142-A";
  static final String CYCLIC = "WTNV134-B";

  /** A model of a published test. */
  @Param({UNDRAINED, CYCLIC})
  public String model;

  private final Driver driver = new Driver();
  private Case test;

  /** Refuses to time a test whose published values are missed. */
  @Setup
  public void setUp() {
    test = CaseFile.read(Checks.verified(model)).toCase();
  }

  /** The whole test, with no output. */
  @Benchmark
  public Outcome run(Count count, Blackhole sink) {
    return count.steps(driver.run(test, sink::consume));
  }
}
