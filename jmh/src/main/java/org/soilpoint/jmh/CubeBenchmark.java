package org.soilpoint.jmh;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.soilpoint.cube.Cube;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.CaseFile;
import org.soilpoint.reference.Catalogue;
import org.soilpoint.reference.PublishedTest;
import org.soilpoint.reference.Verification;
import org.soilpoint.result.Outcome;

/** Whole runs of the cube. */
public class CubeBenchmark extends Timing {
  private final PublishedTest published = Catalogue.builtIn().select(List.of("WTNV142-A")).get(0);
  private final Path file = published.models().get(0).caseFile();
  private final Case test = CaseFile.read(file).toCase();
  private final Cube reduced = Cube.fromCaseFile(file);
  private final Cube full = new Cube();

  /** Refuses to time a cube that gives a wrong answer. */
  @Setup
  public void setUp() {
    if (!Verification.of(published).stream().allMatch(Verification::passed)) {
      throw new IllegalStateException("WTNV142 is missed");
    }
  }

  /** All 120 steps of WTNV142 on one HEXA20, as published: with reduced integration. */
  @Benchmark
  public Outcome wtnv142() {
    return reduced.run(test, row -> {});
  }

  /** The same with full integration. */
  @Benchmark
  public Outcome wtnv142Full() {
    return full.run(test, row -> {});
  }
}
