package org.soilpoint.cube.settings;

/** The unknowns besides the displacement. */
public enum Fields {
  /** None. */
  MECHANICAL,
  /** The pore pressure of a saturated soil. */
  HM,
  /** Suction and gas pressure. */
  HHM,
  /** Suction, gas pressure and temperature. */
  THHM
}
