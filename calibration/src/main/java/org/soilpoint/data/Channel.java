package org.soilpoint.data;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Something that a laboratory file records, in a column or as a property of the specimen. */
public enum Channel {
  TEST(Magnitude.LABEL),
  STAGE(Magnitude.LABEL),
  TIME(Magnitude.TIME),
  EPS_A(Magnitude.STRAIN),
  EPS_V(Magnitude.STRAIN),
  EPS_R(Magnitude.STRAIN),
  SHEAR_STRAIN(Magnitude.STRAIN),
  Q(Magnitude.STRESS),
  /** Effective, as are the vertical and the lateral stress. */
  P(Magnitude.STRESS),
  VERTICAL_STRESS(Magnitude.STRESS),
  LATERAL_STRESS(Magnitude.STRESS),
  TOTAL_P(Magnitude.STRESS),
  TOTAL_VERTICAL_STRESS(Magnitude.STRESS),
  CELL_PRESSURE(Magnitude.STRESS),
  SHEAR_STRESS(Magnitude.STRESS),
  PORE_PRESSURE(Magnitude.STRESS),
  EXCESS_PORE_PRESSURE(Magnitude.STRESS),
  BACK_PRESSURE(Magnitude.STRESS),
  SUCTION(Magnitude.STRESS),
  VOID_RATIO(Magnitude.RATIO),
  DISPLACEMENT(Magnitude.LENGTH),
  FORCE(Magnitude.FORCE),
  VOLUME_CHANGE(Magnitude.VOLUME),
  SHEAR_DISPLACEMENT(Magnitude.LENGTH),
  SHEAR_FORCE(Magnitude.FORCE),
  EPS_XX(Magnitude.STRAIN),
  EPS_YY(Magnitude.STRAIN),
  EPS_ZZ(Magnitude.STRAIN),
  EPS_XY(Magnitude.STRAIN),
  EPS_XZ(Magnitude.STRAIN),
  EPS_YZ(Magnitude.STRAIN),
  SIG_XX(Magnitude.STRESS),
  SIG_YY(Magnitude.STRESS),
  SIG_ZZ(Magnitude.STRESS),
  SIG_XY(Magnitude.STRESS),
  SIG_XZ(Magnitude.STRESS),
  SIG_YZ(Magnitude.STRESS),
  /** From here on, properties of the specimen. */
  HEIGHT(Magnitude.LENGTH),
  DIAMETER(Magnitude.LENGTH),
  HEIGHT_LOSS(Magnitude.LENGTH),
  WET_MASS(Magnitude.MASS),
  DRY_MASS(Magnitude.MASS),
  DRY_MASS_WITH_TARE(Magnitude.MASS),
  TARE(Magnitude.MASS),
  WATER_CONTENT(Magnitude.RATIO),
  GRAIN_DENSITY(Magnitude.RATIO),
  K0(Magnitude.RATIO);

  static final Set<Channel> STRAINS = EnumSet.range(EPS_XX, EPS_YZ);
  static final Set<Channel> STRESSES = EnumSet.range(SIG_XX, SIG_YZ);

  final Magnitude magnitude;

  Channel(Magnitude magnitude) {
    this.magnitude = magnitude;
  }

  /** Returns its name in fit files, options and tables. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether it is a number that changes during a test: no label, and no fixed property. */
  boolean isReading() {
    return magnitude != Magnitude.LABEL && compareTo(HEIGHT) < 0;
  }

  boolean isTensor() {
    return STRAINS.contains(this) || STRESSES.contains(this);
  }
}
