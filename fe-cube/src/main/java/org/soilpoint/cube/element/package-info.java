/** The one element routine, and the block that it is assembled into. */
package org.soilpoint.cube.element;
