/** The small fixed-size algebra of the driver's inner loop. */
package org.soilpoint.point.algebra;
