package org.soilpoint.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.soilpoint.calibration.search.LevenbergMarquardt;
import org.soilpoint.calibration.search.MultiStart;
import org.soilpoint.calibration.search.Trial;
import org.soilpoint.calibration.search.Uncertainty;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Material;
import org.soilpoint.series.Series;
import org.soilpoint.wording.Words;

/** One run of a calibration: search, refine the steps, then judge the result. */
final class Fitting {
  private static final int[] REFINEMENTS = {2, 5, 10, 20, 50, 100, 200, 500};

  /** A test that already has so many steps is refined no further. */
  private static final int MANY_STEPS = 5000;

  /** Steps are fine enough once finer ones move the curves by less than this share of J. */
  private static final double STEP_ERROR = 0.05;

  /** The searches find their valleys on this share of the steps. */
  private static final double ROUGH = 0.25;

  /** A misfit that no measurement could better. */
  private static final double EXACT = 1e-6;

  private final Calibration problem;
  private final Calibration.Progress progress;
  private final Unknowns unknowns;
  private final List<Readings> tests;
  private final Misfit.Tally tally = new Misfit.Tally();
  private final Set<String> warnings = new LinkedHashSet<>();
  private int refinement = 1;
  private Misfit misfit;

  Fitting(Calibration problem, Calibration.Progress progress) {
    this.problem = problem;
    this.progress = progress;
    if (problem.measurements.stream().allMatch(Measurement::isForValidation)) {
      throw new InputException(
          "data", "there is no test to fit; add one that is not for validation");
    }
    unknowns = new Unknowns(problem);
    tests = problem.measurements.stream().map(Readings::new).toList();
    misfit = new Misfit(problem, unknowns, tests, refinement, tally);
    tests.forEach(test -> warnings.addAll(test.doubts()));
  }

  Fit run() {
    int size = unknowns.all.size();
    var rough = new Misfit(problem, unknowns, tests, ROUGH, tally);
    var search =
        new MultiStart(
            rough::residuals,
            misfit::residuals,
            size,
            problem.seed,
            progress::isInterrupted,
            progress::advanced);
    Trial best =
        refine(
            search
                .run(problem.starts, unknowns.start(), problem.method == Calibration.Method.CMA_ES)
                .orElseThrow(this::nothingRuns));
    boolean interrupted = progress.isInterrupted();
    var estimates =
        new Estimates(
            unknowns,
            best.point(),
            interrupted || size == 0
                ? null
                : new Uncertainty(misfit::residuals, best, misfit.curveEnds));
    if (interrupted) {
      warnings.add(
          "the search was interrupted: these are the best values so far, and not a minimum");
    } else if (!best.isMinimum()) {
      warnings.add(
          "the search ran out of iterations while the misfit still fell; start again from these values");
    }
    warnings.addAll(estimates.warnings());
    Material material = unknowns.material(best.point());
    material.warnings().stream()
        .filter(doubt -> problem.fixed.containsKey(doubt.subject()))
        .forEach(doubt -> warnings.add(doubt.message()));
    List<Comparison> comparisons =
        tests.stream().map(test -> compare(test, material, best.point())).toList();
    return new Fit(material, best.norm(), estimates, comparisons, warnings, tally, interrupted);
  }

  /** Fits again on finer steps, for as long as the steps show in the misfit. */
  private Trial refine(Trial coarse) {
    Trial best = coarse;
    double gap = 0;
    for (int finer : REFINEMENTS) {
      if (best.norm() < EXACT || progress.isInterrupted()) {
        return best;
      }
      var next = new Misfit(problem, unknowns, tests, finer, tally);
      Trial same = Trial.at(best.point(), next::residuals);
      if (same == null) {
        warnings.add(
            "with finer steps a test stops at these values, so the curves may depend on the steps");
        return best;
      }
      gap = same.distance(best);
      if (gap <= STEP_ERROR * best.norm()) {
        return best;
      }
      misfit = next;
      refinement = finer;
      best = new LevenbergMarquardt(misfit::residuals, progress::isInterrupted).finish(same);
      if (misfit.mostSteps() >= MANY_STEPS) {
        break;
      }
    }
    if (gap > 1e-3) {
      warnings.add(
          "the last refinement of the steps still moved the curves by "
              + Words.number(100 * gap, 2)
              + " %");
    }
    return best;
  }

  private Comparison compare(Readings test, Material material, double[] u) {
    Measurement measurement = test.measurement;
    double[][] model = new double[test.targets.size()][test.driver.length];
    Arrays.stream(model).forEach(curve -> Arrays.fill(curve, Double.NaN));
    Optional<String> failure = Optional.empty();
    try {
      tally.simulations.incrementAndGet();
      model =
          new Simulation(test, refinement)
              .run(
                  material,
                  unknowns.initial(u, measurement),
                  problem.fluid,
                  text -> warnings.add(measurement.name() + ": " + text));
    } catch (InputException e) {
      failure = Optional.of(e.problems().get(0).message());
      warnings.add(measurement.name() + " could not be predicted: " + failure.get());
    }
    List<Comparison.Curve> curves = new ArrayList<>();
    for (int c = 0; c < model.length; c++) {
      Target target = test.targets.get(c);
      curves.add(
          new Comparison.Curve(
              target.name,
              target.dimension,
              Series.asList(target.measured),
              Series.asList(model[c]),
              target.error(model[c])));
    }
    Dimension dimension =
        test.isPath()
            ? Dimension.NONE
            : test.isStressDriven() ? Dimension.STRESS : Dimension.STRAIN;
    List<Double> driver = Series.asList(test.driver);
    return new Comparison(
        measurement,
        new Comparison.Curve(test.driverName, dimension, driver, driver, 0),
        List.copyOf(curves),
        failure);
  }

  private InputException nothingRuns() {
    double[] middle = DoubleStream.generate(() -> 0.5).limit(unknowns.all.size()).toArray();
    try {
      misfit.evaluate(middle);
    } catch (InputException e) {
      String start =
          middle.length == 0 ? "" : "no trial could run every test; in the middle of the bounds: ";
      return new InputException(
          e.problems().stream().map(p -> new Problem(p.subject(), start + p.message())).toList());
    }
    return new InputException(
        "material",
        "no search ended at values that run every test, though the middle of the bounds does; narrow the bounds around it");
  }
}
