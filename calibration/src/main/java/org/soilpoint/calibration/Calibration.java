package org.soilpoint.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Law;

/**
 * What to fit, and to what. Immutable.
 *
 * <pre>{@code
 * Fit fit = Calibration.of(Laws.named("linear-elastic"), Map.of("poisson_ratio", 0.3))
 *     .with(Unknown.parameter("young_modulus", 1e6, 3e8))
 *     .with(measurement)
 *     .run();
 * }</pre>
 */
public final class Calibration {
  /** How the minimum is sought. */
  public enum Method {
    /** Bounded Levenberg-Marquardt, from the best of many sampled points. */
    LEAST_SQUARES,
    /** CMA-ES from those points, then least squares: slower, and better on a rough misfit. */
    CMA_ES
  }

  /** Watches a calibration. It is called from several threads. */
  public interface Progress {
    /** Reports the share done, from 0 to 1, and the least misfit so far. */
    default void advanced(double share, double misfit) {}

    /** Tells whether to stop now, with the best so far. */
    default boolean isInterrupted() {
      return false;
    }
  }

  final Law law;
  final Map<String, Double> fixed;

  // Set only on a fresh copy, before it is returned.
  List<Unknown> unknowns = List.of();
  List<Measurement> measurements = List.of();
  Map<String, String> ratios = Map.of();
  Fluid fluid = Fluid.incompressible();
  Method method = Method.LEAST_SQUARES;
  int starts = 4;
  long seed = 1;

  private Calibration(Law law, Map<String, Double> fixed) {
    this.law = law;
    this.fixed = fixed;
  }

  /** Begins with the parameters that are not fitted, by name. */
  public static Calibration of(Law law, Map<String, ? extends Number> fixed) {
    Map<String, Double> values = new LinkedHashMap<>();
    fixed.forEach((name, value) -> values.put(name, value.doubleValue()));
    return new Calibration(law, values);
  }

  /** Adds a number to fit. */
  public Calibration with(Unknown unknown) {
    Calibration copy = copy();
    copy.unknowns = Stream.concat(unknowns.stream(), Stream.of(unknown)).toList();
    return copy;
  }

  /** Adds a test. */
  public Calibration with(Measurement measurement) {
    if (measurements.stream().anyMatch(other -> other.name().equals(measurement.name()))) {
      throw new InputException(measurement.name(), "two tests have this name; give one another");
    }
    Calibration copy = copy();
    copy.measurements = Stream.concat(measurements.stream(), Stream.of(measurement)).toList();
    return copy;
  }

  /** Makes the value or the bounds given for a parameter those of its ratio to another. */
  public Calibration withRatio(String parameter, String to) {
    Calibration copy = copy();
    copy.ratios = new LinkedHashMap<>(ratios);
    copy.ratios.put(parameter, to);
    return copy;
  }

  /** Sets the pore water of undrained tests; incompressible by default. */
  public Calibration withFluid(Fluid value) {
    Calibration copy = copy();
    copy.fluid = value;
    return copy;
  }

  /** Sets the method; least squares by default. */
  public Calibration withMethod(Method value) {
    Calibration copy = copy();
    copy.method = value;
    return copy;
  }

  /** Sets the number of searches; 4 by default. */
  public Calibration withStarts(int count) {
    if (count < 1 || count > 1000) {
      throw new InputException("starts", "starts = " + count + ", expected from 1 to 1000");
    }
    Calibration copy = copy();
    copy.starts = count;
    return copy;
  }

  /** Sets the seed, which alone decides the starting points; 1 by default. */
  public Calibration withSeed(long value) {
    Calibration copy = copy();
    copy.seed = value;
    return copy;
  }

  /** As {@link #run(Progress)}, unwatched. */
  public Fit run() {
    return run(new Progress() {});
  }

  /**
   * Fits the unknowns, on all cores. The result does not depend on their number.
   *
   * @throws InputException if the problem is wrong, or no trial could run every test
   */
  public Fit run(Progress progress) {
    return new Fitting(this, progress).run();
  }

  /**
   * Leaves each fitted test out in turn, fits the others afresh, and predicts it.
   *
   * @return a fit for each, in which that test alone is for validation; fewer if interrupted
   * @throws InputException as {@link #run} does, or if there is only one test
   */
  public List<Fit> crossValidate(Progress progress) {
    List<Measurement> fitted =
        measurements.stream().filter(test -> !test.isForValidation()).toList();
    if (fitted.size() < 2) {
      throw new InputException("data", "cross-validation needs two tests or more to fit");
    }
    List<Fit> folds = new ArrayList<>();
    for (Measurement out : fitted) {
      Calibration fold = copy();
      fold.measurements =
          fitted.stream().map(test -> test == out ? test.forValidation() : test).toList();
      Fit fit = fold.run(progress);
      if (fit.interrupted()) {
        break;
      }
      folds.add(fit);
    }
    return folds;
  }

  private Calibration copy() {
    var copy = new Calibration(law, fixed);
    copy.unknowns = unknowns;
    copy.measurements = measurements;
    copy.ratios = ratios;
    copy.fluid = fluid;
    copy.method = method;
    copy.starts = starts;
    copy.seed = seed;
    return copy;
  }
}
