package org.soilpoint.cube.run;

import org.soilpoint.result.Outcome;

/**
 * How a run of the cube went.
 *
 * @param model the mesh, fields, quadrature and supports, in words
 * @param spread the largest departure of any integration point from the average, in any step, over
 *     the run's largest stress or strain
 */
public record CubeReport(Outcome outcome, String model, double spread) {}
