package org.soilpoint.lab;

import java.util.Optional;

/**
 * What one stage gave.
 *
 * @param stage its number, from 1
 * @param cycling present for a cyclic stage
 */
public record StageResults(int stage, Strength strength, Optional<Cycling> cycling) {}
