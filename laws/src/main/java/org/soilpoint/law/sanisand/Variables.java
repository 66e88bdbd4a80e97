package org.soilpoint.law.sanisand;

/** The integrated variables y = (p, r, α, z), or their rates, or their errors. */
final class Variables {
  double p;
  final Deviator r = new Deviator(), alpha = new Deviator(), z = new Deviator();

  /** Becomes y + a A. */
  void set(Variables y, double a, Variables A) {
    p = y.p + a * A.p;
    r.set(1, y.r, a, A.r);
    alpha.set(1, y.alpha, a, A.alpha);
    z.set(1, y.z, a, A.z);
  }

  /** Becomes a A + b B + c C + d D. */
  void set(
      double a, Variables A, double b, Variables B, double c, Variables C, double d, Variables D) {
    p = a * A.p + b * B.p + c * C.p + d * D.p;
    r.set(a, A.r, b, B.r, c, C.r, d, D.r);
    alpha.set(a, A.alpha, b, B.alpha, c, C.alpha, d, D.alpha);
    z.set(a, A.z, b, B.z, c, C.z, d, D.z);
  }
}
