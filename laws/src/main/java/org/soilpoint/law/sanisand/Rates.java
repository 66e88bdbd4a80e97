package org.soilpoint.law.sanisand;

import static org.soilpoint.law.sanisand.Sand.SQRT_2_3;
import static org.soilpoint.law.sanisand.Sand.SQRT_6;

import org.soilpoint.tensor.Mandel;

/** The plastic equations, (1) to (12), at one point of the path. */
final class Rates {
  /** Guard 1: the least x in h. */
  private static final double LEAST_DISTANCE = 1e-3;

  /** dy/dt. */
  final Variables dy = new Variables();

  final Deviator n = new Deviator();

  /** |r − α|; the distance x from the last reversal; the loading N; m̄ times κ of (16). */
  double radius, x, N, turning;

  /** The {@link Guards} that acted. */
  int guards;

  private final Sand sand;
  private final StrainPath path;
  private final Density density;
  private final Deviator R = new Deviator();
  private double G, K, D, H, nr;

  Rates(Sand sand, StrainPath path, Density density) {
    this.sand = sand;
    this.path = path;
    this.density = density;
  }

  void evaluate(double t, Variables y, Deviator alphaIn) {
    double p = y.p > sand.pMin ? y.p : sand.pMin, e = path.voidRatio(t);
    double rootP = Math.sqrt(p), inverseP = 1 / p;
    density.evaluate(p, e); // (3)
    G = sand.stiffness(e) * rootP; // (1)
    K = sand.k * G;

    // n and R begin as r − α and its square, so that the products need not wait for the norm.
    n.set(1, y.r, -1, y.alpha);
    R.setSquare(n);
    double radius2 = n.dot(n), inverse2 = 1 / radius2;
    radius = Math.sqrt(radius2);
    double inverse = radius * inverse2;
    double cos3Theta = -SQRT_6 * R.dot(n) * inverse2 * inverse;
    double alphaN = y.alpha.dot(n) * inverse, zN = y.z.dot(n) * inverse;
    double shearing = 2 * G * path.shear.dot(n) * inverse;
    x = alphaN - alphaIn.dot(n) * inverse;
    n.set(inverse, n); // (2)
    double g = sand.g(cos3Theta); // (4)
    double B = 1 + 1.5 * sand.w * g * cos3Theta, C = 1.5 * SQRT_6 * sand.w * g;
    R.set(B, n, C * inverse2, R); // (7)

    nr = alphaN + radius;
    double ab = SQRT_2_3 * sand.M * density.bounding * g - sand.mBar; // (5)
    double ad = SQRT_2_3 * sand.M * density.dilatancy * g - sand.mBar; // (6)
    double freeD = sand.A0 * (1 + positive(zN)) * (ad - alphaN);
    double b0 = 2.0 / 3 * sand.G0RootPa * sand.h0 * (1 - sand.ch * e) * rootP * inverseP;
    double h = b0 / (x > LEAST_DISTANCE ? x : LEAST_DISTANCE); // (8), guard 1

    int acting = 0;
    double Kp = p * h * (ab - alphaN); // (10)
    if (Kp < -G) { // guard 2
      h *= -G / Kp;
      Kp = -G;
      acting |= Guards.SOFTENING;
    }
    D = freeD;
    H = 2 * G + Kp - K * nr * D;
    if (H < 0.1 * G) { // guard 3
      H = 0.1 * G;
      D = (2 * G + Kp - H) / (K * nr);
      acting |= Guards.SNAP_BACK;
    }
    N = shearing - K * nr * path.volume;
    double L = positive(N) / H;
    double dp = K * (path.volume - L * D); // (11)
    guards = N > 0 ? acting : 0;
    if (y.p <= sand.pMin && dp < 0) { // guard 4
      K = dp = 0;
      D = freeD;
      N = shearing;
      H = 2 * G + Kp;
      L = positive(N) / H;
      guards = Guards.FLOOR | (N > 0 ? acting & Guards.SOFTENING : 0);
    }

    double twoGOverP = 2 * G * inverseP, fabricRate = -sand.cz * positive(-D) * L;
    dy.p = dp;
    dy.r.set(twoGOverP, path.shear, -twoGOverP * L, R, -dp * inverseP, y.r); // (11)
    dy.alpha.set(L * h * ab, n, -L * h, y.alpha); // (8)
    dy.z.set(fabricRate * sand.zMax, n, fabricRate, y.z); // (9)
    turning = L * (twoGOverP * (1 + 4.5 * sand.w) + h * ab);
  }

  /** Writes the continuum tangent (12), using two Mandel vectors as working storage. */
  void tangent(double[] flow, double[] normal, double[] matrix) {
    Mandel.isotropicStiffness(K, G, matrix);
    R.write(2 * G, -K * D, flow);
    n.write(2 * G, K * nr, normal);
    Mandel.addOuter(-1 / H, flow, normal, matrix);
  }

  /** ⟨x⟩. */
  private static double positive(double x) {
    return x > 0 ? x : 0;
  }
}
