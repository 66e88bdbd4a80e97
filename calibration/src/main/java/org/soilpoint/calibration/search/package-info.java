/** Least squares in the unit box, and how well its minimum is determined. It knows no soil. */
package org.soilpoint.calibration.search;
