package org.soilpoint.cube.solver;

import java.util.Arrays;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.element.Response;
import org.soilpoint.cube.element.SoilPoint;
import org.soilpoint.cube.settings.Criterion;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.Status;
import org.soilpoint.point.plan.TrueTangent;
import org.soilpoint.tensor.Mandel;

/** Takes a block through steps under one boundary, by a damped Newton-Broyden iteration. */
public final class Newton {
  private static final int MAX_ITERATIONS = 25;
  private static final int MAX_HALVINGS = 4;

  /** After each so many iterations, the matrix is made afresh from the {@link TrueTangent}. */
  private static final int SLOW = 4;

  /** Factors that cut the residual by this much are kept for the next correction. */
  private static final double GOOD_REDUCTION = 1e-4;

  /** A trial strain beyond this fails the step. */
  private final double largestStep;

  private final Block block;
  private final Model model;
  private final Integrator law, elastic, differenced;
  private final Balance balance;
  private final Convergence convergence;
  private final IterationMatrix matrix;
  private final boolean nonlinearFields;
  private final double[] x, lastStep, delta, lastResidual, nodalDelta;
  private final double[] stiffness = new double[36];
  private final int[] regimes;

  private double t, dt, modulus, stepStrain;
  private boolean regimeChanged;

  /** The time step for which the factors are still good; NaN if they are not. */
  private double goodFor = Double.NaN;

  private Status status = Status.OK;

  /**
   * Prepares steps from the block's present state.
   *
   * @param law an integrator of the model
   * @param strainLimit the strain at which the test would end
   */
  public Newton(
      Boundary boundary, Model model, Integrator law, Criterion criterion, double strainLimit) {
    this.model = model;
    largestStep = 2 * strainLimit;
    block = boundary.block;
    this.law = law;
    elastic = Response.elastic(model);
    differenced = new TrueTangent(model, law, block.points().get(0).old.state);
    balance = new Balance(boundary);
    convergence = new Convergence(balance, criterion);
    measureStiffness();
    matrix = new IterationMatrix(balance, Arrays.stream(stiffness).map(d -> d / modulus).toArray());
    int size = balance.unknowns.size();
    nonlinearFields = !block.medium().isLinear() && size > balance.unknowns.mechanical();
    x = new double[size];
    lastStep = new double[size];
    delta = new double[size];
    lastResidual = new double[size];
    nodalDelta = new double[block.size()];
    regimes = new int[block.points().size()];
  }

  /**
   * Steps to the load parameter t, over dt seconds. The block changes only if this returns true.
   *
   * @param share this step over the last, while the load goes on in the same direction; else 0
   */
  public boolean step(double t, double dt, double share) {
    this.t = t;
    this.dt = dt;
    measureStiffness();
    Arrays.setAll(x, i -> share * lastStep[i]);
    if (!((share > 0 && iterate()) || (predictElastically() && iterate()))) {
      goodFor = Double.NaN;
      return false;
    }
    balance.commit(x);
    System.arraycopy(x, 0, lastStep, 0, x.length);
    return true;
  }

  /** Returns why the last evaluation failed, if it did. */
  public Status status() {
    return status;
  }

  /** Calling the law where only the boundary has moved would make false plasticity. */
  private boolean predictElastically() {
    Arrays.fill(x, 0);
    goodFor = Double.NaN;
    balance.place(x, t);
    status = balance.evaluate(x, t, dt, elastic);
    if (!status.succeeded()) {
      return false;
    }
    matrix.assemble(dt, modulus);
    System.arraycopy(balance.residual.value, 0, x, 0, x.length);
    return matrix.solve(modulus, x);
  }

  private boolean iterate() {
    if (!evaluate()) {
      return false;
    }
    for (int iteration = 0; ; iteration++) {
      double stress = Math.max(block.stressLevel(), 1e-3 * modulus * stepStrain) + 1e-100;
      if (convergence.isMet(stress, modulus)) {
        return true;
      } else if (iteration == MAX_ITERATIONS) {
        return false;
      }
      boolean keep = !regimeChanged && Math.abs(dt - goodFor) <= 1e-9 * dt;
      if (!keep && !regimeChanged && iteration > 0 && iteration % SLOW == 0) {

        status = balance.evaluate(x, t, dt, differenced);
        matrix.assemble(dt, modulus);
      } else if (!keep && (iteration == 0 || regimeChanged || nonlinearFields)) {
        matrix.assemble(dt, modulus);
      } else if (!keep) {
        matrix.updateByBroyden(delta, lastResidual);
      }
      convergence.toCorrect(stress, modulus, delta);
      if (!matrix.solve(modulus, delta)) {
        return false;
      }
      cap();
      if (!correct(stress)) {
        return false;
      }
    }
  }

  /** A residual along a null mode gives a correction of order 1/η, in the right direction. */
  private void cap() {
    double allowed = stepStrain;
    for (SoilPoint point : block.points()) {
      for (int c = 0; c < 6; c++) { // Suction loads a sample before it has strained at all.
        double change = point.now.state.stress()[c] - point.old.state.stress()[c];
        allowed = Math.max(allowed, Math.abs(change) / (modulus * Mandel.weight(c)));
      }
    }
    balance.unknowns.expand(delta, nodalDelta);
    double strain = block.largestStrain(nodalDelta);
    if (strain > allowed && allowed > 0) {
      double factor = allowed / strain;
      Arrays.setAll(delta, i -> factor * delta[i]);
    }
  }

  /** Moves x by δ, halving δ while the residual rises. On a plateau it stays level. */
  private boolean correct(double stress) {
    double before = convergence.norm(stress, modulus);
    System.arraycopy(balance.residual.value, 0, lastResidual, 0, x.length);
    int[] lastRegimes = regimes.clone();
    Arrays.setAll(x, i -> x[i] + delta[i]);
    boolean evaluated = evaluate();
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      if (evaluated && convergence.norm(stress, modulus) < before * (1 + 1e-3)) {
        break;
      }
      Arrays.setAll(delta, i -> delta[i] / 2);
      Arrays.setAll(x, i -> x[i] - delta[i]);
      evaluated = evaluate();
    }
    regimeChanged = !Arrays.equals(regimes, lastRegimes);
    goodFor = convergence.norm(stress, modulus) < GOOD_REDUCTION * before ? dt : Double.NaN;
    return evaluated;
  }

  private boolean evaluate() {
    balance.place(x, t);
    stepStrain = block.largestStrain(balance.nodal);
    status = Status.OK;
    if (!(stepStrain <= largestStep)) {
      return false;
    }

    status = balance.evaluate(x, t, dt, law);
    for (int i = 0; i < regimes.length; i++) {
      int regime = block.points().get(i).now.state.regime();
      regimeChanged |= regime != regimes[i];
      regimes[i] = regime;
    }
    return status.succeeded();
  }

  private void measureStiffness() {
    model.elasticStiffness(block.points().get(0).old.state, stiffness);
    modulus = Arrays.stream(stiffness).map(Math::abs).max().orElseThrow();
  }
}
