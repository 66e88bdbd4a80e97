/** Geometry: shape functions, quadrature rules and the structured block. */
package org.soilpoint.cube.mesh;
