/** Arithmetic on columns of readings, for reading files and for fitting. */
package org.soilpoint.series;
