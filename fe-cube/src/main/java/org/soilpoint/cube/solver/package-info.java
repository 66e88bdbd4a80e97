/** Boundary conditions, and Newton's method on the block. */
package org.soilpoint.cube.solver;
