package org.soilpoint.law.hujeux;

import static org.soilpoint.tensor.Mandel.SQRT2;

/** The stress as one coordinate plane sees it: equation (3), with its guards. */
final class PlaneStress {
  static final double HALF_SQRT2 = SQRT2 / 2;

  private static final double SMALLEST_BRACKET = 1e-3;

  /** The plane's two normal components, and its shear component. */
  final int i, j, ij;

  /** P_k, and the guarded p_k. */
  double P, pTilde;

  /** The strength F_k, ∂F/∂P, and −∂F/∂ε_v^p. */
  double F, byPressure, byDilation;

  /** The normalised stress y = s/F. */
  double y1, y2;

  /** Takes the plane that is normal to axis k. */
  PlaneStress(int k) {
    i = k == 0 ? 1 : 0;
    j = k == 2 ? 1 : 2;
    ij = 5 - k;
  }

  void evaluate(Soil soil, double[] stress, double plasticVolume) {
    double pK = pressure(stress);
    P = pK + soil.pT;
    pTilde = Math.max(Math.max(pK, 0.1 * P), soil.pMin / 2);
    double guarded = Math.max(P, soil.pMin / 2);
    double bracket = 1 - soil.b * soil.logOverCritical(guarded, plasticVolume);
    double b = bracket > SMALLEST_BRACKET ? soil.b : 0;
    bracket = Math.max(bracket, SMALLEST_BRACKET);
    F = soil.M * guarded * bracket;
    byPressure = soil.M * (bracket - b);
    byDilation = soil.M * guarded * b * soil.beta;
    y1 = s1(stress) / F;
    y2 = s2(stress) / F;
  }

  /** Returns |y|, which is 1 at failure. */
  double mobilised() {
    return Math.sqrt(y1 * y1 + y2 * y2);
  }

  double pressure(double[] stress) {
    return -(stress[i] + stress[j]) / 2;
  }

  double s1(double[] stress) {
    return (stress[i] - stress[j]) / 2;
  }

  double s2(double[] stress) {
    return stress[ij] * HALF_SQRT2;
  }
}
