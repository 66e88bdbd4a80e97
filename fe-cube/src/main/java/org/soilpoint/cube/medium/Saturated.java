package org.soilpoint.cube.medium;

import java.util.List;

/** Biot's saturated medium, with Darcy flow: equation (2). */
public final class Saturated implements Medium {
  private final double b, mobility;
  private double storage;

  /**
   * Makes the medium of one block.
   *
   * @param b the Biot coefficient
   * @param storage N, in 1/Pa; it may be 0
   * @param mobility κ/μ, in m²/(Pa s)
   */
  public Saturated(double b, double storage, double mobility) {
    this.b = b;
    this.storage = storage;
    this.mobility = mobility;
  }

  /** Changes N for the steps to come. */
  public void setStorage(double value) {
    storage = value;
  }

  @Override
  public List<Field> fields() {
    return List.of(Field.PORE_PRESSURE);
  }

  @Override
  public Pore initialPore() {
    return new Pore(new double[1], 0);
  }

  @Override
  public boolean advance(Pore old, Pore now) {
    now.share = b * now.values[0];
    now.gain[0] =
        b * (now.volumeStrain - old.volumeStrain) + storage * (now.values[0] - old.values[0]);
    return true;
  }

  @Override
  public void conductivity(double[] values, double[][] k) {
    k[0][0] = mobility;
  }
}
