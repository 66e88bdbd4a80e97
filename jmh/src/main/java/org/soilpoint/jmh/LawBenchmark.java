package org.soilpoint.jmh;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.soilpoint.reference.Resources;
import org.soilpoint.reference.trace.Gap;
import org.soilpoint.reference.trace.Replay;
import org.soilpoint.reference.trace.Trace;

/** A law along a trace; it counts calls. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class LawBenchmark extends Timing {
  private static final Path TRACES = Resources.rootOf(LawBenchmark.class).resolve("traces");

  /** The name of a trace; {@link Main} gives all those that are marked as benchmarks. */
  @Param("mohr-coulomb/undrained-triaxial")
  public String trace;

  /** Whether the law is asked for its tangent. */
  @Param({"false", "true"})
  public boolean tangent;

  private Replay replay;

  static List<String> traces() {
    return Trace.readAll(TRACES).stream().filter(Trace::isBenchmark).map(Trace::name).toList();
  }

  /** Refuses to time a law that does not reproduce the trace. */
  @Setup
  public void setUp() {
    Trace path = Trace.read(TRACES.resolve(trace + ".json"));
    for (Gap gap : Gap.of(path, tangent)) {
      if (!gap.passed()) {
        throw new IllegalStateException(trace + " is missed: " + gap);
      }
    }
    replay = new Replay(path, path.benchSubsteps(), tangent);
  }

  /** Goes through the whole trace, so that a short iteration cannot favour its cheap part. */
  @Benchmark
  public void pass(Count count, Blackhole sink) {
    int calls = replay.calls();
    for (int call = 0; call < calls; call++) {
      sink.consume(replay.call());
    }
    count.each += calls;
  }
}
