package org.soilpoint.jmh;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.soilpoint.experiment.Case;
import org.soilpoint.law.Laws;
import org.soilpoint.law.PlugIn;
import org.soilpoint.law.State;
import org.soilpoint.point.CaseFile;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Outcome;

/** A user's case file, with a built-in law or a plug-in. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class CaseBenchmark extends Timing {
  /** The case file. */
  @Param("")
  public String file;

  /** The jar of a plug-in; empty for none. */
  @Param("")
  public String laws;

  private final Driver driver = new Driver();
  private @Nullable PlugIn plugIn;
  Case test;

  /** Refuses to time a case that does not run to its end. */
  @Setup
  public void setUp() {
    plugIn = laws.isEmpty() ? null : Laws.add(Path.of(laws));
    test = CaseFile.read(Path.of(file)).toCase();
    Checks.completed(driver.run(test, row -> {}));
  }

  /** Withdraws the plug-in. */
  @TearDown
  public void tearDown() {
    if (plugIn != null) {
      plugIn.close();
    }
  }

  /** The whole case, with no output; it counts steps. */
  @Benchmark
  public Outcome run(Count count, Blackhole sink) {
    return count.steps(driver.run(test, sink::consume));
  }

  /** The law alone along the case's strains; it counts calls. */
  @Benchmark
  public State law(Strains strains, Count count) {
    count.each += strains.path.calls();
    return strains.path.follow();
  }

  /** The strain path, which only {@link #law} needs. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class Strains {
    /** Whether the law is asked for its tangent. */
    @Param({"false", "true"})
    public boolean tangent;

    CasePath path;

    /** Refuses to time a law that does not give the driver's stresses. */
    @Setup
    public void setUp(CaseBenchmark benchmark) {
      path = new CasePath(benchmark.test, tangent);
    }
  }
}
