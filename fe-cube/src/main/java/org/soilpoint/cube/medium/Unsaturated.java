package org.soilpoint.cube.medium;

import static org.soilpoint.cube.medium.Field.TEMPERATURE_SCALE;

import java.util.Arrays;
import java.util.List;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.settings.Property;

/**
 * Water and an ideal gas, without vapour or dissolved air, and optionally heat: equations (3) to
 * (6). Densities are taken relative to their initial values, so that masses are strains.
 */
public final class Unsaturated implements Medium {
  private static final int SUCTION = 0, GAS = 1, HEAT = 2;
  private static final double GAS_CONSTANT = 8.315;

  /**
   * What the case and its law say of the soil.
   *
   * @param b the Biot coefficient
   * @param waterCompressibility 1/K_l, in 1/Pa
   * @param grainCompressibility 1/K_s, in 1/Pa
   * @param netStress whether the law works in net stress, rather than in Bishop's
   */
  public record Soil(
      double b,
      double porosity,
      double waterCompressibility,
      double grainCompressibility,
      double initialSuction,
      boolean netStress) {}

  private final Soil soil;
  private final CubeSettings data;
  private final boolean heat;
  private final double gasPressure0, temperature0, heatCapacity0;

  public Unsaturated(Soil soil, CubeSettings data, boolean heat) {
    this.soil = soil;
    this.data = data;
    this.heat = heat;
    gasPressure0 = data.get(Property.GAS_PRESSURE);
    temperature0 = data.get(Property.TEMPERATURE);
    heatCapacity0 = heatCapacity(initialPore());
  }

  @Override
  public List<Field> fields() {
    return List.of(Field.SUCTION, Field.GAS_PRESSURE, Field.TEMPERATURE).subList(0, heat ? 3 : 2);
  }

  @Override
  public Pore initialPore() {
    double[] values = {soil.initialSuction(), gasPressure0, temperature0};
    return new Pore(Arrays.copyOf(values, fields().size()), soil.porosity());
  }

  @Override
  public boolean advance(Pore old, Pore now) {
    double b = soil.b(), S = saturation(now.values);
    double dGas = now.values[GAS] - old.values[GAS];
    double dT = temperature(now.values) - temperature(old.values);
    double dMean = dGas - S * (now.values[SUCTION] - old.values[SUCTION]);
    now.share = old.share + (soil.netStress() ? dGas : b * dMean);

    double dVolume = now.volumeStrain - old.volumeStrain - 3 * expansion() * dT;
    double exponent = dVolume + dMean * soil.grainCompressibility();
    // (5), integrated exactly.
    now.porosity = old.porosity - (b - old.porosity) * Math.expm1(-exponent);
    now.gain[SUCTION] = water(now) - water(old);
    now.gain[GAS] = gas(now) - gas(old);
    if (heat) {
      now.gain[HEAT] = heatCapacity(now) * dT / (heatCapacity0 * TEMPERATURE_SCALE);
    }
    return S >= 0 && S <= 1 && now.values[GAS] > 0;
  }

  @Override
  public void conductivity(double[] values, double[][] k) {
    double permeability = data.get(Property.PERMEABILITY);
    double water = waterDensity(values) * permeability / data.get(Property.WATER_VISCOSITY);
    k[SUCTION][SUCTION] = -water; // the water pressure is p_g − s
    k[SUCTION][GAS] = water;
    k[GAS][GAS] = gasDensity(values) * permeability / data.get(Property.GAS_VISCOSITY);
    if (heat) {
      k[HEAT][HEAT] = data.get(Property.THERMAL_CONDUCTIVITY) / (heatCapacity0 * TEMPERATURE_SCALE);
    }
  }

  @Override
  public double expansion() {
    return data.get(Property.SOLID_EXPANSION);
  }

  @Override
  public boolean isLinear() {
    return false;
  }

  private double saturation(double[] values) {
    return data.get(Property.SATURATION)
        * (1 - data.get(Property.SATURATION_SLOPE) * values[SUCTION]);
  }

  private double temperature(double[] values) {
    return heat ? values[HEAT] : temperature0;
  }

  private double waterDensity(double[] values) {
    double dWater = values[GAS] - gasPressure0 - (values[SUCTION] - soil.initialSuction());
    double dT = temperature(values) - temperature0;
    return Math.exp(
        dWater * soil.waterCompressibility() - 3 * data.get(Property.WATER_EXPANSION) * dT);
  }

  private double gasDensity(double[] values) {
    return values[GAS] / gasPressure0 * temperature0 / temperature(values);
  }

  private double water(Pore pore) {
    return waterDensity(pore.values) * saturation(pore.values) * poreVolume(pore);
  }

  private double gas(Pore pore) {
    return gasDensity(pore.values) * (1 - saturation(pore.values)) * poreVolume(pore);
  }

  private static double poreVolume(Pore pore) {
    return pore.porosity * (1 + pore.volumeStrain);
  }

  private double heatCapacity(Pore pore) {
    double gasDensity0 =
        data.get(Property.GAS_MOLAR_MASS) * gasPressure0 / (GAS_CONSTANT * temperature0);
    double water = data.get(Property.WATER_DENSITY) * water(pore), gas = gasDensity0 * gas(pore);
    return (data.get(Property.DENSITY) - water - gas) * data.get(Property.SOLID_HEAT_CAPACITY)
        + water * data.get(Property.WATER_HEAT_CAPACITY)
        + gas * data.get(Property.GAS_HEAT_CAPACITY);
  }
}
