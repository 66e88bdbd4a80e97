package org.soilpoint.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WorkloadsTest {
  @Test
  void yardstickRuns() throws Throwable {
    assertThat(new YardstickBenchmark().unit()).isFinite().isPositive();
  }

  @Test
  void lawsRunOnEveryBenchmarkTrace() {
    assertThat(LawBenchmark.traces()).contains("mohr-coulomb/spiral-3d");
    for (String trace : LawBenchmark.traces()) {
      for (boolean tangent : new boolean[] {false, true}) {
        var benchmark = new LawBenchmark();
        benchmark.trace = trace;
        benchmark.tangent = tangent;
        benchmark.setUp();
        for (int call = 0; call < 5000; call++) {
          assertThat(benchmark.call().isFinite()).isTrue();
        }
      }
    }
  }

  @Test
  void cubeTakesThePublishedSteps() {
    var benchmark = new CubeBenchmark();
    benchmark.setUp();
    assertThat(benchmark.wtnv142().work().steps()).isEqualTo(120);
    assertThat(benchmark.wtnv142Full().work().steps()).isEqualTo(120);
  }

  @Test
  void driverTakesTheStepsThatItsTimeIsDividedBy() {
    var benchmark = new DriverBenchmark();
    benchmark.setUp();
    assertThat(benchmark.drainedStep().work().steps()).isEqualTo(DriverBenchmark.STEPS);
    assertThat(benchmark.drainedStepAsCsv().work().steps()).isEqualTo(DriverBenchmark.STEPS);
    assertThat(benchmark.wtnv142().work().steps()).isEqualTo(120);
  }
}
