package org.soilpoint.law.sanisand;

/**
 * A symmetric tensor without trace, as five components on an orthonormal basis. No trace can creep
 * in, and xx = yy stays exact, which triaxial extension needs. Any argument may be this object,
 * except in {@link #setSquare}.
 */
final class Deviator {
  private static final double R2 = Math.sqrt(1.0 / 2), R6 = Math.sqrt(1.0 / 6);

  /** (2 zz − xx − yy)/√6 and (xx − yy)/√2. */
  private double axial, lateral;

  /** Mandel components. */
  private double xy, xz, yz;

  /** Becomes the deviator of a Mandel vector. */
  void read(double[] mandel) {
    axial = R6 * (2 * mandel[2] - (mandel[0] + mandel[1]));
    lateral = R2 * (mandel[0] - mandel[1]);
    xy = mandel[3];
    xz = mandel[4];
    yz = mandel[5];
  }

  /** Writes the Mandel vector of {@code factor} times this, plus {@code mean} I. */
  void write(double factor, double mean, double[] mandel) {
    mandel[0] = mean + factor * (-R6 * axial + R2 * lateral);
    mandel[1] = mean + factor * (-R6 * axial - R2 * lateral);
    mandel[2] = mean + factor * 2 * R6 * axial;
    mandel[3] = factor * xy;
    mandel[4] = factor * xz;
    mandel[5] = factor * yz;
  }

  double dot(Deviator B) {
    return (axial * B.axial + lateral * B.lateral) + (xy * B.xy + xz * B.xz) + yz * B.yz;
  }

  /** Becomes a A. */
  void set(double a, Deviator A) {
    axial = a * A.axial;
    lateral = a * A.lateral;
    xy = a * A.xy;
    xz = a * A.xz;
    yz = a * A.yz;
  }

  /** Becomes a A + b B. */
  void set(double a, Deviator A, double b, Deviator B) {
    axial = a * A.axial + b * B.axial;
    lateral = a * A.lateral + b * B.lateral;
    xy = a * A.xy + b * B.xy;
    xz = a * A.xz + b * B.xz;
    yz = a * A.yz + b * B.yz;
  }

  /** Becomes a A + b B + c C. */
  void set(double a, Deviator A, double b, Deviator B, double c, Deviator C) {
    axial = a * A.axial + b * B.axial + c * C.axial;
    lateral = a * A.lateral + b * B.lateral + c * C.lateral;
    xy = a * A.xy + b * B.xy + c * C.xy;
    xz = a * A.xz + b * B.xz + c * C.xz;
    yz = a * A.yz + b * B.yz + c * C.yz;
  }

  /** Becomes a A + b B + c C + d D. */
  void set(double a, Deviator A, double b, Deviator B, double c, Deviator C, double d, Deviator D) {
    axial = a * A.axial + b * B.axial + c * C.axial + d * D.axial;
    lateral = a * A.lateral + b * B.lateral + c * C.lateral + d * D.lateral;
    xy = a * A.xy + b * B.xy + c * C.xy + d * D.xy;
    xz = a * A.xz + b * B.xz + c * C.xz + d * D.xz;
    yz = a * A.yz + b * B.yz + c * C.yz + d * D.yz;
  }

  /** Becomes the deviator of A². Then this:A = tr A³. */
  void setSquare(Deviator A) {
    double a = A.axial, b = A.lateral, u = A.xy, v = A.xz, w = A.yz;
    axial = R6 * (a * a - b * b - u * u + (v * v + w * w) / 2);
    lateral = R2 / 2 * (v * v - w * w) - 2 * R6 * a * b;
    xy = R2 * v * w - 2 * R6 * a * u;
    xz = R2 * u * w + v * (R6 * a + R2 * b);
    yz = R2 * u * v + w * (R6 * a - R2 * b);
  }
}
