package org.soilpoint.law.hypoplasticity;

import org.soilpoint.tensor.Mandel;

/** The invariants of the deviatoric stress ratio S, and the tension limit on it. */
final class Ratio {
  /** The least principal value of T = S + I/3. */
  private static final double LEAST = 0.01;

  private static final double B = 1.0 / 3 - LEAST;

  private Ratio() {}

  /** Returns the determinant of the deviator of the first six numbers, a Mandel vector. */
  static double determinant(double[] tensor) {
    double mean = Mandel.trace(tensor) / 3;
    double xx = tensor[0] - mean, yy = tensor[1] - mean, zz = tensor[2] - mean;
    double xy = tensor[3], xz = tensor[4], yz = tensor[5];
    // xx and yy enter alike, so that a triaxial state stays exactly symmetric.
    return xx * yy * zz
        + xy * xz * yz / Mandel.SQRT2
        - ((xx * yz * yz + yy * xz * xz) + zz * xy * xy) / 2;
  }

  /** (P11): the factor that brings S back to the tension limit; 1 within it. */
  static double withinTension(double ss, double det) {
    // The least principal value of S is above −B: by its norm alone, or since det(S + B I) ≥ 0.
    if (ss <= 1.5 * B * B || (ss <= 6 * B * B && B * B * B - B * ss / 2 + det >= 0)) {
      return 1;
    }
    double c = Math.sqrt(ss / 6), cosine = Math.max(-1, Math.min(1, -det / (2 * c * c * c)));
    return B / (2 * c * Math.cos(Math.acos(cosine) / 3));
  }
}
