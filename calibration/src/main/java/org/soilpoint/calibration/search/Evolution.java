package org.soilpoint.calibration.search;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;

/** Hipparchus's CMA-ES in the unit box. It keeps the best feasible point that it meets. */
final class Evolution {
  private static final double INFEASIBLE = 1e6;
  private static final int GENERATIONS_PER_UNKNOWN = 20;

  private final Residuals function;
  private final BooleanSupplier interrupted;
  private final Consumer<Trial> gains;
  private Trial best;

  Evolution(Residuals function, BooleanSupplier interrupted, Trial start, Consumer<Trial> gains) {
    this.function = function;
    this.interrupted = interrupted;
    this.gains = gains;
    best = start;
  }

  Trial run(long seed) {
    int n = best.point().length;
    new CMAESOptimizer(
            GENERATIONS_PER_UNKNOWN * n,
            0,
            true,
            0,
            0,
            new Well19937c(seed),
            false,
            (generation, before, now) -> interrupted.getAsBoolean())
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(this::norm),
            GoalType.MINIMIZE,
            new InitialGuess(best.point()),
            new SimpleBounds(filled(n, 0), filled(n, 1)),
            new CMAESOptimizer.Sigma(filled(n, 0.25)),
            // Hansen's default size of the population.
            new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(n))));
    return best;
  }

  private double norm(double[] point) {
    Trial trial = Trial.at(point.clone(), function);
    if (trial != null && trial.norm() < best.norm()) {
      best = trial;
      gains.accept(best);
    }
    return trial == null ? INFEASIBLE : trial.norm();
  }

  private static double[] filled(int n, double value) {
    return DoubleStream.generate(() -> value).limit(n).toArray();
  }
}
