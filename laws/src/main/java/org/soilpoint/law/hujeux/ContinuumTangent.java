package org.soilpoint.law.hujeux;

import static org.soilpoint.law.hujeux.Complementarity.SIZE;
import static org.soilpoint.tensor.Mandel.SQRT2;

import java.util.Arrays;
import org.soilpoint.law.algebra.Factors;
import org.soilpoint.tensor.Mandel;

/**
 * The tangent (10): that of the rates, softened across each normal by the flow of the whole call.
 */
final class ContinuumTangent {
  private final double[] across = new double[6];
  private final double[] work = new double[SIZE];
  private final double[][] Cm = new double[SIZE][6];
  private final double[][] Ca = new double[SIZE][6];
  private final int[] members = new int[SIZE];
  private final Factors factors = new Factors(SIZE);

  /** Softens C for a plane whose circle has this radius, after the summed multiplier Λ. */
  void relax(double[] C, double G, PlaneStress y, Mechanism row, double radius, double Lambda) {
    double x = G * Lambda / (y.F * radius);
    double kappa = (x < 1e-4 ? x / 2 : x / -Math.expm1(-x) - 1) / G;
    double n1 = row.m[y.i] - row.m[y.j], n2 = SQRT2 * row.m[y.ij];
    Arrays.fill(across, 0);
    y.tensor(0, -n2, n1, across);
    Mandel.multiply(C, across, work);
    Mandel.addOuter(-kappa / (1 + kappa * Mandel.dot(across, work)), work, work, C);
  }

  /** Subtracts Σ (C m_k) A⁻¹_kl (C a_l) from C. If A is singular, C is left as it is. */
  void subtractFlow(double[] C, Mechanism[] rows, int active) {
    int size = 0;
    for (int k = 0; k < SIZE; k++) {
      if (Complementarity.has(active, k)) {
        Mandel.multiply(C, rows[k].m, Cm[size]);
        Mandel.multiply(C, rows[k].a, Ca[size]);
        members[size++] = k;
      }
    }
    for (int k = 0; k < size; k++) {
      for (int l = 0; l < size; l++) {
        factors.a[k][l] =
            Complementarity.coupling(rows[members[k]], rows[members[l]], Cm[l], k == l);
      }
    }
    if (!factors.factor(size)) {
      return;
    }
    for (int j = 0; j < 6; j++) {
      for (int k = 0; k < size; k++) {
        work[k] = Ca[k][j];
      }
      factors.solve(work);
      for (int k = 0; k < size; k++) {
        for (int i = 0; i < 6; i++) {
          C[6 * i + j] -= Cm[k][i] * work[k];
        }
      }
    }
  }
}
