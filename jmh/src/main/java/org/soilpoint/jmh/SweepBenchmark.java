package org.soilpoint.jmh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.soilpoint.sweep.Measure;
import org.soilpoint.sweep.Sweep;
import org.soilpoint.sweep.Trial;

/** Samples of the {@link DrainedTest} in 100 steps; it counts runs. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class SweepBenchmark extends Timing {
  private static final String SWEEP =
      """
      [sweep]
      samples = %s
      "material.friction_angle" = { from = 25, to = 40 }
      "material.cohesion" = { from = 0, to = 20e3 }
      """;

  /** The number of samples. */
  @Param({"100", "1000"})
  public int runs;

  /** The number of workers. */
  @Param({"1", "2"})
  public int workers;

  private Sweep sweep;

  /** Refuses to time a sweep in which a run is lost or misses the closed form. */
  @Setup
  public void setUp() throws IOException {
    try (var scratch = new Scratch()) {
      sweep =
          new Sweep(scratch.write("sweep.toml", DrainedTest.caseFile(100) + SWEEP.formatted(runs)));
    }
    List<Trial> trials = new ArrayList<>();
    sweep.run(Sweep.Shard.WHOLE, workers, trials::add);
    Checks.near("the number of runs", trials.size(), runs, 0);
    for (Trial trial : trials) {
      double q = DrainedTest.strength(trial.values().get(0), trial.values().get(1));
      double found = trial.measures().getOrDefault(Measure.FINAL_STRESS, Double.NaN);
      Checks.near("the final q of run " + trial.number(), found, q, 1e-8 * q);
    }
  }

  /** The whole sweep, with no output. */
  @Benchmark
  public void run(Count count, Blackhole sink) {
    sweep.run(Sweep.Shard.WHOLE, workers, sink::consume);
    count.each += runs;
  }
}
