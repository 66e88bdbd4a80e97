package org.soilpoint.law.mohrcoulomb;

import static org.soilpoint.tensor.Mandel.SQRT2;

/**
 * The principal values and axes of a symmetric tensor, numbered from the largest value down.
 *
 * <p>The trigonometric formula loses half the digits of a double eigenvalue, which every triaxial
 * state has. So only the isolated value comes from the cubic; one rotation about its axis gives the
 * other two, at full precision. A diagonal tensor costs only a sort.
 */
final class PrincipalAxes {
  private static final double NEGLIGIBLE = 1e-16;

  /** A shear below this is zero, since its square could underflow. */
  private static final double TINY = 1e-150;

  private static final double HALF_SQRT2 = SQRT2 / 2;

  private final double[] values = new double[3];

  /** Three unit vectors, one after the other. */
  private final double[] vectors = new double[9];

  private final int[] order = new int[3];

  void decompose(double[] tensor) {
    double xx = tensor[0], yy = tensor[1], zz = tensor[2];
    double xy = tensor[3] * HALF_SQRT2, xz = tensor[4] * HALF_SQRT2, yz = tensor[5] * HALF_SQRT2;
    double negligible = NEGLIGIBLE / 3 * (Math.abs(xx) + Math.abs(yy) + Math.abs(zz)) + TINY;
    // Written so that NaN counts as a shear, and reaches the values.
    boolean hasXy = !(Math.abs(xy) <= negligible);
    boolean hasXz = !(Math.abs(xz) <= negligible);
    boolean hasYz = !(Math.abs(yz) <= negligible);
    if (hasXy ? hasXz || hasYz : hasXz && hasYz) {
      decomposeCoupled(xx, yy, zz, xy, xz, yz);
    } else {
      setAxis(0, xx, 1, 0, 0);
      setAxis(1, yy, 0, 1, 0);
      setAxis(2, zz, 0, 0, 1);
      if (hasXy) {
        rotate(0, 1, xy);
      } else if (hasXz) {
        rotate(0, 2, xz);
      } else if (hasYz) {
        rotate(1, 2, yz);
      }
    }
    sort();
  }

  double value(int i) {
    return values[order[i]];
  }

  /** Writes M_i = v_i⊗v_i as a Mandel vector. */
  void basis(int i, double[] result) {
    int a = 3 * order[i];
    double x = vectors[a], y = vectors[a + 1], z = vectors[a + 2];
    result[0] = x * x;
    result[1] = y * y;
    result[2] = z * z;
    result[3] = SQRT2 * (x * y);
    result[4] = SQRT2 * (x * z);
    result[5] = SQRT2 * (y * z);
  }

  /** Writes M_ij = (v_i⊗v_j + v_j⊗v_i)/√2 as a Mandel vector. */
  void basis(int i, int j, double[] result) {
    int a = 3 * order[i], b = 3 * order[j];
    double ax = vectors[a], ay = vectors[a + 1], az = vectors[a + 2];
    double bx = vectors[b], by = vectors[b + 1], bz = vectors[b + 2];
    result[0] = SQRT2 * ax * bx;
    result[1] = SQRT2 * ay * by;
    result[2] = SQRT2 * az * bz;
    result[3] = ax * by + ay * bx;
    result[4] = ax * bz + az * bx;
    result[5] = ay * bz + az * by;
  }

