package org.soilpoint.experiment;

import java.util.OptionalDouble;
import org.soilpoint.wording.Words;

/**
 * The pore water, in Biot's theory. The total stress is σ = σ′ − b p I, and an undrained sample
 * keeps b tr ε + N p constant, where N = 1/M is the storage coefficient.
 */
public final class Fluid {
  private static final Fluid INCOMPRESSIBLE = new Fluid(1, 0, OptionalDouble.empty());

  private final double biotCoefficient;
  private final double fluidStorage;
  private final OptionalDouble porosity;

  private Fluid(double biotCoefficient, double fluidStorage, OptionalDouble porosity) {
    this.biotCoefficient = biotCoefficient;
    this.fluidStorage = fluidStorage;
    this.porosity = porosity;
  }

  /** Returns exactly incompressible water and grains, N = 0, with b = 1. This is the default. */
  public static Fluid incompressible() {
    return INCOMPRESSIBLE;
  }

  /**
   * Returns compressible water, with b = 1: N = n/K_l + (b − n)/K_s. The grains' modulus is K_s =
   * K/(1 − b), for the skeleton's bulk modulus K at the initial state.
   *
   * @param bulkModulus K_l, in Pa
   * @param porosity n
   */
  public static Fluid compressible(double bulkModulus, double porosity) {
    Require.positive("bulk_modulus", bulkModulus);
    Require.that(porosity > 0 && porosity < 1, "porosity", porosity, "> 0 and < 1");
    return new Fluid(1, porosity / bulkModulus, OptionalDouble.of(porosity));
  }

  /** Returns water and grains of Biot modulus M = 1/N, in Pa, with b = 1. */
  public static Fluid ofBiotModulus(double biotModulus) {
    return new Fluid(1, 1 / Require.positive("biot_modulus", biotModulus), OptionalDouble.empty());
  }

  /** Returns this fluid with another Biot coefficient b: at most 1, and at least the porosity. */
  public Fluid withBiotCoefficient(double b) {
    double n = porosity.orElse(0);
    String least = porosity.isPresent() ? ">= porosity = " + Words.number(n) : "> 0";
    Require.that(b > 0 && b >= n && b <= 1, "biot_coefficient", b, least + " and <= 1");
    return new Fluid(b, fluidStorage, porosity);
  }

  /** Returns b. */
  public double biotCoefficient() {
    return biotCoefficient;
  }

  /** Returns n, if it was given. */
  public OptionalDouble porosity() {
    return porosity;
  }

  /** Returns N in 1/Pa, for the skeleton's drained bulk modulus K in Pa. */
  public double storage(double skeletonBulkModulus) {
    double b = biotCoefficient;
    return porosity.isEmpty()
        ? fluidStorage
        : fluidStorage + (b - porosity.getAsDouble()) * (1 - b) / skeletonBulkModulus;
  }
}
