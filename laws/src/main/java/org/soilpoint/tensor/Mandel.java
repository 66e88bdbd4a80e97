package org.soilpoint.tensor;

import java.util.Arrays;
import java.util.List;

/**
 * Algebra on Mandel vectors: symmetric tensors stored as (xx, yy, zz, √2 xy, √2 xz, √2 yz), so that
 * A:B is the ordinary dot product. A stiffness is a 6 × 6 matrix on them, stored by rows in 36
 * numbers. Only the methods that return an array allocate.
 */
public final class Mandel {
  /** The factor on shear components. */
  public static final double SQRT2 = Math.sqrt(2);

  /** The names of the components, in storage order. */
  public static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "xz", "yz");

  private Mandel() {}

  /** Returns the Mandel vector of six tensor components (ε_xy, not γ_xy). */
  public static double[] of(double... components) {
    if (components.length != 6) {
      throw new IllegalArgumentException(components.length + " components, expected 6");
    }
    double[] a = new double[6];
    Arrays.setAll(a, i -> components[i] * weight(i));
    return a;
  }

  /** Returns the factor from tensor component {@code i} to Mandel component {@code i}. */
  public static double weight(int i) {
    return i < 3 ? 1 : SQRT2;
  }

  /** Returns tensor component {@code i} of {@code a}. */
  public static double component(double[] a, int i) {
    return a[i] / weight(i);
  }

  /** Returns component {@code i} of the identity tensor I. */
  public static double identity(int i) {
    return i < 3 ? 1 : 0;
  }

  /** Returns tr A. */
  public static double trace(double[] a) {
    return a[0] + a[1] + a[2];
  }

  /** Returns A:B. */
  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5];
  }

  /** Returns √(A:A). */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns the largest tensor component, in absolute value; NaN if any is. */
  public static double largestComponent(double[] a) {
    double normal = Math.max(Math.abs(a[0]), Math.max(Math.abs(a[1]), Math.abs(a[2])));
    double shear = Math.max(Math.abs(a[3]), Math.max(Math.abs(a[4]), Math.abs(a[5])));
    return Math.max(normal, shear / SQRT2);
  }

  /** Writes dev A to {@code result}, which may be {@code a} itself. */
  public static void deviator(double[] a, double[] result) {
    double mean = trace(a) / 3;
    for (int i = 0; i < 6; i++) {
      result[i] = a[i] - mean * identity(i);
    }
  }

  /** Returns ‖dev A‖. */
  public static double deviatorNorm(double[] a) {
    double xy = a[0] - a[1], yz = a[1] - a[2], zx = a[2] - a[0];
    return Math.sqrt((xy * xy + yz * yz + zx * zx) / 3 + a[3] * a[3] + a[4] * a[4] + a[5] * a[5]);
  }

  /** Returns the von Mises measure of a stress, √(3/2) ‖dev σ‖. */
  public static double vonMises(double[] stress) {
    return Math.sqrt(1.5) * deviatorNorm(stress);
  }

  /** Returns the mean pressure of a stress, p = −tr σ/3: positive in compression. */
  public static double pressure(double[] stress) {
    return 0 - trace(stress) / 3; // Never −0.
  }

  /**
   * Gives a stress the {@link #pressure} p and the {@link #vonMises} measure q, in place, and keeps
   * the direction of its deviator. If it has no deviator, any q but 0 gives NaN.
   */
  public static void setInvariants(double[] stress, double p, double q) {
    double scale = q == 0 ? 0 : q / vonMises(stress);
    deviator(stress, stress);
    for (int i = 0; i < 6; i++) {
      stress[i] = scale * stress[i] - p * identity(i);
    }
  }

  /** Writes σ + K tr Δε I + 2G dev Δε to {@code trial}, for bulk and shear moduli K and G. */
  public static void elasticTrial(
      double bulk, double shear, double[] stress, double[] strainIncrement, double[] trial) {
    double lambdaTrace = (bulk - 2 * shear / 3) * trace(strainIncrement);
    double twoG = 2 * shear;
    trial[0] = stress[0] + lambdaTrace + twoG * strainIncrement[0];
    trial[1] = stress[1] + lambdaTrace + twoG * strainIncrement[1];
    trial[2] = stress[2] + lambdaTrace + twoG * strainIncrement[2];
    trial[3] = stress[3] + twoG * strainIncrement[3];
    trial[4] = stress[4] + twoG * strainIncrement[4];
    trial[5] = stress[5] + twoG * strainIncrement[5];
  }

  /** Writes K I⊗I + 2G (𝕀 − I⊗I/3) to {@code matrix}, for bulk and shear moduli K and G. */
  public static void isotropicStiffness(double bulk, double shear, double[] matrix) {
    double lambda = bulk - 2 * shear / 3;
    Arrays.fill(matrix, 0);
    for (int i = 0; i < 3; i++) {
      matrix[6 * i] = matrix[6 * i + 1] = matrix[6 * i + 2] = lambda;
      matrix[7 * i] += 2 * shear;
      matrix[7 * (i + 3)] = 2 * shear;
    }
  }

  /** Adds {@code factor} A⊗B to {@code matrix}, where (A⊗B):X = A (B:X). */
  public static void addOuter(double factor, double[] a, double[] b, double[] matrix) {
    double b0 = b[0], b1 = b[1], b2 = b[2], b3 = b[3], b4 = b[4], b5 = b[5];
    for (int i = 0; i < 6; i++) {
      double row = factor * a[i];
      if (row != 0) { // Laboratory paths leave most components at zero.
        matrix[6 * i] += row * b0;
        matrix[6 * i + 1] += row * b1;
        matrix[6 * i + 2] += row * b2;
        matrix[6 * i + 3] += row * b3;
        matrix[6 * i + 4] += row * b4;
        matrix[6 * i + 5] += row * b5;
      }
    }
  }

  /** Writes {@code matrix}:A to {@code result}, which must not be {@code a}. */
  public static void multiply(double[] matrix, double[] a, double[] result) {
    for (int i = 0; i < 6; i++) {
      double sum = 0;
      for (int j = 0; j < 6; j++) {
        sum += matrix[6 * i + j] * a[j];
      }
      result[i] = sum;
    }
  }
}
