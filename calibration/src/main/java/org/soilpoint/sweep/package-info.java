/** Runs a case over lists, grids or samples of its numbers. */
package org.soilpoint.sweep;
