package org.soilpoint.point.plan;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.input.InputException;
import org.soilpoint.point.algebra.LeastNormSolver;
import org.soilpoint.point.algebra.Vectors;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/**
 * Checks that conditions determine the response of an elastic soil, and names those that do not.
 * The soil is an arbitrary one, so the verdict holds for any material and can be given without one.
 */
final class Independence {
  private static final double BULK = 1e8 * Math.E, SHEAR = 1e8;

  private Independence() {}

  /**
   * Throws an {@link InputException} unless the rows are seven, and independent.
   *
   * @param rows those that the user gave, those added by default, then the water's
   * @param given how many the user gave
   */
  static void check(List<LinearForm> rows, int given) {
    int rank = rank(rows);
    if (rank < rows.size() && rows.size() <= 2 * Control.ROWS) {
      throw new InputException(Plan.CONDITIONS, describeDependence(rows, given, rank));
    }
    int count = rows.size() - 1;
    if (count != 6) {
      String defaults =
          given == count
              ? ""
              : ", and by default " + quote(rows.subList(given, count)) + " held constant";
      throw new InputException(
          Plan.CONDITIONS,
          "the conditions come to %s, not 6: %s%s; add %s on the components that these mention"
              .formatted(count, quote(rows.subList(0, given)), defaults, 6 - count));
    }
  }

  private static String describeDependence(List<LinearForm> rows, int given, int rank) {
    List<LinearForm> involved = new ArrayList<>();
    for (LinearForm row : rows) {
      List<LinearForm> others = new ArrayList<>(rows);
      others.remove(row);
      if (rank(others) == rank) {
        involved.add(row);
      }
    }
    LinearForm water = rows.get(rows.size() - 1);
    if (involved.remove(water) && water.porePressure == 0 && rows.size() == Control.ROWS) {
      return "the volume is fixed twice, by %s and by undrained incompressible water, which leaves"
              .formatted(quote(involved))
          + " the pore pressure undetermined; hold a total stress, or make the stage drained";
    }
    List<LinearForm> typed = involved.stream().filter(rows.subList(0, given)::contains).toList();
    if (typed.size() > 1) {
      involved.retainAll(typed);
    }
    return rows.size() > Control.ROWS
        ? "the conditions come to %s, not 6: %s repeat or contradict each other; remove %s"
            .formatted(rows.size() - 1, quote(involved), rows.size() - Control.ROWS)
        : "the conditions %s repeat or contradict each other; replace one of them"
            .formatted(quote(involved));
  }

  private static int rank(List<LinearForm> rows) {
    int size = Math.max(Control.ROWS, Math.min(rows.size(), 2 * Control.ROWS));
    double[] stiffness = new double[36];
    Mandel.isotropicStiffness(BULK, SHEAR, stiffness);
    return new LeastNormSolver(size).factor(size, jacobian(rows, size, stiffness));
  }

  /** Returns [C₁ D + C₂ | E* c] for a symmetric D, with each row scaled to order 1. */
  static double[][] jacobian(List<LinearForm> rows, int size, double[] stiffness) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < Math.min(size, rows.size()); i++) {
      LinearForm row = rows.get(i);
      Mandel.multiply(stiffness, row.stress, matrix[i]);
      Vectors.addScaled(6, 1, row.strain, matrix[i]);
      matrix[i][Control.WATER] = stiffness[0] * row.porePressure;
      Vectors.scale(size, 1 / (Vectors.largest(size, matrix[i]) + Double.MIN_NORMAL), matrix[i]);
    }
    return matrix;
  }

  private static String quote(List<LinearForm> rows) {
    return Words.list(rows.stream().map(row -> "'" + row + "'").toList(), "and");
  }
}
