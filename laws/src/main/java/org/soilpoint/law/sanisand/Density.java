package org.soilpoint.law.sanisand;

/**
 * The factors exp(−n_b ψ) and exp(n_d ψ) of (5) and (6). The stages of a call lie close together,
 * so one power and two exponentials at an anchor serve many of them, through Taylor series that are
 * exact to 1e-13.
 */
final class Density {
  /** The largest argument of a series. */
  private static final double REACH = 1.0 / 64;

  double bounding, dilatancy;

  private final Sand sand;
  private final double pressureReach, psiReach;

  /** The binomial coefficients of (1 + u)^ξ. */
  private final double b1, b2, b3, b4, b5, b6;

  /** At the anchor: 1/p, e (not the parameter e₀), λ (p/p_a)^ξ and the two factors. */
  private double inverseP0, e0, fall0, bounding0, dilatancy0;

  Density(Sand sand) {
    this.sand = sand;
    pressureReach = REACH / Math.max(1, sand.xi);
    psiReach = REACH / Math.max(1, Math.max(sand.nb, sand.nd));
    b1 = sand.xi;
    b2 = b1 * (sand.xi - 1) / 2;
    b3 = b2 * (sand.xi - 2) / 3;
    b4 = b3 * (sand.xi - 3) / 4;
    b5 = b4 * (sand.xi - 4) / 5;
    b6 = b5 * (sand.xi - 5) / 6;
  }

  /** Drops the anchor, so that no call depends on an earlier one. */
  void forget() {
    inverseP0 = 0;
  }

  void evaluate(double p, double e) {
    double u = p * inverseP0 - 1, u2 = u * u;
    double power = u * (b1 + b2 * u) + u * u2 * (b3 + b4 * u + u2 * (b5 + b6 * u));
    double psiChange = e - e0 + fall0 * power;
    if (Math.abs(u) < pressureReach && Math.abs(psiChange) < psiReach) {
      bounding = bounding0 * smallExp(-sand.nb * psiChange);
      dilatancy = dilatancy0 * smallExp(sand.nd * psiChange);
    } else {
      anchor(p, e);
    }
  }

  private void anchor(double p, double e) {
    inverseP0 = 1 / p;
    e0 = e;
    fall0 = sand.criticalFall(p);
    double psi = e - sand.e0 + fall0; // (3)
    bounding = bounding0 = Math.exp(-sand.nb * psi);
    dilatancy = dilatancy0 = Math.exp(sand.nd * psi);
  }

  private static double smallExp(double x) {
    double x2 = x * x;
    return 1 + x + x2 * (1.0 / 2 + 1.0 / 6 * x) + x2 * x2 * (1.0 / 24 + 1.0 / 120 * x);
  }
}
