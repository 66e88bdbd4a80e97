package org.soilpoint.jmh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.soilpoint.calibration.Fit;
import org.soilpoint.calibration.file.FitFile;

/** Reads a long laboratory file, and evaluates the misfit of one set of parameters on it. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class DataBenchmark extends Timing {
  private static final String FIT =
      """
      [material]
      law = "linear-elastic"
      young_modulus = 30e6
      poisson_ratio = 0.3

      [[data]]
      file = "data.csv"
      test = "triaxial"
      drainage = "drained"
      initial = { pressure = 100e3 }
      """;

  /** The number of readings. */
  @Param({"5000", "50000"})
  public int rows;

  private Scratch scratch;
  private Path file;

  /** Writes Hooke's law as data, and refuses to time a misfit that is not zero. */
  @Setup
  public void setUp() throws IOException {
    var text = new StringBuilder("eps_a [%],q [kPa],eps_v [%]\n");
    for (int row = 0; row < rows; row++) {
      double percent = 2.0 * row / rows;
      text.append(
          String.format(Locale.ROOT, "%.8f,%.6f,%.8f\n", percent, 300 * percent, 0.4 * percent));
    }
    scratch = new Scratch();
    scratch.write("data.csv", text);
    file = scratch.write("fit.toml", FIT);
    Checks.near("the misfit", evaluate().misfit(), 0, 1e-6);
  }

  /** Removes the files. */
  @TearDown
  public void tearDown() throws IOException {
    scratch.close();
  }

  /** With nothing to fit, a calibration only compares the law with the data. */
  @Benchmark
  public Fit evaluate() {
    return FitFile.read(file).calibration().run();
  }
}
