package org.soilpoint.jmh;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Times whole commands on the {@link DrainedTest}: MTest's, ours, and an empty Java program. */
final class SideBySide {
  static final int FEW_STEPS = 100;
  private static final int REPEATS = 5;
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  /** The elastic strain is that of the initial stress, −100 kPa (1 − 2ν)/E. */
  private static final String INPUT =
      """
      @ModellingHypothesis 'Tridimensional';
      @Behaviour<generic> '%1$s' 'MohrCoulomb';
      @PredictionPolicy 'LinearPrediction';
      @StressEpsilon 1.e-4;
      @OutputFilePrecision 16;
      @ExternalStateVariable 'Temperature' 293.15;
      @Stress {-1.e5, -1.e5, -1.e5, 0., 0., 0.};
      @InternalStateVariable 'ElasticStrain' {%2$s, %2$s, %2$s, 0., 0., 0.};
      @ImposedStress 'SXX' -1.e5;
      @ImposedStress 'SYY' -1.e5;
      @ImposedStrain 'EZZ' {0. : 0., 1. : -0.05};
      @Times {0., 1. in %3$s};
      """;

  /** The best times of the whole commands, in ns. */
  record Times(double ours, double mtest, double mtestWithoutOutput) {}

  private final Path mtest;
  private final Path behaviour;
  private final Path launcher;
  private final Map<Integer, Times> known = new HashMap<>();

  SideBySide(Path mtest, Path behaviour, Path launcher) {
    this.mtest = mtest.toAbsolutePath();
    this.behaviour = behaviour.toAbsolutePath();
    this.launcher = launcher.toAbsolutePath();
  }

  /** Returns the times for so many steps, once both programs have given the same curve. */
  Times times(int steps) {
    return known.computeIfAbsent(steps, this::compare);
  }

  /** Returns the ns of one of MTest's steps; the difference of two runs leaves out its start-up. */
  double step(ToDoubleFunction<Times> command) {
    double few = command.applyAsDouble(times(FEW_STEPS));
    double many = command.applyAsDouble(times(DrainedTest.STEPS));
    return (many - few) / (DrainedTest.STEPS - FEW_STEPS);
  }

  /** Returns the best time in ns of a class alone in a folder, since opening a jar takes time. */
  static double emptyProgram() {
    String name = Empty.class.getName();
    try (var scratch = new Scratch();
        InputStream bytes = Empty.class.getResourceAsStream("Empty.class")) {
      Path file = scratch.folder().resolve(name.replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.copy(bytes, file);
      return best(scratch, JAVA_HOME.resolve("bin/java"), "-cp", ".", name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Times compare(int steps) {
    try (var scratch = new Scratch()) {
      scratch.write("test.mtest", INPUT.formatted(behaviour, -100e3 * 0.4 / 30e6, steps));
      scratch.write("test.toml", DrainedTest.caseFile(steps));
      double theirs = best(scratch, mtest, "--verbose=quiet", "test.mtest");
      double ours = best(scratch, launcher, "run", "test.toml", "--csv", "test.csv");
      Curve.ofResultFile(scratch.folder().resolve("test.csv"))
          .requireSameAsRounded(Curve.ofMTest(scratch.folder().resolve("test.res")));
      return new Times(
          ours,
          theirs,
          best(scratch, mtest, "--verbose=quiet", "--result-file-output=false", "test.mtest"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first run, in which the launcher may have to build, is never the best. */
  private static double best(Scratch scratch, Path program, String... arguments)
      throws IOException {
    Path log = scratch.folder().resolve("log");
    var command =
        new ProcessBuilder(
                Stream.concat(Stream.of(program.toString()), Stream.of(arguments)).toList())
            .directory(scratch.folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command.environment().put("JAVA_HOME", JAVA_HOME.toString());
    double best = Double.POSITIVE_INFINITY;
    for (int run = 0; run < REPEATS; run++) {
      long start = System.nanoTime();
      int status = command.start().onExit().join().exitValue();
      best = Math.min(best, (double) (System.nanoTime() - start));
      if (status != 0) {
        throw new IllegalStateException(
            program + " ended with status " + status + ":\n" + Files.readString(log).strip());
      }
    }
    return best;
  }
}
