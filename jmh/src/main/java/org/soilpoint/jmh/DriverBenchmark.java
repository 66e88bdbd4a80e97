package org.soilpoint.jmh;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Material;
import org.soilpoint.point.CaseFile;
import org.soilpoint.point.Driver;
import org.soilpoint.point.ResultFile;
import org.soilpoint.reference.Catalogue;
import org.soilpoint.reference.PublishedTest;
import org.soilpoint.reference.Verification;
import org.soilpoint.result.Outcome;

/** Whole runs of the driver. */
public class DriverBenchmark extends Timing {
  static final int STEPS = 100_000;

  /** 2 (p sin φ + c cos φ)/(1 − sin φ), in Pa, for the drained test. */
  private static final double STRENGTH = 200e3 + 20e3 * Math.sqrt(3);

  private final Driver driver = new Driver();
  private final PublishedTest published = Catalogue.builtIn().select(List.of("WTNV142-A")).get(0);
  private final Case undrained = CaseFile.read(published.models().get(0).caseFile()).toCase();
  private final Case drained =
      Case.of(
              Material.of(
                  "mohr-coulomb",
                  Map.of(
                      "young_modulus", 30e6,
                      "poisson_ratio", 0.3,
                      "cohesion", 10e3,
                      "friction_angle", 30,
                      "dilatancy_angle", 10)),
              Initial.isotropic(100e3))
          .then(Triaxial.atCellPressure().byAxialStrain(0.05).withSteps(STEPS));

  /** Refuses to time a driver that gives a wrong answer. */
  @Setup
  public void setUp() {
    double[] q = {Double.NaN};
    Outcome outcome = driver.run(drained, row -> q[0] = row.get("q"));
    if (!(outcome.completed() && Math.abs(q[0] / STRENGTH - 1) <= 1e-8)) {
      throw new IllegalStateException("the drained test ends at q = " + q[0] + " Pa");
    }
    if (!Verification.of(published).stream().allMatch(Verification::passed)) {
      throw new IllegalStateException("WTNV142 is missed");
    }
  }

  /** One step of a drained triaxial test to 5 %, with no output. */
  @Benchmark
  @OperationsPerInvocation(STEPS)
  public Outcome drainedStep() {
    return driver.run(drained, row -> {});
  }

  /** The same step, with its row turned into CSV and then dropped. */
  @Benchmark
  @OperationsPerInvocation(STEPS)
  public Outcome drainedStepAsCsv() {
    try (ResultFile table = ResultFile.to(OutputStream.nullOutputStream(), StressUnit.PA)) {
      Outcome outcome = driver.run(drained, table);
      table.commit();
      return outcome;
    }
  }

  /** All 120 steps of WTNV142, model A, with no output. */
  @Benchmark
  public Outcome wtnv142() {
    return driver.run(undrained, row -> {});
  }
}
