package org.soilpoint.cube.settings;

import static org.soilpoint.law.Dimension.INVERSE_STRESS;
import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRESS;

import java.util.Locale;
import org.soilpoint.law.Dimension;

/** A hydraulic or thermal datum of the cube, in SI. None changes a homogeneous test. */
public enum Property {
  /** The intrinsic permeability, in m². */
  PERMEABILITY(1e-12, NONE, true),
  /** The water's viscosity, in Pa s. */
  WATER_VISCOSITY(1e-3, NONE, true),
  /** The water's density, in kg/m³. */
  WATER_DENSITY(1000, NONE, true),
  /** The porosity, unless the case's fluid gives one. */
  POROSITY(0.4, NONE, true),
  /** S₀ of the retention curve S = S₀ (1 − c s). */
  SATURATION(0.99, NONE, true),
  /** c of the retention curve, in 1/Pa. */
  SATURATION_SLOPE(1e-9, INVERSE_STRESS, false),
  /** The absolute gas pressure, in Pa. */
  GAS_PRESSURE(1e5, STRESS, true),
  /** The gas's viscosity, in Pa s. */
  GAS_VISCOSITY(1.8e-5, NONE, true),
  /** The gas's molar mass, in kg/mol. */
  GAS_MOLAR_MASS(0.02896, NONE, true),
  /** The temperature, in K. */
  TEMPERATURE(293, NONE, true),
  /** The thermal conductivity, in W/(m K). */
  THERMAL_CONDUCTIVITY(1.5, NONE, false),
  /** The density of the whole medium, in kg/m³. */
  DENSITY(2400, NONE, true),
  /** The grains' heat capacity, in J/(kg K). */
  SOLID_HEAT_CAPACITY(800, NONE, true),
  /** The water's heat capacity, in J/(kg K). */
  WATER_HEAT_CAPACITY(4180, NONE, true),
  /** The gas's heat capacity, in J/(kg K). */
  GAS_HEAT_CAPACITY(1000, NONE, true),
  /** The skeleton's linear thermal expansion, in 1/K. */
  SOLID_EXPANSION(0, NONE, false),
  /** The water's linear thermal expansion, in 1/K. */
  WATER_EXPANSION(0, NONE, false);

  final double defaultValue;
  final boolean positive;
  private final Dimension dimension;

  Property(double defaultValue, Dimension dimension, boolean positive) {
    this.defaultValue = defaultValue;
    this.dimension = dimension;
    this.positive = positive;
  }

  /** Returns its key in the {@code [fe]} table. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its dimension; {@link Dimension#NONE} if files give it as a bare number in SI. */
  public Dimension dimension() {
    return dimension;
  }
}
