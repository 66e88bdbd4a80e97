package org.soilpoint.sweep;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.lab.Analysis;
import org.soilpoint.lab.StageResults;
import org.soilpoint.point.casefile.CaseReader;
import org.soilpoint.point.driver.Run;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.RowReader;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.point.text.Place;
import org.soilpoint.point.text.TomlDocument;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Stop;

/**
 * A case file with a {@code [sweep]} table. Each run reads the parsed file again with other numbers
 * in it, so any number can vary, and is checked as if it had been typed.
 */
public final class Sweep {
  private static final int LARGEST_BATCH = 64;

  /**
   * One of several jobs that share a sweep: it takes every {@code count}-th run.
   *
   * @param index from 1 to {@code count}
   */
  public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);
  }

  private final TomlDocument document;
  private final Design design;
  private final CaseReader.Contents base;

  /** Reads a file, and throws an {@link InputException} with all its errors, if it has any. */
  public Sweep(Path file) {
    document = TomlDocument.read(file);
    design = DesignReader.read(document);
    base = CaseReader.read(document, (top, unit) -> {});
  }

  /** Returns the case as it was typed. */
  public CaseReader.Contents base() {
    return base;
  }

  public List<Axis> axes() {
    return design.axes;
  }

  /** Returns the measures that its last stage can give. */
  public List<Measure> measures() {
    boolean cyclic = base.test().stages().get(base.test().stages().size() - 1).isCyclic();
    return Arrays.stream(Measure.values()).filter(m -> cyclic || !m.isCyclic()).toList();
  }

  public long size(Shard shard) {
    return ((long) design.size() - shard.index() + shard.count()) / shard.count();
  }

  /** Runs a shard, and gives its trials in order, on the caller's thread, in constant memory. */
  public void run(Shard shard, int threads, Consumer<Trial> trials) {
    long size = size(shard), batch = Math.max(1, Math.min(LARGEST_BATCH, size / (16L * threads)));
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    Queue<CompletableFuture<List<Trial>>> pending = new ArrayDeque<>();
    try {
      for (long next = 0; next < size || !pending.isEmpty(); ) {
        if (next < size && pending.size() < 4 * threads) {
          LongStream runs =
              LongStream.range(next, Math.min(size, next + batch))
                  .map(i -> i * shard.count() + shard.index() - 1);
          pending.add(CompletableFuture.supplyAsync(runs.mapToObj(this::trial)::toList, workers));
          next += batch;
        } else {
          pending.remove().join().forEach(trials);
        }
      }
    } finally {
      workers.shutdownNow();
    }
  }

  private Trial trial(long run) {
    List<Double> values = Arrays.stream(design.values(run)).boxed().toList();
    Map<Place, Object> changes = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      changes.put(axes().get(i).place(), axes().get(i).typed(values.get(i)));
    }
    try {
      return simulate(run + 1, values, CaseReader.read(document.with(changes), (top, unit) -> {}));
    } catch (InputException e) {
      String reason = e.problems().stream().map(Problem::message).collect(joining("; "));
      return new Trial(run + 1, values, Trial.Ending.REFUSED, Map.of(), reason);
    }
  }

  private static Trial simulate(long number, List<Double> values, CaseReader.Contents contents) {
    Case test = contents.test();
    Plan plan = contents.plan();
    var analysis = new Analysis(test);
    var reader = new RowReader(plan);
    Specimen last = plan.initialSpecimen();
    Outcome outcome = Run.of(plan, analysis.andThen(row -> reader.read(row, last)));

    Map<Measure, Double> measures = new EnumMap<>(Measure.class);
    for (StageResults stage : analysis.stages()) {
      if (stage.stage() == test.stages().size()) {
        for (Measure measure : Measure.values()) {
          measure.of(stage, last).stream()
              .filter(Double::isFinite)
              .forEach(value -> measures.put(measure, value));
        }
      }
    }
    List<String> warnings = new ArrayList<>(outcome.warnings());
    contents.warnings().forEach(warning -> warnings.add(warning.message()));
    return new Trial(
        number,
        values,
        outcome.completed() ? Trial.Ending.OK : Trial.Ending.STOPPED,
        measures,
        outcome.stop().map(Stop::message).orElse(String.join("; ", warnings)));
  }
}
