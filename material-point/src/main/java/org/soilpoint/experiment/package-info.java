/**
 * What to simulate: a {@link org.soilpoint.experiment.Case} and its stages. Everything here is
 * immutable; {@code with} methods return a changed copy.
 *
 * <p>Tensor components ({@code sig_xx}, {@code eps_xy}) are tension positive, with tensor shear
 * strains. Laboratory quantities ({@code p}, {@code q}, {@code eps_a}, pressures) are compression
 * positive. z is the sample's axis. Units are SI.
 */
package org.soilpoint.experiment;
