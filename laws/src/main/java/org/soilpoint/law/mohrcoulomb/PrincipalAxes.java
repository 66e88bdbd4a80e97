package org.soilpoint.law.mohrcoulomb;

import static org.soilpoint.tensor.Mandel.SQRT2;

import java.util.Arrays;
import org.soilpoint.tensor.Mandel;

/**
 * The principal values and axes of a symmetric tensor, numbered from the largest value down.
 *
 * <p>Cyclic Jacobi rotations keep full precision at the double eigenvalue of a triaxial state,
 * where the trigonometric formula loses half the digits. A diagonal tensor costs only a sort.
 */
final class PrincipalAxes {
  private static final double NEGLIGIBLE = 1e-16;
  private static final int MAX_SWEEPS = 20;

  private final double[] diagonal = new double[3];

  /** Entry r is the term that couples the two axes other than r. */
  private final double[] offDiagonal = new double[3];

  /** Three unit vectors, one after the other. */
  private final double[] vectors = new double[9];

  private final int[] order = new int[3];

  void decompose(double[] tensor) {
    Arrays.fill(vectors, 0);
    for (int i = 0; i < 3; i++) {
      diagonal[i] = tensor[i];
      offDiagonal[i] = tensor[5 - i] / SQRT2;
      vectors[4 * i] = 1;
      order[i] = i;
    }
    double negligible = NEGLIGIBLE * Mandel.largestComponent(tensor);
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MAX_SWEEPS; sweep++) {
      rotated = rotate(0, 1, 2, negligible);
      rotated |= rotate(0, 2, 1, negligible);
      rotated |= rotate(1, 2, 0, negligible);
    }
    sortPair(0);
    sortPair(1);
    sortPair(0);
  }

  double value(int i) {
    return diagonal[order[i]];
  }

  /** Writes the unit tensor v_i⊗v_i, or (v_i⊗v_j + v_j⊗v_i)/√2, as a Mandel vector. */
  void basis(int i, int j, double[] result) {
    int a = 3 * order[i], b = 3 * order[j];
    double[] v = vectors;
    double normal = i == j ? 1 : SQRT2, shear = normal / SQRT2;
    result[0] = normal * v[a] * v[b];
    result[1] = normal * v[a + 1] * v[b + 1];
    result[2] = normal * v[a + 2] * v[b + 2];
    result[3] = shear * (v[a] * v[b + 1] + v[a + 1] * v[b]);
    result[4] = shear * (v[a] * v[b + 2] + v[a + 2] * v[b]);
    result[5] = shear * (v[a + 1] * v[b + 2] + v[a + 2] * v[b + 1]);
  }

  /** Turns axes p and q about r until their coupling vanishes; false if it already does. */
  private boolean rotate(int p, int q, int r, double negligible) {
    double coupling = offDiagonal[r];
    if (!(Math.abs(coupling) > negligible)) {
      return false;
    }
    double cot2 = (diagonal[q] - diagonal[p]) / (2 * coupling);
    double tan = Math.copySign(1, cot2) / (Math.abs(cot2) + Math.sqrt(cot2 * cot2 + 1));
    double cos = 1 / Math.sqrt(tan * tan + 1), sin = tan * cos;
    diagonal[p] -= tan * coupling;
    diagonal[q] += tan * coupling;
    offDiagonal[r] = 0;
    turn(offDiagonal, q, p, cos, sin);
    for (int i = 0; i < 3; i++) {
      turn(vectors, 3 * p + i, 3 * q + i, cos, sin);
    }
    return true;
  }

  private static void turn(double[] a, int first, int second, double cos, double sin) {
    double x = a[first], y = a[second];
    a[first] = cos * x - sin * y;
    a[second] = sin * x + cos * y;
  }

  private void sortPair(int i) {
    if (value(i) < value(i + 1)) {
      int lesser = order[i];
      order[i] = order[i + 1];
      order[i + 1] = lesser;
    }
  }
}
