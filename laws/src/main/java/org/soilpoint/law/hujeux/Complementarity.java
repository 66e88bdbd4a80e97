package org.soilpoint.law.hujeux;

import java.util.Arrays;
import org.soilpoint.law.algebra.Factors;
import org.soilpoint.tensor.Mandel;

/**
 * Finds which mechanisms flow, and by how much: the linear complementarity problem (9). A set of
 * mechanisms is a mask with one bit for each: three planes, the isotropic one, three cut-offs.
 */
final class Complementarity {
  static final int ISOTROPIC = 3, CUT_OFF = 4, SIZE = 7;

  private static final int MAX_PIVOTS = 20;
  private static final double[] ZERO = new double[6];

  final Mechanism[] rows = new Mechanism[SIZE];

  /** The yield functions g at the start of the increment; set by the caller. */
  final double[] gap = new double[SIZE];

  // The solution: multipliers, the values of f at the end, δσ and δε_v^p.
  final double[] lambda = new double[SIZE];
  final double[] w = new double[SIZE];
  final double[] stress = new double[6];
  double plasticVolume;
  int active;

  /** τ: a stress below which a value counts as zero. */
  double tolerance;

  /** Whether the last problem had no solution, so that the nearest was taken. */
  boolean inexact;

  private final double[][] A = new double[SIZE][SIZE];
  private final double[][] Cm = new double[SIZE][6];
  private final double[] trial = new double[SIZE];
  private final double[] work = new double[SIZE];
  private final Factors factors = new Factors(SIZE);
  private int candidates;
  private double G;

  Complementarity() {
    Arrays.setAll(rows, k -> new Mechanism());
  }

  static boolean has(int set, int k) {
    return (set >> k & 1) != 0;
  }

  /** Forgets the last active set, so that a call of the law does not depend on an earlier one. */
  void reset() {
    active = candidates = 0;
  }

  /** Solves for a share of a strain, with the candidates' rows and gaps as they are set. */
  void solve(int newCandidates, Skeleton at, double[] strain, double share, boolean useGaps) {
    active = (active | ~candidates) & newCandidates;
    candidates = newCandidates;
    G = at.G;
    Mandel.elasticTrial(share * at.K, share * G, ZERO, strain, stress);
    tolerance = 1e-10 * Mandel.largestComponent(stress) + (useGaps ? 1e-14 * Math.abs(at.p) : 0);
    assemble(at.K, useGaps);

    inexact = !pivot() && !search();
    plasticVolume = 0;
    for (int l = 0; l < SIZE; l++) {
      lambda[l] = Math.max(0, lambda[l]);
      for (int i = 0; i < 6 && lambda[l] > 0; i++) {
        stress[i] -= lambda[l] * Cm[l][i];
      }
      plasticVolume += lambda[l] > 0 ? lambda[l] * rows[l].v : 0;
    }
  }

  /** A_kl = a_k·C m_l − e_k v_l + H_k δ_kl. */
  static double coupling(Mechanism k, Mechanism l, double[] Cm, boolean same) {
    return Mandel.dot(k.a, Cm) - k.e * l.v + (same ? k.H : 0);
  }

  private void assemble(double K, boolean useGaps) {
    for (int l = 0; l < SIZE; l++) {
      if (has(candidates, l)) {
        Mandel.elasticTrial(K, G, ZERO, rows[l].m, Cm[l]);
        trial[l] = Mandel.dot(rows[l].a, stress) + (useGaps ? rows[l].scale * gap[l] : 0);
        for (int k = 0; k < SIZE; k++) {
          A[k][l] = has(candidates, k) ? coupling(rows[k], rows[l], Cm[l], k == l) : 0;
        }
      }
    }
  }

  /** Toggles the lowest-numbered offender until there is none; false if that does not end. */
  private boolean pivot() {
    for (int pivots = 0; pivots <= MAX_PIVOTS && solveFor(active); pivots++) {
      int k = 0;
      while (k < SIZE && offence(active, k) == 0) {
        k++;
      }
      if (k == SIZE) {
        return true;
      }
      active ^= 1 << k;
    }
    return false;
  }

  /** Tries every subset, and keeps the first of least offence; false if that is not zero. */
  private boolean search() {
    double least = Double.POSITIVE_INFINITY;
    active = 0;
    for (int set = 0; set <= candidates && least > 0; set++) {
      if ((set & ~candidates) == 0 && solveFor(set)) {
        double total = 0;
        for (int k = 0; k < SIZE; k++) {
          total += offence(set, k);
        }
        if (total < least) {
          least = total;
          active = set;
        }
      }
    }
    return solveFor(active) && least == 0;
  }

  private double offence(int set, int k) {
    double excess = has(set, k) ? -G * lambda[k] : w[k];
    return excess <= tolerance ? 0 : excess;
  }

  /** Makes w zero on a set, and λ zero off it; false if the equations are singular. */
  private boolean solveFor(int set) {
    int size = 0;
    for (int k = 0; k < SIZE; k++) {
      if (has(set, k)) {
        for (int l = 0, column = 0; l < SIZE; l++) {
          if (has(set, l)) {
            factors.a[size][column++] = A[k][l];
          }
        }
        work[size++] = trial[k];
      }
    }
    if (!factors.factor(size)) {
      return false;
    }
    factors.solve(work);
    for (int k = 0, row = 0; k < SIZE; k++) {
      lambda[k] = has(set, k) ? work[row++] : 0;
    }
    for (int k = 0; k < SIZE; k++) {
      w[k] = 0;
      if (has(candidates & ~set, k)) {
        w[k] = trial[k];
        for (int l = 0; l < SIZE; l++) {
          w[k] -= has(set, l) ? A[k][l] * lambda[l] : 0;
        }
      }
    }
    return true;
  }
}
