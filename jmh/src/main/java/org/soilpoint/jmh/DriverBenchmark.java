package org.soilpoint.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.point.CaseFile;
import org.soilpoint.point.Driver;
import org.soilpoint.point.ResultFile;
import org.soilpoint.result.Outcome;

/** The driver on the {@link DrainedTest}; it counts steps. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class DriverBenchmark extends Timing {
  /** The number of equal steps. */
  @Param({"10000", "100000"})
  public int steps;

  private final Driver driver = new Driver();
  private Scratch scratch;
  private Case test;
  private Path table;

  /** Refuses to time a driver that misses the closed form. */
  @Setup
  public void setUp() throws IOException {
    scratch = new Scratch();
    table = scratch.folder().resolve("rows.csv");
    test = CaseFile.read(scratch.write("case.toml", DrainedTest.caseFile(steps))).toCase();
    double[] q = {Double.NaN};
    Outcome outcome = Checks.completed(driver.run(test, row -> q[0] = row.get("q")));
    Checks.near("the number of steps", (double) outcome.work().steps(), steps, 0);
    Checks.near("the final q", q[0], DrainedTest.STRENGTH, 1e-8 * DrainedTest.STRENGTH);
  }

  /** Refuses the time of a file that lacks rows or ends wrongly. */
  @TearDown
  public void tearDown() throws IOException {
    try {
      if (Files.exists(table)) {
        List<Curve.Point> points = Curve.ofResultFile(table).points();
        Checks.near("the number of rows", points.size(), steps + 1, 0);
        Checks.near("the last q", points.get(steps).q(), DrainedTest.STRENGTH, 1e-2);
      }
    } finally {
      scratch.close();
    }
  }

  /** The whole test, with no output. */
  @Benchmark
  public Outcome drained(Count count, Blackhole sink) {
    return count.steps(driver.run(test, sink::consume));
  }

  /** The whole test, with every row written to a file. */
  @Benchmark
  public Outcome drainedToFile(Count count) {
    try (ResultFile file = ResultFile.create(table, StressUnit.PA)) {
      Outcome outcome = driver.run(test, file);
      file.commit();
      return count.steps(outcome);
    }
  }
}
