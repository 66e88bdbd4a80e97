package org.soilpoint.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The rows that the table can have. Their names are the keys of {@code targets.csv}. */
final class Lines {
  private static final String MTEST = "MTest (run)";

  private final Stopwatch watch;

  Lines(Stopwatch watch) {
    this.watch = watch;
  }

  /** Returns the short set; with MTest, its steps are measured and whole commands are added. */
  List<Line> standard(Optional<SideBySide> mtest) {
    List<Line> lines = new ArrayList<>();
    for (String trace : LawBenchmark.traces()) {
      for (boolean tangent : new boolean[] {false, true}) {
        var job = new Job(LawBenchmark.class, "pass", Map.of("trace", trace, "tangent", tangent));
        lines.add(each(call("law " + trace, tangent), job));
      }
    }
    Line step = each("driver step: drained", drained("drained", DrainedTest.STEPS));
    Line toFile =
        each("driver step: drained to a file", drained("drainedToFile", DrainedTest.STEPS));
    lines.add(
        mtest
            .map(m -> step.beside(MTEST, () -> m.step(SideBySide.Times::mtestWithoutOutput)))
            .orElse(step));
    lines.add(
        mtest.map(m -> toFile.beside(MTEST, () -> m.step(SideBySide.Times::mtest))).orElse(toFile));
    lines.addAll(wholeRuns());
    lines.addAll(scaling());
    mtest.ifPresent(m -> lines.addAll(commands(m)));
    return lines;
  }

  /** Returns the rows of a user's case; {@code laws} is a jar, or empty. */
  List<Line> ofCase(String file, String laws) {
    var run = new Job(CaseBenchmark.class, "run", Map.of("file", file, "laws", laws));
    List<Line> lines = new ArrayList<>(List.of(whole("case: run", run), each("case: step", run)));
    for (boolean tangent : new boolean[] {false, true}) {
      Map<String, ?> values = Map.of("file", file, "laws", laws, "tangent", tangent);
      lines.add(each(call("case: law call", tangent), new Job(CaseBenchmark.class, "law", values)));
    }
    return lines;
  }

  private List<Line> wholeRuns() {
    return List.of(
        whole("driver run: undrained WTNV142", published(PublishedBenchmark.UNDRAINED)),
        whole("driver run: cyclic WTNV134", published(PublishedBenchmark.CYCLIC)),
        whole("cube run: WTNV142 with reduced integration", cube(false)),
        whole("cube run: WTNV142 with full integration", cube(true)),
        whole("calibration: Cam-Clay", new Job(CalibrationBenchmark.class, "fit", Map.of())),
        each("sweep run: one thread", sweep(1000, 1)),
        each("sweep run: two threads", sweep(1000, 2))
            .beside("one thread", () -> watch.each(sweep(1000, 1)).nanoseconds()));
  }

  private List<Line> scaling() {
    return List.of(
        tenfold("steps", DrainedTest.STEPS, steps -> drained("drained", steps)),
        tenfold(
            "rows of data",
            50_000,
            rows -> new Job(DataBenchmark.class, "evaluate", Map.of("rows", rows))),
        tenfold("sweep runs", 1000, runs -> sweep(runs, 1)));
  }

  private static List<Line> commands(SideBySide mtest) {
    int many = DrainedTest.STEPS, few = SideBySide.FEW_STEPS;
    Supplier<Figure> brief = () -> Figure.of(mtest.times(few).ours());
    return List.of(
        new Line("command: " + many + " steps", () -> Figure.of(mtest.times(many).ours()))
            .beside(MTEST, () -> mtest.times(many).mtest()),
        new Line("command: " + few + " steps", brief).beside(MTEST, () -> mtest.times(few).mtest()),
        new Line("command: start-up with " + few + " steps", brief)
            .beside("empty Java program", SideBySide::emptyProgram));
  }

  private Line tenfold(String things, int size, IntFunction<Job> job) {
    return whole("scaling: " + size + " " + things, job.apply(size))
        .beside(size / 10 + " " + things, () -> watch.whole(job.apply(size / 10)).nanoseconds());
  }

  private Line whole(String name, Job job) {
    return new Line(name, () -> watch.whole(job));
  }

  private Line each(String name, Job job) {
    return new Line(name, () -> watch.each(job));
  }

  private static String call(String name, boolean tangent) {
    return tangent ? name + " with tangent" : name;
  }

  private static Job drained(String method, int steps) {
    return new Job(DriverBenchmark.class, method, Map.of("steps", steps));
  }

  private static Job published(String model) {
    return new Job(PublishedBenchmark.class, "run", Map.of("model", model));
  }

  private static Job cube(boolean full) {
    return new Job(CubeBenchmark.class, "run", Map.of("full", full));
  }

  private static Job sweep(int runs, int workers) {
    return new Job(SweepBenchmark.class, "run", Map.of("runs", runs, "workers", workers));
  }
}
