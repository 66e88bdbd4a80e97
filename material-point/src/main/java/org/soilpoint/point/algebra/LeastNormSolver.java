package org.soilpoint.point.algebra;

import java.util.Arrays;

/**
 * Solves a small square system that may be singular, by Gaussian elimination with complete
 * pivoting. The matrix must be scaled to order 1. Of all solutions it gives the one of least norm,
 * which does not depend on the frame and keeps any symmetry of the data. It allocates nothing.
 */
public final class LeastNormSolver {
  private static final double SMALLEST_PIVOT = 1e-10;

  private final double[][] lu;
  private final int[] rowOrder;
  private final int[] columnOrder;
  private final double[][] nullSpace;
  private final double[] work;
  private int n;
  private int rank;

  public LeastNormSolver(int largestSize) {
    lu = new double[largestSize][largestSize];
    rowOrder = new int[largestSize];
    columnOrder = new int[largestSize];
    nullSpace = new double[largestSize][largestSize];
    work = new double[largestSize];
  }

  /** Factors the leading block of a matrix, which is not changed, and returns its rank. */
  public int factor(int size, double[][] matrix) {
    n = size;
    for (int i = 0; i < n; i++) {
      System.arraycopy(matrix[i], 0, lu[i], 0, n);
      rowOrder[i] = i;
      columnOrder[i] = i;
    }
    for (rank = 0; rank < n && pivot(rank); rank++) {
      eliminate(rank);
    }
    findNullSpace();
    return rank;
  }

  /**
   * Solves the independent equations.
   *
   * @return the largest right-hand side left in the other equations: 0 if a solution exists
   */
  public double solve(double[] rightHandSide, double[] solution) {
    double leftOver = 0;
    for (int i = 0; i < n; i++) {
      work[i] = rightHandSide[rowOrder[i]] - Vectors.dot(Math.min(i, rank), lu[i], work);
      if (i >= rank) {
        leftOver = Math.max(leftOver, Math.abs(work[i]));
        work[i] = 0;
      }
    }
    backSubstitute(solution);
    removeNullPart(n - rank, solution);
    return leftOver;
  }

  /** Replaces v by its part in the null space, Z Zᵀ v. */
  public void projectOnNullSpace(double[] v) {
    Arrays.fill(work, 0);
    for (int k = 0; k < n - rank; k++) {
      Vectors.addScaled(n, Vectors.dot(n, nullSpace[k], v), nullSpace[k], work);
    }
    System.arraycopy(work, 0, v, 0, n);
  }

  /** Brings the largest remaining term to (k, k); false if it is negligible. */
  private boolean pivot(int k) {
    int row = k, column = k;
    double largest = 0;
    for (int i = k; i < n; i++) {
      double[] terms = lu[i];
      for (int j = k; j < n; j++) {
        double size = Math.abs(terms[j]);
        if (size > largest) {
          largest = size;
          row = i;
          column = j;
        }
      }
    }
    if (largest < SMALLEST_PIVOT) {
      return false;
    }
    double[] pivotRow = lu[row];
    lu[row] = lu[k];
    lu[k] = pivotRow;
    swap(rowOrder, k, row);
    swap(columnOrder, k, column);
    for (int i = 0; i < n; i++) {
      double term = lu[i][column];
      lu[i][column] = lu[i][k];
      lu[i][k] = term;
    }
    return true;
  }

  private void eliminate(int k) {
    double[] pivotRow = lu[k];
    for (int i = k + 1; i < n; i++) {
      double[] row = lu[i];
      if (row[k] != 0) {
        double factor = row[k] /= pivotRow[k];
        for (int j = k + 1; j < n; j++) {
          row[j] -= factor * pivotRow[j];
        }
      }
    }
  }

  /** Sets each free unknown to 1 in turn, and orthonormalises the solutions. */
  private void findNullSpace() {
    for (int k = 0; k < n - rank; k++) {
      Arrays.fill(work, 0);
      work[rank + k] = 1;
      double[] z = nullSpace[k];
      backSubstitute(z);
      removeNullPart(k, z);
      Vectors.scale(n, 1 / Vectors.norm(n, z), z);
    }
  }

  /** Takes the right-hand side, then the free unknowns, from {@code work}. */
  private void backSubstitute(double[] solution) {
    for (int i = n - 1; i >= 0; i--) {
      if (i < rank) {
        double[] row = lu[i];
        double sum = work[i];
        for (int j = i + 1; j < n; j++) {
          sum -= row[j] * work[j];
        }
        work[i] = sum / row[i];
      }
      solution[columnOrder[i]] = work[i];
    }
  }

  private void removeNullPart(int vectors, double[] v) {
    for (int k = 0; k < vectors; k++) {
      Vectors.addScaled(n, -Vectors.dot(n, nullSpace[k], v), nullSpace[k], v);
    }
  }

  private static void swap(int[] a, int i, int j) {
    int first = a[i];
    a[i] = a[j];
    a[j] = first;
  }
}
