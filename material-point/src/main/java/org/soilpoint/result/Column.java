package org.soilpoint.result;

import org.soilpoint.law.Dimension;

/**
 * A column of the result table.
 *
 * @param name its name, without a unit
 * @param dimension its dimension; values are in SI
 * @param discrete whether it holds whole numbers: a counter, or an indicator of a regime
 */
public record Column(String name, Dimension dimension, boolean discrete) {}
