package org.soilpoint.point.driver;

import static org.soilpoint.point.driver.Equations.LARGEST_SIZE;

import org.soilpoint.point.algebra.LeastNormSolver;
import org.soilpoint.point.algebra.Vectors;

/**
 * Searches for the end of a plateau: a range of strain over which the stress does not change, as on
 * an edge of Mohr-Coulomb, when the solution is not on it ("Singular tangents").
 */
final class Plateau {
  private static final int MAX_MOVES = 12;

  private final Equations equations;
  private final double[] z = new double[LARGEST_SIZE];
  private final double[] lastZ = new double[LARGEST_SIZE];
  private int moves;
  private double length;
  private boolean bracketed;

  Plateau(Equations equations) {
    this.equations = equations;
  }

  void begin(double predictionLength) {
    moves = 0;
    length = predictionLength;
    bracketed = false;
  }

  boolean hasMoved() {
    return moves > 0;
  }

  /** Adds to δ a move along z = Z Zᵀ J(Dₑ)⁻¹ (r − J δ); false if the search has failed. */
  boolean addMove(double[][] J, LeastNormSolver factors, double[] r, double[] delta) {
    int n = equations.size();
    for (int i = 0; i < n; i++) {
      z[i] = r[i] - Vectors.dot(n, J[i], delta);
    }
    equations.solveElastic(z, z);
    factors.projectOnNullSpace(z);
    double norm = Vectors.norm(n, z);
    if (moves == MAX_MOVES || !(norm > 0)) {
      return false;
    }
    if (moves++ == 0) {
      length = Math.max(length, norm);
    } else {
      bracketed |= Vectors.dot(n, z, lastZ) < 0;
      length *= bracketed ? 0.5 : 2;
    }
    System.arraycopy(z, 0, lastZ, 0, n);
    Vectors.addScaled(n, length / norm, z, delta);
    return true;
  }
}
