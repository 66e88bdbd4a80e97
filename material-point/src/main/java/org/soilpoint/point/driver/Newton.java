package org.soilpoint.point.driver;

import static org.soilpoint.point.driver.Equations.LARGEST_SIZE;
import static org.soilpoint.point.driver.Equations.LOAD;
import static org.soilpoint.point.plan.Control.ROWS;
import static org.soilpoint.point.plan.Control.WATER;
import static org.soilpoint.point.plan.Leg.LOADS;
import static org.soilpoint.point.plan.Leg.SUCTION;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.point.algebra.LeastNormSolver;
import org.soilpoint.point.algebra.Vectors;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.MeteredLaw;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.point.plan.TrueTangent;
import org.soilpoint.tensor.Mandel;

/** Solves one step by a damped Newton-Broyden iteration, the same for every law ("One step"). */
final class Newton {
  static final double TOLERANCE = 1e-10;
  private static final int MAX_ITERATIONS = 25;
  private static final int MAX_STALLED = 6;

  /** After so many stalled iterations, J is made afresh from the {@link TrueTangent}. */
  private static final int SLOW = 3;

  /** After so many steps that needed no correction, a step is first tried without the tangent. */
  private static final int TRUSTED = 200;

  private static final int MAX_HALVINGS = 4;
  private static final Status NOT_FINITE = Status.failure("it gave a value that is not finite");

  private final Leg leg;

  private final Model model;
  private final MeteredLaw law;
  private @Nullable TrueTangent differenced;
  private final double strainLimit;
  private final double equilibrium;
  private final boolean needsTangent;
  private final Equations equations;
  private final Predictor predictor;
  private final Plateau plateau;
  private final Symmetry symmetry;

  private final LeastNormSolver solver = new LeastNormSolver(LARGEST_SIZE);
  private final Tangent tangent = new Tangent();
  private final double[][] J = new double[LARGEST_SIZE][LARGEST_SIZE];
  private final double[] x = new double[LARGEST_SIZE];
  private final double[] r = new double[LARGEST_SIZE];
  private final double[] lastR = new double[LARGEST_SIZE];
  private final double[] delta = new double[LARGEST_SIZE];
  private final double[] strainIncrement = new double[6];
  private double predictionLength;
  private int exactPredictions;
  private boolean withTangent;
  private Status lawStatus = Status.OK;

  Newton(StagePlan stage, Leg leg, MeteredLaw law, double strainLimit, double equilibrium) {
    this.equilibrium = equilibrium;
    this.leg = leg;
    this.law = law;
    this.strainLimit = strainLimit;
    model = stage.material().model();

    needsTangent = stage.control().holdsStress();
    equations = new Equations(stage, leg);
    predictor = new Predictor(equations, leg);
    plateau = new Plateau(equations);
    symmetry = new Symmetry(stage.control());
  }

  void beginLeg(Point start) {
    symmetry.begin(leg, start);
  }

  /**
   * Steps to the fraction t of the leg. If that fails, it returns false, and {@code to} is void.
   */
  boolean stepTo(Point from, double t, Point to) {
    if (from.increment[LOAD] > 0) {
      equations.carryOn(from);
    } else {
      equations.begin(from);
    }
    predictor.towards(from, t, x);
    to.t = t;
    boolean converged = iterate(from, to);
    predictor.noteResponse(r, to);
    return converged;
  }

  /** As {@link #stepTo}, but adds the strain ℓ along the direction d, and finds t. */
  boolean stepAlong(Point from, double[] d, double length, Point to) {
    equations.beginFlow(from, d, length);
    predictor.along(from, d, length, x);
    boolean converged = iterate(from, to);
    System.arraycopy(to.loadIncrement, 0, to.response, 0, ROWS);
    return converged;
  }

  /** Gives a point that has taken no step on this leg the elastic increment of the whole leg. */
  void assumeElasticIncrement(Point point) {
    equations.begin(point);
    equations.residual(point, point.t + 1, x);
    equations.solveElastic(x, point.increment);
    symmetry.impose(point.increment);
    point.increment[WATER] *= equations.modulus();
    point.increment[LOAD] = 1;
  }

  /** Returns E* at the start of the last step. */
  double modulus() {
    return equations.modulus();
  }

  /** Returns what the law said in its last call. */
  Status lawStatus() {
    return lawStatus;
  }

