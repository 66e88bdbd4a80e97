package org.soilpoint.calibration;

import java.util.OptionalDouble;
import org.soilpoint.law.Dimension;

/**
 * A fitted number, in SI or degrees.
 *
 * @param name the parameter's or the variable's; {@code a/b} for a ratio; {@code void_ratio in
 *     TEST} for one test's own
 * @param dimension its dimension
 * @param value the best found
 * @param standardError of the linearised fit; nothing if it is on a bound or not determined
 * @param isInitialState whether it is the initial value of a state variable
 */
public record Estimate(
    String name,
    Dimension dimension,
    double value,
    OptionalDouble standardError,
    boolean isInitialState) {}
