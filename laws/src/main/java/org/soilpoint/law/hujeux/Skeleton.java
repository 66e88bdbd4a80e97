package org.soilpoint.law.hujeux;

import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

/** The stress and the density, with all that follows from them alone. Mutable storage. */
final class Skeleton {
  final double[] stress = new double[6];
  final PlaneStress[] planes = {new PlaneStress(0), new PlaneStress(1), new PlaneStress(2)};
  double plasticVolume;

  /** The mean and the critical pressures, and z = p/(d p_c). */
  double p, pC, z;

  /** The elastic moduli, as of the last {@link #updateModuli}. */
  double K, G;

  private final Soil soil;

  Skeleton(Soil soil) {
    this.soil = soil;
  }

  void load(State state) {
    System.arraycopy(state.stress(), 0, stress, 0, 6);
    plasticVolume = state.get(Hujeux.STATE.plasticVolume());
    evaluate();
  }

  void store(State state) {
    System.arraycopy(stress, 0, state.stress(), 0, 6);
    state.set(Hujeux.STATE.plasticVolume(), plasticVolume);
  }

  /** Becomes another state, or this one, plus a share of a problem's solution. */
  void advance(Skeleton from, double share, Complementarity change) {
    for (int i = 0; i < 6; i++) {
      stress[i] = from.stress[i] + share * change.stress[i];
    }
    plasticVolume = from.plasticVolume + share * change.plasticVolume;
    evaluate();
  }

  /** Sets K and G by equation (1). The end of a call seldom needs them, and the power is dear. */
  void updateModuli() {
    G = soil.shearModulus(p);
    K = soil.bulkOverShear * G;
  }

  /** Equations (2) and (3). */
  private void evaluate() {
    p = -Mandel.trace(stress) * (1. / 3);
    pC = soil.pC0 * Math.exp(-soil.beta * plasticVolume);
    z = p / (soil.d * pC);
    for (PlaneStress plane : planes) {
      plane.evaluate(soil, stress, plasticVolume);
    }
  }
}
