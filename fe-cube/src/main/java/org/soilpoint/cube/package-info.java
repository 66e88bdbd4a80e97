/** The finite-element cube: a second route to every answer, with none of the driver's numerics. */
package org.soilpoint.cube;
