package org.soilpoint.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.runner.options.TimeValue;
import org.soilpoint.point.CaseFile;

/** Checks that the benchmarks run and that their checks can fail. No time is asserted. */
class WorkloadsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("soilpoint.root"), "examples");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Stopwatch once =
      new Stopwatch(
          options ->
              options
                  .forks(0)
                  .warmupIterations(0)
                  .measurementIterations(1)
                  .measurementTime(TimeValue.milliseconds(1)));

  @BeforeAll
  static void runBesideOtherBuilds() {
    System.setProperty("jmh.ignoreLock", "true");
  }

  private int run(String... args) {
    return new Main(once, new PrintWriter(out), new PrintWriter(err)).execute(args);
  }

  @Test
  void everyRowOfTheShortSetRuns() {
    assertThat(run()).as(err::toString).isZero();
    assertThat(out.toString().lines())
        .hasSize(3 + new Lines(once).standard(Optional.empty()).size())
        .allMatch(line -> line.startsWith("| ") || line.startsWith("|-"));
  }

  @Test
  void everyTargetHasARowAndEveryLawRowATarget() {
    var mtest = new SideBySide(EXAMPLES, EXAMPLES, EXAMPLES);
    List<String> names =
        new Lines(once).standard(Optional.of(mtest)).stream().map(Line::name).toList();
    assertThat(names).doesNotHaveDuplicates().containsAll(Target.readAll().keySet());
    assertThat(Target.readAll().keySet())
        .containsAll(names.stream().filter(name -> name.startsWith("law ")).toList());
  }

  @Test
  void timesAUsersCase() {
    String file = EXAMPLES.resolve("barcelona-wetting-collapse.toml").toString();
    assertThat(run("--case", file)).as(err::toString).isZero();
    assertThat(out.toString()).contains("case: run", "case: step", "case: law call with tangent");
  }

  @Test
  void aCasePathEndsAtTheClosedFormEveryTime(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), DrainedTest.caseFile(40));
    var path = new CasePath(CaseFile.read(file).toCase(), true);
    assertThat(path.calls()).isEqualTo(40);
    for (int pass = 0; pass < 2; pass++) {
      assertThat(path.follow().stress()[2]).isCloseTo(-100e3 - DrainedTest.STRENGTH, within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--only nothing, no row matches",
    "--case absent.toml, absent.toml",
    "--laws a.jar, --case",
    "--mtest absent, --behaviour",
    "--mtest absent --behaviour absent.so, no such file"
  })
  void refusesAWrongCall(String arguments, String message) {
    assertThat(run(arguments.split(" "))).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void tableDividesByTheYardstickAndKeepsGoingAfterAFailure() {
    Supplier<Figure> wrong =
        () -> {
          throw new IllegalStateException("wrong answer");
        };
    List<Line> lines =
        List.of(
            new Line("broken", wrong),
            new Line("driver step: drained", () -> new Figure(540, OptionalDouble.of(0.2))),
            new Line("scaling: 100000 steps", () -> Figure.of(9000)).beside("less", () -> 1000));
    var table = new Table(lines, () -> 100, new PrintWriter(err));
    assertThat(table.isComplete()).isFalse();
    assertThat(err.toString()).contains("wrong answer");
    assertThat(table.markdown())
        .contains(
            "| broken | failed |",
            "| 540 | 5.4 | 0 | 2.7, **missed** | MTest (stated) | 27 | 0.2 |",
            "| 9,000 | 90 |  | ratio 11, met | less | 10 | 9 |");
  }

  @Test
  void curvesMayDifferOnlyByTheRounding() {
    Curve exact = curve(150e3, DrainedTest.STRENGTH, -0.0146);
    exact.requireSameAsRounded(curve(150e3, Curve.ROUNDED_STRENGTH, -0.01458));
    for (Curve other :
        List.of(
            curve(149.9e3, Curve.ROUNDED_STRENGTH, -0.0146),
            curve(150e3, 233e3, -0.0146),
            curve(150e3, Curve.ROUNDED_STRENGTH, -0.015))) {
      assertThatThrownBy(() -> exact.requireSameAsRounded(other)).hasMessageContaining("MTest's");
    }
  }

  private static Curve curve(double elastic, double strength, double volume) {
    return new Curve(
        List.of(new Curve.Point(0.005, elastic, 0.002), new Curve.Point(0.05, strength, volume)));
  }
}
