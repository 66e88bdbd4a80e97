package org.soilpoint.law.cjs;

import org.soilpoint.tensor.Mandel;

/** Working storage for the first-order change of a {@link Lode} with its deviator: (22). */
final class LodeVariation {
  final double[] dm = new double[6];

  /** δh/h. */
  double dLogH;

  /** δθ, if the angle was found. It is 0 on a meridian, where θ has a kink. */
  double dTheta;

  private final double[] w = new double[6];
  private double dc, overR, overH6, thetaByC;
  private Lode at;

  LodeVariation(Lode at) {
    this.at = at;
  }

  /** Takes the deviator to vary from, as it now is. */
  void about(Lode lode) {
    at = lode;
    overR = 1 / at.r;
    overH6 = 1 / (1 + at.gamma * at.c);
    thetaByC = at.sin3Theta < Lode.MERIDIAN ? 0 : -1 / (3 * at.sin3Theta);
  }

  /** Varies it by the deviator {@code dx}. */
  void vary(double[] dx) {
    double[] m = at.m;
    double dr = Mandel.dot(m, dx);
    dc = 3 * (Mandel.dot(at.N, dx) - at.c * dr) * overR;
    for (int i = 0; i < 6; i++) {
      dm[i] = (dx[i] - dr * m[i]) * overR;
    }
    dLogH = at.gamma * (1.0 / 6) * overH6 * dc;
    dTheta = thetaByC * dc;
  }

  /** Writes the change of the gradient Q of equation (2). */
  void gradient(double[] Q, double[] dQ) {
    double[] m = at.m;
    double gamma = at.gamma, overH5 = at.h * overH6;
    double ofDm = (1 + gamma * at.c / 2) * overH5, ofM = gamma / 2 * dc * overH5;
    double ofW = gamma * overH5, ofQ = -5 * dLogH;
    Lode.product(m, dm, w);
    for (int i = 0; i < 6; i++) {
      dQ[i] = ofDm * dm[i] + ofM * m[i] + ofW * w[i] + ofQ * Q[i];
    }
  }
}
