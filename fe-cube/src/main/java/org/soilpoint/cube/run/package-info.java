/** Runs a case in the cube: its set-up, its stages, its averages, and the cross-check. */
package org.soilpoint.cube.run;
