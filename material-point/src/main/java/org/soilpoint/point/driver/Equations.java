package org.soilpoint.point.driver;

import static org.soilpoint.point.plan.Control.ROWS;
import static org.soilpoint.point.plan.Control.WATER;
import static org.soilpoint.point.plan.Leg.LOADS;
import static org.soilpoint.point.plan.Leg.SUCTION;

import java.util.Arrays;
import org.soilpoint.law.Model;
import org.soilpoint.law.Tangent;
import org.soilpoint.point.algebra.LeastNormSolver;
import org.soilpoint.point.algebra.Vectors;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.LinearForm;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.tensor.Mandel;

/**
 * The equations of one step, scaled so that unknowns and residuals are all strains ("One step").
 *
 * <p>The unknowns are x = (Δε, Δp/E*). In a flow there is an eighth, ‖ġ‖ Δt, and an eighth row,
 * d·Δε = ℓ.
 */
final class Equations {
  /** The position of the eighth unknown and of the eighth row. */
  static final int LOAD = ROWS;

  static final int LARGEST_SIZE = ROWS + 1;

  private static final double ROUND_OFF = 4e-16;
  private static final double NEAR = 0.1;

  private final Model model;
  private final Leg leg;
  private final LinearForm[] rows = new LinearForm[ROWS];

  /** One over the scale of each row, then of the suction. */
  private final double[] weight = new double[LOADS];

  /** A row such as σ + K_w tr ε is scaled by K_w, but its stress must be as exact as any other. */
  private final double[] strictness = new double[ROWS];

  private final Tangent elastic = new Tangent();
  private final double[] stiffness = new double[36];
  private final double[][] elasticJacobian = new double[LARGEST_SIZE][LARGEST_SIZE];
  private final LeastNormSolver elasticSolver = new LeastNormSolver(LARGEST_SIZE);
  private boolean factored;

  private final double[] direction = new double[6];
  private double length;
  private double loadRate;
  private double modulus;
  private double level;
  private int size;

  Equations(StagePlan stage, Leg leg) {
    this.model = stage.material().model();
    this.leg = leg;
    Arrays.setAll(rows, stage.control()::row);
  }

  /**
   * As {@link #begin}, for a step that continues the last. Dₑ then only scales the equations and
   * corrects the extrapolation, so the last one serves while the stress level stays near.
   */
  void carryOn(Point from) {
    if (size != ROWS || !(Math.abs(from.stressLevel() - level) <= NEAR * level)) {
      begin(from);
    }
  }

  /** Sets up an ordinary step from this point. */
  void begin(Point from) {
    level = from.stressLevel();
    model.elasticStiffness(from.specimen.state, stiffness);
    if (size == ROWS && Arrays.equals(stiffness, elastic.byStrain())) {
      return;
    }
    System.arraycopy(stiffness, 0, elastic.byStrain(), 0, 36);
    size = ROWS;
    factored = false;
    modulus = Vectors.largest(36, stiffness);
    for (int i = 0; i < ROWS; i++) {
      double onStress =
          Math.max(Vectors.largest(6, rows[i].stress), Math.abs(rows[i].porePressure));
      weight[i] = 1 / Math.max(modulus * onStress, Vectors.largest(6, rows[i].strain));
      strictness[i] = Vectors.largest(6, rows[i].stress) > 0 ? modulus * onStress * weight[i] : 1;
    }
    weight[SUCTION] = 1 / modulus;
  }

  /** Sets up a step of a flow, which adds the strain ℓ along the unit direction d. */
  void beginFlow(Point from, double[] d, double strainLength) {
    begin(from);
    size = LARGEST_SIZE;
    factored = false;
    System.arraycopy(d, 0, direction, 0, 6);
    length = strainLength;
    loadRate = loadRate();
  }

  int size() {
    return size;
  }

  /** Returns E*, the largest term of the elastic stiffness at the start of the step. */
  double modulus() {
    return modulus;
  }

  /** Returns the factor that turns load i into a strain. */
  double weight(int i) {
    return weight[i];
  }

  /** Returns ‖ġ‖, the size of the leg's whole load in the present scaling. */
  double loadRate() {
    double sum = 0;
    for (int i = 0; i < LOADS; i++) {
      double rate = weight[i] * leg.rate(i);
      sum += rate * rate;
    }
    return Math.sqrt(sum);
  }

  /** Writes r = g(t) − C₁ σ′ − C₂ ε − c p, for the state of a point. */
  void residual(Point point, double t, double[] r) {
    for (int i = 0; i < ROWS; i++) {
      r[i] = weight[i] * (leg.load(i, t) - rows[i].valueAt(point.specimen));
    }
    r[LOAD] = size > ROWS ? length - Mandel.dot(direction, point.increment) : 0;
  }

  /** Tells whether every residual is within the tolerance plus the round-off of its row. */
  boolean isSmall(double[] r, double tolerance, Point point) {
    for (int i = 0; i < ROWS; i++) {
      double allowed = strictness[i] * tolerance;
      if (Math.abs(r[i]) > allowed && Math.abs(r[i]) > allowed + roundOff(i, point)) {
        return false;
      }
    }
    return Math.abs(r[LOAD]) <= tolerance + 10 * ROUND_OFF * length;
  }

  private double roundOff(int i, Point point) {
    double sum = Math.abs(leg.load(i, point.t));
    for (int j = 0; j < 6; j++) {
      sum += Math.abs(rows[i].strain[j] * point.specimen.strain[j]);
    }
    return ROUND_OFF * weight[i] * sum;
  }

  /** Writes J(D) = [C₁ D + C₂ | E* c], bordered in a flow. */
  void jacobian(Tangent tangent, double[][] J) {
    double[] D = tangent.byStrain();
    for (int i = 0; i < ROWS; i++) {
      LinearForm row = rows[i];
      System.arraycopy(row.strain, 0, J[i], 0, 6);
      for (int k = 0; k < 6; k++) {
        if (row.stress[k] != 0) {
          for (int j = 0; j < 6; j++) {
            J[i][j] += row.stress[k] * D[6 * k + j];
          }
        }
      }
      J[i][WATER] = modulus * row.porePressure;
      if (size > ROWS) {
        double bySuction = Mandel.dot(row.stress, tangent.bySuction()) * leg.rate(SUCTION);
        J[i][LOAD] = (bySuction - leg.rate(i)) / loadRate;
      }
      Vectors.scale(size, weight[i], J[i]);
    }
    System.arraycopy(direction, 0, J[LOAD], 0, 6);
    J[LOAD][WATER] = J[LOAD][LOAD] = 0;
  }

  /** Writes J(Dₑ)⁻¹ r to {@code x}, which may be {@code r}. */
  void solveElastic(double[] r, double[] x) {
    if (!factored) {
      jacobian(elastic, elasticJacobian);
      elasticSolver.factor(size, elasticJacobian);
      factored = true;
    }
    elasticSolver.solve(r, x);
  }
}
