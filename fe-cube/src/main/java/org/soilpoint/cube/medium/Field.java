package org.soilpoint.cube.medium;

/** A scalar field. Its equation is the balance of water, of gas or of heat. */
public enum Field {
  /** In Pa; balances the water. */
  PORE_PRESSURE,
  /** In Pa; balances the water. */
  SUCTION,
  /** Absolute, in Pa; balances the gas. */
  GAS_PRESSURE,
  /** In K; balances the heat. */
  TEMPERATURE;

  /** The change of temperature that counts as a strain of 1, in K. */
  public static final double TEMPERATURE_SCALE = 1e3;

  /** Returns the change of this field that counts as a strain of 1, for a stiffness E* in Pa. */
  public double scale(double modulus) {
    return this == TEMPERATURE ? TEMPERATURE_SCALE : modulus;
  }
}
