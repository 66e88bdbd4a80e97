package org.soilpoint.lab;

import java.util.OptionalDouble;

/**
 * The monotonic results of a stage. Its stress and strain are q and the axial strain; σ_xz and γ in
 * simple shear; and von Mises' measures under any other shear.
 *
 * @param peakStress the stress of largest size, in Pa, with its sign
 * @param finalStress the stress at the end of the stage, in Pa
 * @param frictionAngle the largest asin((σ′₁ − σ′₃)/(σ′₁ + σ′₃)), while all three are compressive
 * @param secantModulus E50, or G50 in simple shear: half way from the start to the peak, in Pa
 * @param dilatancy the largest −Δε_v/Δε_q between two rows; positive in dilation
 */
public record Strength(
    double peakStress,
    double finalStress,
    OptionalDouble frictionAngle,
    OptionalDouble secantModulus,
    OptionalDouble dilatancy) {}
