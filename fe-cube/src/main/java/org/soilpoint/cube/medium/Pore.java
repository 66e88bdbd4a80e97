package org.soilpoint.cube.medium;

/** The state of the pores at an integration point. Mutable storage. */
public final class Pore {
  /** The value of each of the medium's fields. */
  public final double[] values;

  /** tr ε since the initial state. */
  public double volumeStrain;

  /** π, the fluids' share of the total stress σ′ − π I, in Pa; it starts at 0. */
  public double share;

  /** What the last step stored for each field's balance, scaled to be a strain. */
  public final double[] gain;

  double porosity;

  Pore(double[] values, double porosity) {
    this.values = values;
    this.gain = new double[values.length];
    this.porosity = porosity;
  }

  public void copyFrom(Pore other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
    volumeStrain = other.volumeStrain;
    share = other.share;
    porosity = other.porosity;
  }
}
