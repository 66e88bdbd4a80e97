package org.soilpoint.experiment;

import org.soilpoint.wording.Words;

/** A unit in which a case's files and messages give stresses. The API itself always uses Pa. */
public enum StressUnit {
  /** The pascal. */
  PA("Pa", 1),
  /** The kilopascal. */
  KPA("kPa", 1e3),
  /** The megapascal. */
  MPA("MPa", 1e6),
  /** The gigapascal. */
  GPA("GPa", 1e9),
  /** The bar. */
  BAR("bar", 1e5),
  /** The pound-force per square inch. */
  PSI("psi", 6894.757293168362),
  /** The pound-force per square foot. */
  PSF("psf", 47.88025898033584),
  /** The kip per square foot. */
  KSF("ksf", 47880.25898033584);

  private final String symbol;
  private final double pascals;

  StressUnit(String symbol, double pascals) {
    this.symbol = symbol;
    this.pascals = pascals;
  }

  /** Returns its spelling in files, such as {@code kPa}. */
  public String symbol() {
    return symbol;
  }

  /** Returns its size in Pa. */
  public double pascals() {
    return pascals;
  }

  /** Returns a stress, given in Pa, as text in this unit: {@code 50 kPa}. */
  public String format(double stress) {
    return Words.number(stress / pascals) + " " + symbol;
  }
}
