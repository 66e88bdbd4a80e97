package org.soilpoint.law.hujeux;

import java.util.Arrays;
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

  /** The subsets tried since the last {@link #reset}, for problems that pivoting did not solve. */
  int searched;

  private final Couplings A = new Couplings();
  private final double[] trial = new double[SIZE];
  private int candidates;
  private double G;

  Complementarity() {
    Arrays.setAll(rows, k -> new Mechanism());
  }

  static boolean has(int set, int k) {
    return (set >> k & 1) != 0;
  }

  /** Returns the lowest-numbered member of a set. */
  static int first(int set) {
    return Integer.numberOfTrailingZeros(set);
  }

  /** Returns a set without its first member. */
  static int rest(int set) {
    return set & (set - 1);
  }

  /** Forgets the last active set, so that a call of the law does not depend on an earlier one. */
  void reset() {
    active = candidates = searched = 0;
  }

  /** Solves for a share of a strain, with the candidates' rows and gaps as they are set. */
  void solve(int newCandidates, Skeleton at, double[] strain, double share, boolean useGaps) {
    active = (active | ~candidates) & newCandidates;
    candidates = newCandidates;
    G = at.G;
    double lame = at.K - 2. / 3 * G;
    Mandel.elasticTrial(share * at.K, share * G, ZERO, strain, stress);
    tolerance = 1e-10 * Mandel.largestComponent(stress) + (useGaps ? 1e-14 * Math.abs(at.p) : 0);
    assemble(lame, useGaps);
    inexact = !pivot() && !search();
    subtractFlow(lame);
  }

  /** A_kl = a_k·C m_l − e_k v_l + H_k δ_kl. No two mechanisms share a shear component. */
  private void assemble(double lame, boolean useGaps) {
    double twoG = 2 * G;
    for (int columns = candidates; columns != 0; columns = rest(columns)) {
      int l = first(columns);
      Mechanism flow = rows[l];
      double mean = lame * (flow.mx + flow.my + flow.mz), v = flow.v;
      double x = mean + twoG * flow.mx, y = mean + twoG * flow.my, z = mean + twoG * flow.mz;
      for (int others = candidates; others != 0; others = rest(others)) {
        Mechanism row = rows[first(others)];
        A.set(first(others), l, row.ax * x + row.ay * y + (row.az * z - row.e * v));
      }
      A.set(l, l, A.get(l, l) + (twoG * flow.shear * flow.shear + flow.H));
      trial[l] = flow.gradientDot(stress) + (useGaps ? flow.scale * gap[l] : 0);
    }
  }

  /** δσ = C (δε − Σ λ_l m_l), and δε_v^p = Σ λ_l v_l. */
  private void subtractFlow(double lame) {
    double x = 0, y = 0, z = 0, volume = 0, twoG = 2 * G;
    for (int set = active; set != 0; set = rest(set)) {
      int l = first(set);
      Mechanism flow = rows[l];
      double multiplier = lambda[l];
      if (multiplier <= 0) {
        lambda[l] = 0;
      } else {
        x += multiplier * flow.mx;
        y += multiplier * flow.my;
        z += multiplier * flow.mz;
        volume += multiplier * flow.v;
        stress[flow.ij] -= twoG * multiplier * flow.shear;
      }
    }
    double mean = lame * (x + y + z);
    stress[0] -= mean + twoG * x;
    stress[1] -= mean + twoG * y;
    stress[2] -= mean + twoG * z;
    plasticVolume = volume;
  }

  /** Toggles the lowest-numbered offender until there is none; false if that does not end. */
  private boolean pivot() {
    for (int pivots = 0; pivots <= MAX_PIVOTS && solveFor(active); pivots++) {
      int left = candidates;
      while (left != 0 && offence(active, first(left)) == 0) {
        left = rest(left);
      }
      if (left == 0) {
        return true;
      }
      active ^= 1 << first(left);
    }
    return false;
  }

  /** Tries every subset, and keeps the first of least offence; false if that is not zero. */
  private boolean search() {
    double least = Double.POSITIVE_INFINITY;
    active = 0;
    for (int set = 0; set <= candidates && least > 0; set++) {
      if ((set & ~candidates) == 0 && solveFor(set)) {
        searched++;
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
    for (int k = 0; k < SIZE; k++) {
      lambda[k] = w[k] = 0;
    }
    if (!A.solve(set, trial, lambda)) {
      return false;
    }
    for (int idle = candidates & ~set; idle != 0; idle = rest(idle)) {
      int k = first(idle);
      double value = trial[k];
      for (int flowing = set; flowing != 0; flowing = rest(flowing)) {
        value -= A.get(k, first(flowing)) * lambda[first(flowing)];
      }
      w[k] = value;
    }
    return true;
  }
}
