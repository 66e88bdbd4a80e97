package org.soilpoint.law.sanisand;

/** The exact elastic solution, (13) and (14), as far as it holds. */
final class ElasticStretch {
  /** What ended a stretch. */
  enum End {
    INCREMENT,
    FLOOR,
    CONE
  }

  private static final int PASSES = 4;

  /** Where the last stretch ended. */
  double t;

  /** Whether the floor held the pressure during the last stretch. */
  boolean held;

  private final Sand sand;
  private final StrainPath path;
  private final Deviator X = new Deviator(), W = new Deviator();

  ElasticStretch(Sand sand, StrainPath path) {
    this.sand = sand;
    this.path = path;
  }

  /** Moves y on from the fraction {@code from} of the path. */
  End advance(double from, Variables y) {
    double p = y.p, rootP = Math.sqrt(p);
    boolean onFloor = p <= sand.pMin && path.volume < 0;
    double v = onFloor ? 0 : sand.k * path.volume;

    double Phi = (1 - from) * meanStiffness(from, 1 - from);
    double rootP1 = rootP + v * Phi / 2;
    End end = v < 0 && rootP1 < Math.sqrt(sand.pMin) ? End.FLOOR : End.INCREMENT;
    double tau = end == End.FLOOR ? (sand.pMin - p) / v : Phi * (rootP + rootP1) / 2;
    double exit = exit(y, v);
    if (exit < tau) {
      tau = exit;
      end = End.CONE;
    }

    y.p = end == End.FLOOR ? sand.pMin : Math.max(p + v * tau, sand.pMin); // (13)
    y.r.set(p / y.p, y.r, 2 * tau / y.p, path.shear);
    held = onFloor && tau > 0;
    t =
        end == End.INCREMENT
            ? 1
            : Math.min(1, from + length(from, 2 * tau / (rootP + Math.sqrt(y.p))));
    return end;
  }

  /** Returns the τ at which the stress leaves the cone, by (14); infinite if it never does. */
  private double exit(Variables y, double v) {
    double p = y.p, m2 = sand.mBar * sand.mBar;
    X.set(p, y.r, -p, y.alpha);
    W.set(2, path.shear, -v, y.alpha);
    double a2 = W.dot(W) - m2 * v * v;
    double a1 = X.dot(W) - m2 * p * v;
    double a0 = Math.min(X.dot(X) - m2 * p * p, 0);
    double s2 = a1 * a1 - a2 * a0;
    if (s2 < 0 || (a1 <= 0 && a2 <= 0)) {
      return Double.POSITIVE_INFINITY;
    }
    return a1 > 0 ? -a0 / (a1 + Math.sqrt(s2)) : (Math.sqrt(s2) - a1) / a2;
  }

  /** Returns the length in t that gives Φ, by fixed-point passes. */
  private double length(double from, double Phi) {
    double length = 0;
    for (int pass = 0; pass < PASSES && Phi > 0; pass++) {
      length = Phi / meanStiffness(from, length);
    }
    return length;
  }

  /** Returns the mean of G/√p, by Simpson's rule. */
  private double meanStiffness(double from, double length) {
    return (sand.stiffness(path.voidRatio(from))
            + 4 * sand.stiffness(path.voidRatio(from + length / 2))
            + sand.stiffness(path.voidRatio(from + length)))
        / 6;
  }
}
