package org.soilpoint.lab;

/**
 * One whole cycle, in the stress and strain that {@link Strength} describes. The first starts from
 * rest, so its loop is not closed. Its ratios are NaN if the soil carries no stress.
 *
 * @param number from 1
 * @param stressAmplitude half the range of the stress, in Pa
 * @param doubleAmplitude the range of the strain, as a fraction
 * @param modulusRatio the secant modulus, range over range, divided by the elastic one under the
 *     same conditions at the start of the stage
 * @param damping the loop's area over 2π times the two amplitudes
 * @param porePressureRatio the largest ru
 */
public record Cycle(
    int number,
    double stressAmplitude,
    double doubleAmplitude,
    double modulusRatio,
    double damping,
    double porePressureRatio) {}
