package org.soilpoint.lab;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The results of a cyclic stage.
 *
 * @param cycles those that were completed
 * @param stressRatio the largest change of stress from the start, over 2p′₀, or over σ′_v0 in
 *     simple shear
 * @param cyclesToPorePressure when ru first reached its criterion
 * @param cyclesToStrain when the strain since a reversal first reached its criterion
 */
public record Cycling(
    List<Cycle> cycles,
    double stressRatio,
    OptionalDouble cyclesToPorePressure,
    OptionalDouble cyclesToStrain) {}
