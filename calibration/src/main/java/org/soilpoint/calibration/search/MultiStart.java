package org.soilpoint.calibration.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;

/** Samples the box, and descends from the best points. No result depends on the threads' timing. */
public final class MultiStart {
  /** Takes the share done and the least norm so far. */
  public interface Watcher {
    void advanced(double share, double norm);
  }

  /** A trial without its residuals, which for a whole sample would dwarf the data. */
  @SuppressWarnings("ArrayRecordComponent") // Samples are sorted by their norm, and never compared.
  private record Sample(double[] point, double norm) {}

  private static final int SAMPLES_PER_START = 8;

  /** Sampling goes on for so many rounds while too few points are feasible. */
  private static final int ROUNDS = 30;

  private final Residuals function, exact;
  private final int size;
  private final long seed;
  private final BooleanSupplier interrupted;
  private final Watcher watcher;
  private double share, least = Double.POSITIVE_INFINITY;

  /**
   * Prepares a search.
   *
   * @param rough a cheap likeness of the function, for all but the last descent
   */
  public MultiStart(
      Residuals rough,
      Residuals exact,
      int size,
      long seed,
      BooleanSupplier interrupted,
      Watcher watcher) {
    function = rough;
    this.exact = exact;
    this.size = size;
    this.seed = seed;
    this.interrupted = interrupted;
    this.watcher = watcher;
  }

  /**
   * Returns the best minimum; nothing if no point is feasible.
   *
   * @param given the start of the first search
   * @param evolve whether CMA-ES comes before each descent
   */
  public Optional<Trial> run(int starts, Optional<double[]> given, boolean evolve) {
    if (size == 0) {
      return Optional.ofNullable(Trial.at(new double[0], exact));
    }
    List<Trial> chosen = new ArrayList<>();
    given.map(point -> Trial.at(point, function)).ifPresent(chosen::add);
    chosen.addAll(sample(starts - chosen.size()));
    List<Trial> ends =
        IntStream.range(0, chosen.size())
            .parallel()
            .mapToObj(i -> search(chosen.get(i), evolve, seed + i, 1.0 / chosen.size()))
            .toList();
    List<Trial> checked =
        ends.parallelStream()
            .flatMap(end -> Stream.ofNullable(Trial.at(end.point(), exact)))
            .toList();
    return checked.stream()
        .min(Comparator.comparingDouble(Trial::norm))
        .map(best -> new LevenbergMarquardt(exact, interrupted).finish(best));
  }

  /** A Sobol sequence, shifted by the seed, in the middle 90 % of the box. */
  private List<Trial> sample(int wanted) {
    var sobol = new SobolSequenceGenerator(size);
    double[] shift = new SplittableRandom(seed).doubles(size).toArray();
    List<Sample> feasible = new ArrayList<>();
    for (int round = 0;
        round < ROUNDS
            && feasible.size() < SAMPLES_PER_START / 2 * wanted
            && (feasible.isEmpty() || !interrupted.getAsBoolean());
        round++) {
      List<double[]> points = new ArrayList<>();
      while (points.size() < SAMPLES_PER_START * wanted) {
        double[] point = sobol.nextVector();
        Arrays.setAll(point, i -> 0.05 + 0.9 * ((point[i] + shift[i]) % 1));
        points.add(point);
      }
      feasible.addAll(
          points.parallelStream()
              .flatMap(point -> Stream.ofNullable(Trial.at(point, function)))
              .map(trial -> new Sample(trial.point(), trial.norm()))
              .toList());
    }
    return feasible.stream()
        .sorted(Comparator.comparingDouble(Sample::norm))
        .limit(wanted)
        .flatMap(sample -> Stream.ofNullable(Trial.at(sample.point(), function)))
        .toList();
  }

  private Trial search(Trial start, boolean evolve, long ownSeed, double ownShare) {
    // The number of iterations is not known, so each counts as a tenth of what remains.
    double[] left = {ownShare};
    Consumer<Trial> gains =
        trial -> {
          report(0.1 * left[0], trial);
          left[0] *= 0.9;
        };
    Trial from = evolve ? new Evolution(function, interrupted, start, gains).run(ownSeed) : start;
    Trial end = new LevenbergMarquardt(function, interrupted).explore(from, gains);
    report(left[0], end);
    return end;
  }

  private synchronized void report(double more, Trial trial) {
    share = Math.min(1, share + more);
    least = Math.min(least, trial.norm());
    watcher.advanced(share, least);
  }
}