  private boolean iterate(Point from, Point to) {
    int n = equations.size();
    symmetry.impose(x);
    predictionLength = Vectors.norm(n, x);
    withTangent = needsTangent && exactPredictions < TRUSTED;
    if (!evaluate(from, to)) {
      return false;
    }
    plateau.begin(predictionLength);
    boolean fresh = true;
    double best = Double.POSITIVE_INFINITY;
    for (int iteration = 0, stalled = 0; ; iteration++) {
      double tolerance = equilibrium * strainLevel(from, to);
      if (equations.isSmall(r, tolerance, to)) {
        exactPredictions = iteration == 0 ? Math.min(exactPredictions + 1, TRUSTED) : 0;
        return true;
      } else if (needsTangent && !withTangent) {
        withTangent = true;
        exactPredictions = 0;
        evaluate(from, to);
      }
      double worst = Vectors.largest(n, r);
      stalled = worst <= best / 2 ? 0 : stalled + 1;
      best = Math.min(best, worst);
      if (iteration == MAX_ITERATIONS || (stalled >= MAX_STALLED && !plateau.hasMoved())) {
        return false;
      }

      if (stalled == SLOW && !fresh && needsTangent) {
        takeTrueTangent(from, to);
        fresh = true;
      }
      if (fresh) {
        equations.jacobian(tangent, J);
      } else {
        updateByBroyden(n);
      }
      solver.factor(n, J);
      boolean offPlateau = solver.solve(r, delta) > tolerance;
      if (!offPlateau) {
        shorten(n, from);
      } else if (!plateau.addMove(J, solver, r, delta)) {
        return false;
      }
      int regime = to.specimen.state.regime();
      if (!correct(from, to, offPlateau)) {
        return false;
      }
      fresh = offPlateau || to.specimen.state.regime() != regime;
    }
  }

  /** Repeats the last call of the law, for the derivative of the whole step. */
  private void takeTrueTangent(Point from, Point to) {
    State old = from.specimen.state, next = to.specimen.state;
    if (differenced == null) {
      differenced = new TrueTangent(model, law, old);
    }
    double suction = next.suction();

    differenced.integrate(old, strainIncrement, suction - old.suction(), next, tangent);
    next.setSuction(suction);
  }

  /** ρ: the stress level as a strain. The last entry serves a start from zero stress. */
  private double strainLevel(Point from, Point to) {
    double stress =
        Math.max(from.stressLevel(), Mandel.largestComponent(to.specimen.state.stress()));
    return Math.max(stress / equations.modulus(), 1e-3 * predictionLength);
  }

  private void shorten(int n, Point from) {
    double reach = Math.max(Vectors.norm(n, x), predictionLength);
    double longest = 2 * Math.max(reach, from.stressLevel() / equations.modulus());
    double length = Vectors.norm(n, delta);
    if (length > longest) {
      Vectors.scale(n, longest / length, delta);
    }
  }

  /** Moves x by δ, halving δ until ‖r‖ falls. On a plateau ‖r‖ is flat, so any δ will do. */
  private boolean correct(Point from, Point to, boolean offPlateau) {
    int n = equations.size();
    System.arraycopy(r, 0, lastR, 0, n);
    double before = Vectors.norm(n, r);
    symmetry.impose(delta);
    Vectors.addScaled(n, 1, delta, x);
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      if (evaluate(from, to) && (offPlateau || Vectors.norm(n, r) < before)) {
        return true;
      }
      Vectors.scale(n, 0.5, delta);
      Vectors.addScaled(n, -1, delta, x);
    }
    return evaluate(from, to);
  }

  /** J ← J + (r_old − r_new − J δ) δᵀ/(δ·δ). */
  private void updateByBroyden(int n) {
    double squared = Vectors.dot(n, delta, delta);
    for (int i = 0; i < n && squared > 0; i++) {
      double miss = lastR[i] - r[i] - Vectors.dot(n, J[i], delta);
      Vectors.addScaled(n, miss / squared, delta, J[i]);
    }
  }

  /** Calls the law at x, always from the start of the step, and forms the residual. */
  private boolean evaluate(Point from, Point to) {
    System.arraycopy(x, 0, strainIncrement, 0, 6);
    lawStatus = Status.OK;
    if (!(Mandel.largestComponent(strainIncrement) <= 2 * strainLimit)) {
      return false;
    }
    move(from, to);
    State old = from.specimen.state, next = to.specimen.state;
    double suction = leg.load(SUCTION, to.t);
    lawStatus =
        law.integrate(
            old, strainIncrement, suction - old.suction(), next, withTangent ? tangent : null);
    if (lawStatus.succeeded() && !next.isFinite()) {
      lawStatus = NOT_FINITE;
    }
    if (!lawStatus.succeeded()) {
      return false;
    }
    next.setSuction(suction);
    to.status = lawStatus;
    symmetry.observe(to);
    equations.residual(to, to.t, r);
    return Double.isFinite(Vectors.dot(r.length, r, r));
  }

  /** Sets all of {@code to} that follows from x without the law. */
  private void move(Point from, Point to) {
    if (equations.size() > ROWS) {
      to.t = from.t + x[LOAD] / equations.loadRate();
    }
    for (int i = 0; i < 6; i++) {
      to.increment[i] = x[i];
      to.specimen.strain[i] = from.specimen.strain[i] + x[i];
    }
    to.increment[WATER] = equations.modulus() * x[WATER];
    to.increment[LOAD] = to.t - from.t;
    to.specimen.porePressure = from.specimen.porePressure + to.increment[WATER];
    leg.stamp(to.specimen, to.t);
    for (int i = 0; i < LOADS; i++) {
      to.loadIncrement[i] = leg.rate(i) * to.increment[LOAD];
    }
  }
}
