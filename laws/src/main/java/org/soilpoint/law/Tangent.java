package org.soilpoint.law;

/** Storage for the derivatives of the stress at the end of a step. The law writes into it. */
public final class Tangent {
  private final double[] byStrain = new double[36];
  private final double[] bySuction = new double[6];

  /** Makes a zero tangent. */
  public Tangent() {}

  /** Returns ∂σ/∂Δε itself, not a copy: by rows, in Pa. It may be unsymmetric or singular. */
  public double[] byStrain() {
    return byStrain;
  }

  /** Returns ∂σ/∂Δs itself, not a copy. A law that does not use suction leaves it at zero. */
  public double[] bySuction() {
    return bySuction;
  }
}
