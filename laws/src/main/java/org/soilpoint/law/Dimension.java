package org.soilpoint.law;

/** The physical dimension of a number, which decides the units that it may be given in. */
public enum Dimension {
  /** A pure number. */
  NONE(""),
  /** A strain, as a fraction. */
  STRAIN(""),
  /** A stress, pressure or modulus, in Pa. */
  STRESS("Pa"),
  /** The inverse of a stress, in 1/Pa. */
  INVERSE_STRESS("1/Pa"),
  /** An angle, in degrees. */
  ANGLE("deg"),
  /** A time, in seconds. */
  TIME("s");

  private final String unit;

  Dimension(String unit) {
    this.unit = unit;
  }

  /** Returns the unit that the API uses; empty for pure numbers and strains. */
  public String unit() {
    return unit;
  }
}
