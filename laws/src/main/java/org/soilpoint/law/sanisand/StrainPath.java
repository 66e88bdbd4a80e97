package org.soilpoint.law.sanisand;

import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

/** The straight path of one increment, from t = 0 to 1. */
final class StrainPath {
  /** Δε′. */
  final Deviator shear = new Deviator();

  /** Δε_v, positive in compression. */
  double volume;

  private double voidRatio, voidChange;

  void begin(State old, double[] strainIncrement) {
    shear.read(strainIncrement);
    volume = -Mandel.trace(strainIncrement);
    voidRatio = old.get(Sanisand.VOID_RATIO);
    voidChange = -old.get(Sanisand.VOLUME) * volume;
  }

  double voidRatio(double t) {
    return voidRatio + t * voidChange;
  }
}
