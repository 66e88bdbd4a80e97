package org.soilpoint.jmh;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each job once under JMH, and keeps its best iteration. */
final class Stopwatch {
  /** The figures of one invocation, and of one of the things that it {@link Count}s. */
  record Best(Figure whole, Figure each) {}

  private static final String BYTES = "gc.alloc.rate.norm";

  private final Map<Job, Best> known = new HashMap<>();
  private final UnaryOperator<ChainedOptionsBuilder> settings;

  /** Takes what to change in the short set's options. */
  Stopwatch(UnaryOperator<ChainedOptionsBuilder> settings) {
    this.settings = settings;
  }

  Figure whole(Job job) {
    return known.computeIfAbsent(job, this::run).whole();
  }

  Figure each(Job job) {
    return known.computeIfAbsent(job, this::run).each();
  }

  /** Measures the yardstick afresh, in ns. */
  double yardstick() {
    return run(Job.YARDSTICK).whole().nanoseconds();
  }

  private Best run(Job job) {
    boolean quick = job.warmsQuickly();
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(job.type().getName() + "." + job.method()) + "$")
            .warmupIterations(2)
            .warmupTime(TimeValue.milliseconds(quick ? 300 : 1000))
            .measurementIterations(8)
            .measurementTime(TimeValue.milliseconds(quick ? 100 : 200))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    job.parameters().forEach((name, value) -> options.param(name, value.toString()));
    try {
      return best(new Runner(settings.apply(options).build()).runSingle());
    } catch (RunnerException e) {
      throw new IllegalStateException(reason(e), e);
    }
  }

  private static Best best(RunResult result) {
    IterationResult best =
        Collections.min(
            result.getAggregatedResult().getIterationResults(),
            Comparator.comparingDouble(iteration -> iteration.getPrimaryResult().getScore()));
    double whole = best.getPrimaryResult().getScore();
    double each = secondary(best, Count.LABEL).orElse(whole);
    OptionalDouble bytes = secondary(best, BYTES);
    return new Best(
        new Figure(whole, bytes),
        new Figure(each, bytes.stream().map(all -> all * each / whole).findAny()));
  }

  private static OptionalDouble secondary(IterationResult iteration, String label) {
    var result = iteration.getSecondaryResults().get(label);
    return result == null ? OptionalDouble.empty() : OptionalDouble.of(result.getScore());
  }

  /** JMH hands back what a benchmark threw as a suppressed exception of its cause. */
  private static String reason(Throwable failure) {
    if (failure.getSuppressed().length > 0) {
      return reason(failure.getSuppressed()[0]);
    }
    Throwable cause = failure.getCause();
    return cause == null ? String.valueOf(failure.getMessage()) : reason(cause);
  }
}