  /** Works on B = dev T/ρ, where ρ = √(J₂/3): its values are the roots of x³ − 3x = det B. */
  private void decomposeCoupled(double xx, double yy, double zz, double xy, double xz, double yz) {
    double mean = (xx + yy + zz) * (1. / 3), dxy = xx - yy, dyz = yy - zz, dzx = zz - xx;
    double rho2 =
        (dxy * dxy + dyz * dyz + dzx * dzx) * (1. / 18) + (xy * xy + xz * xz + yz * yz) * (1. / 3);
    double rho = Math.sqrt(rho2), perRho = rho * (1 / rho2), third = perRho * (1. / 3);
    double a = (dxy - dzx) * third, b = (dyz - dxy) * third, c = (dzx - dyz) * third;
    double d = xy * perRho, e = xz * perRho, f = yz * perRho;
    double det = a * (b * c - f * f) + d * (2 * e * f - c * d) - b * e * e;
    double root = Math.copySign(largestRoot(Math.abs(det)), det);

    // Every column of adj(B − root I) lies along the axis w. Take a long one, and u normal to it.
    double ar = a - root, br = b - root, cr = c - root;
    double adjX = br * cr - f * f, adjY = ar * cr - e * e;
    double wx, wy, wz, ux, uy, uz;
    if (adjX > 2) { // The trace of the adjugate is at least 6.
      wx = adjX;
      wy = e * f - d * cr;
      wz = d * f - e * br;
      ux = -wy;
      uy = wx;
      uz = 0;
    } else {
      boolean alongY = adjY > 2;
      wx = alongY ? e * f - d * cr : d * f - e * br;
      wy = alongY ? adjY : d * e - f * ar;
      wz = alongY ? d * e - f * ar : ar * br - d * d;
      ux = 0;
      uy = -wz;
      uz = wy;
    }
    double perW = inverseLength(wx, wy, wz), perU = inverseLength(ux, uy, uz);
    double vx = wy * uz - wz * uy, vy = wz * ux - wx * uz, vz = wx * uy - wy * ux; // v = w × u
    double perV = perW * perU;

    double buX = a * ux + d * uy + e * uz, buY = d * ux + b * uy + f * uz;
    double buZ = e * ux + f * uy + c * uz;
    double uBu = (ux * buX + uy * buY + uz * buZ) * (perU * perU);
    double vBu = (vx * buX + vy * buY + vz * buZ) * perU * perV;
    setAxis(0, root, wx * perW, wy * perW, wz * perW);
    setAxis(1, uBu, ux * perU, uy * perU, uz * perU);
    setAxis(2, -root - uBu, vx * perV, vy * perV, vz * perV);
    if (Math.abs(vBu) > NEGLIGIBLE) {
      rotate(1, 2, vBu);
    }
    for (int i = 0; i < 3; i++) {
      values[i] = mean + rho * values[i];
    }
  }

  /**
   * Solves x³ − 3x = 2r for r in [0, 1]. The polynomial is a fit of the root 2 cos(acos(r)/3)
   * within 1e-5, and one step of Halley's method cubes that error.
   */
  private static double largestRoot(double twoR) {
    double r = twoR / 2, r2 = r * r;
    double x = 1.7320597 + 0.3328580 * r + r2 * (-0.0920105 + 0.0352847 * r - 0.0081988 * r2);
    double residual = x * (x * x - 3) - twoR, slope = 3 * (x * x - 1);
    return x - residual * slope / (slope * slope - 3 * x * residual);
  }

  /** The root and the division do not wait for each other. */
  private static double inverseLength(double x, double y, double z) {
    double square = x * x + y * y + z * z;
    return Math.sqrt(square) * (1 / square);
  }

  private void setAxis(int i, double value, double x, double y, double z) {
    values[i] = value;
    vectors[3 * i] = x;
    vectors[3 * i + 1] = y;
    vectors[3 * i + 2] = z;
  }

  /** Turns axes p and q in their plane until their coupling vanishes, by Mohr's circle. */
  private void rotate(int p, int q, double coupling) {
    double centre = (values[p] + values[q]) / 2, half = (values[p] - values[q]) / 2;
    double radius = Math.copySign(Math.sqrt(half * half + coupling * coupling), half);
    double perLength = inverseLength(half + radius, coupling, 0);
    double cos = (half + radius) * perLength, sin = coupling * perLength;
    double px = vectors[3 * p], py = vectors[3 * p + 1], pz = vectors[3 * p + 2];
    double qx = vectors[3 * q], qy = vectors[3 * q + 1], qz = vectors[3 * q + 2];
    setAxis(p, centre + radius, cos * px + sin * qx, cos * py + sin * qy, cos * pz + sin * qz);
    setAxis(q, centre - radius, cos * qx - sin * px, cos * qy - sin * py, cos * qz - sin * pz);
  }

  /** Each value's place is the number of those before it; equal ones keep their order. */
  private void sort() {
    int swap01 = values[0] < values[1] ? 1 : 0;
    int swap02 = values[0] < values[2] ? 1 : 0;
    int swap12 = values[1] < values[2] ? 1 : 0;
    order[swap01 + swap02] = 0;
    order[1 - swap01 + swap12] = 1;
    order[2 - swap02 - swap12] = 2;
  }
}
