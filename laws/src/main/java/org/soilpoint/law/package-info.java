/**
 * The strain-driven interface that every law is written against.
 *
 * <p>A {@link org.soilpoint.law.Law} declares its parameters and state, and turns values into a
 * {@link org.soilpoint.law.Model}, whose {@link org.soilpoint.law.Integrator} takes one step. Users
 * hold a {@link org.soilpoint.law.Material}: a law with checked values.
 *
 * <p>Stresses and strains are tension-positive {@link org.soilpoint.tensor.Mandel} vectors. The
 * stress is the one that the law works in: effective, or net for a law that uses suction. Units are
 * SI, except that angles are given in degrees.
 */
package org.soilpoint.law;
