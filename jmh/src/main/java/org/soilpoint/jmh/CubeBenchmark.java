package org.soilpoint.jmh;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.soilpoint.cube.Cube;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.CaseFile;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Outcome;

/** All 120 steps of WTNV142 on one HEXA20; it counts steps. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class CubeBenchmark extends Timing {
  /** Whether integration is full, or reduced as published. */
  @Param({"false", "true"})
  public boolean full;

  private Cube cube;
  private Case test;

  /** Refuses to time a cube that misses the published values or leaves the driver's curve. */
  @Setup
  public void setUp() {
    Path file = Checks.verified(PublishedBenchmark.UNDRAINED);
    test = CaseFile.read(file).toCase();
    cube = full ? new Cube() : Cube.fromCaseFile(file);
    double q = new Driver().run(test).last().get("q");
    Checks.near("the cube's final q", cube.run(test).last().get("q"), q, 1e-6 * q);
  }

  /** The whole test, with no output. */
  @Benchmark
  public Outcome run(Count count, Blackhole sink) {
    return count.steps(cube.run(test, sink::consume));
  }
}
