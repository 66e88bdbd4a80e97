package org.soilpoint.result;

/**
 * The sample lost its strength under a controlled stress, strained, and carried the load again.
 *
 * @param stage the stage, from 1
 * @param time when the load passed through its maximum, in seconds
 * @param strain the largest change of a strain component during the flow, as a fraction
 */
public record Flow(int stage, double time, double strain) {}
