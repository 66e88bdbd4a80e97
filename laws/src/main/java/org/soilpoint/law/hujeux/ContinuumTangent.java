package org.soilpoint.law.hujeux;

import static org.soilpoint.law.hujeux.Complementarity.SIZE;
import static org.soilpoint.law.hujeux.Complementarity.first;
import static org.soilpoint.law.hujeux.Complementarity.rest;
import static org.soilpoint.tensor.Mandel.SQRT2;

import org.soilpoint.tensor.Mandel;

/** The tangent (10): that of the rates, softened across each active normal by (11). */
final class ContinuumTangent {
  private final double[] work = new double[6];
  private final double[][] Cm = new double[SIZE][6];
  private final double[][] Ca = new double[SIZE][6];
  private final double[] unit = new double[SIZE];
  private final double[][] inverse = new double[SIZE][SIZE];
  private final Couplings transpose = new Couplings();

  /** Equation (11), for a plane whose circle has this radius, after the summed multiplier Λ. */
  void relax(double[] C, double G, PlaneStress y, Circle circle, double Lambda) {
    double kappa = softening(G * Lambda / (y.F * circle.radius)) / G;
    double perLength = 1 / (circle.distance(y) + Double.MIN_NORMAL);
    // The tensor t has ±normal on ii and jj, and this shear.
    double normal = -circle.offset2(y) * perLength / 2;
    double shear = circle.offset1(y) * perLength * (SQRT2 / 2);
    int ii = 6 * y.i, jj = 6 * y.j, ij = 6 * y.ij;
    for (int c = 0; c < 6; c++) {
      work[c] = normal * (C[ii + c] - C[jj + c]) + shear * C[ij + c];
    }
    double stiffness = normal * (work[y.i] - work[y.j]) + shear * work[y.ij];
    Mandel.addOuter(-kappa / (1 + kappa * stiffness), work, work, C);
  }

  /** Returns x/(1 − exp(−x)) − 1, by its series where that would cancel. */
  static double softening(double x) {
    if (x > 0.1) {
      return x / (1 - Math.exp(-x)) - 1;
    }
    double x2 = x * x;
    return x / 2 + x2 * (1. / 12 - x2 * (1. / 720 - x2 * (1. / 30240 - x2 * (1. / 1209600))));
  }

  /** Subtracts Σ (C m_k) A⁻¹_kl (C a_l) from C. If A is singular, C is left as it is. */
  void subtractFlow(double[] C, Mechanism[] rows, int active) {
    for (int columns = active; columns != 0; columns = rest(columns)) {
      int l = first(columns);
      rows[l].multiply(C, Cm[l], Ca[l]);
      for (int others = active; others != 0; others = rest(others)) {
        int k = first(others);
        Mechanism row = rows[k];
        transpose.set(l, k, row.gradientDot(Cm[l]) - row.e * rows[l].v + (k == l ? row.H : 0));
      }
    }
    for (int set = active; set != 0; set = rest(set)) {
      int k = first(set);
      unit[k] = 1;
      boolean regular = transpose.solve(active, unit, inverse[k]);
      unit[k] = 0;
      if (!regular) {
        return;
      }
    }
    for (int set = active; set != 0; set = rest(set)) {
      combineGradients(inverse[first(set)], active);
      Mandel.addOuter(-1, Cm[first(set)], work, C);
    }
  }

  /** Writes Σ weight_l (C a_l) to the work vector. */
  private void combineGradients(double[] weights, int active) {
    for (int c = 0; c < 6; c++) {
      work[c] = 0;
    }
    for (int set = active; set != 0; set = rest(set)) {
      double weight = weights[first(set)];
      double[] gradient = Ca[first(set)];
      for (int c = 0; c < 6; c++) {
        work[c] += weight * gradient[c];
      }
    }
  }
}
