package org.soilpoint.law.hujeux;

/**
 * One mechanism, linearised: df = a·dσ + e dε_v^p − H dλ, with dε^p = m dλ and dε_v^p = v dλ.
 * Equation (8). Mutable storage.
 */
final class Mechanism {
  /** The normal components of a and m. */
  double ax, ay, az, mx, my, mz;

  /** The one shear component, which a and m share, and its place in a Mandel vector. */
  double shear;

  int ij = 3;

  double v, e, H;

  /** The factor from its yield function g to the stress f. */
  double scale = 1;

  /** The growth of its radius for a unit multiplier. */
  double h;

  /** Gives a and m their traces, and the deviator n in the plane of y. */
  void setInPlane(PlaneStress y, double traceA, double traceM, double n1, double n2) {
    double ai = (traceA + n1) / 2, aj = (traceA - n1) / 2;
    double mi = (traceM + n1) / 2, mj = (traceM - n1) / 2;
    ij = y.ij;
    shear = n2 * PlaneStress.HALF_SQRT2;
    switch (ij) {
      case 3 -> setNormal(ai, aj, 0, mi, mj, 0);
      case 4 -> setNormal(ai, 0, aj, mi, 0, mj);
      default -> setNormal(0, ai, aj, 0, mi, mj);
    }
  }

  void setNormal(double ax, double ay, double az, double mx, double my, double mz) {
    this.ax = ax;
    this.ay = ay;
    this.az = az;
    this.mx = mx;
    this.my = my;
    this.mz = mz;
  }

  /** Returns a·σ. */
  double gradientDot(double[] stress) {
    return ax * stress[0] + ay * stress[1] + az * stress[2] + shear * stress[ij];
  }

  /** Writes C m and C a, for a symmetric C. */
  void multiply(double[] C, double[] Cm, double[] Ca) {
    int row = 6 * ij;
    for (int i = 0; i < 6; i++) {
      double x = C[i], y = C[6 + i], z = C[12 + i], sheared = C[row + i] * shear;
      Cm[i] = x * mx + y * my + z * mz + sheared;
      Ca[i] = x * ax + y * ay + z * az + sheared;
    }
  }
}
