package org.soilpoint.law.hypoplasticity;

import org.soilpoint.law.Parameters;
import org.soilpoint.tensor.Mandel;

/** The parameters, under the papers' symbols, and the scalar functions of the law. */
final class Sand {
  /** The least 3p/h_s. */
  static final double FLOOR = 1e-9;

  private static final double SQRT8 = Math.sqrt(8);

  final double hs, n, ed0, ec0, ei0, alpha, beta, pt, a, A;

  /** The level u on the pressure floor. */
  final double leastLevel;

  final boolean intergranular;
  final double mR, mT, R, betaR, chi;

  Sand(Parameters parameters) {
    hs = parameters.get(SandHypoplasticity.HARDNESS);
    n = parameters.get(SandHypoplasticity.COMPRESSION_EXPONENT);
    ed0 = parameters.get(SandHypoplasticity.DENSEST);
    ec0 = parameters.get(SandHypoplasticity.CRITICAL);
    ei0 = parameters.get(SandHypoplasticity.LOOSEST);
    alpha = parameters.get(SandHypoplasticity.DILATANCY_EXPONENT);
    beta = parameters.get(SandHypoplasticity.DENSITY_EXPONENT);
    pt = parameters.get(SandHypoplasticity.PRESSURE_SHIFT);
    // (P1)
    double sin = Math.sin(parameters.radians(SandHypoplasticity.FRICTION_ANGLE));
    a = Math.sqrt(3.0 / 8) * (3 - sin) / sin;
    A = 3 + a * a - Math.sqrt(3) * a * Math.pow((ei0 - ed0) / (ec0 - ed0), alpha);
    leastLevel = Math.pow(FLOOR, n);

    intergranular = parameters.has(SandHypoplasticity.RANGE);
    mR = intergranular ? parameters.get(SandHypoplasticity.REVERSAL_FACTOR) : 1;
    mT = intergranular ? parameters.get(SandHypoplasticity.TURN_FACTOR) : 1;
    R = intergranular ? parameters.get(SandHypoplasticity.RANGE) : 1;
    betaR = intergranular ? parameters.get(SandHypoplasticity.EVOLUTION_EXPONENT) : 1;
    chi = intergranular ? parameters.get(SandHypoplasticity.STIFFNESS_EXPONENT) : 1;
  }

  /** Returns 3p, with p = p_t − tr σ/3. */
  double threeP(double[] stress) {
    return 3 * pt - Mandel.trace(stress);
  }

  /** (P2): u, which is not below its floor. */
  double level(double threeP) {
    return threeP > FLOOR * hs ? Math.pow(threeP / hs, n) : leastLevel;
  }

  /** (P3): r, where {@code shrink} is exp(−u). */
  double relativeVoidRatio(double e, double shrink) {
    return (e - ed0 * shrink) / ((ec0 - ed0) * shrink);
  }

  /** (P4): k, where {@code ss} is S:S. */
  double stiffness(double u, double e, double shrink, double ss) {
    double ei = ei0 * shrink;
    return (1 + ei) * Math.pow(ei / e, beta) / (ei * n * u * A * (ss + 1.0 / 3));
  }

  /** (P5): F, from S:S and det S. */
  static double lodeFactor(double ss, double det) {
    double t2 = 3 * ss, g = ss < 1e-30 ? 0 : 9 * det / ss;
    return Math.sqrt(t2 / 8 + (2 - t2) / (2 - 2 * g)) - Math.sqrt(t2) / SQRT8;
  }
}
