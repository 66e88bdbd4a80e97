/** Fit files. */
package org.soilpoint.calibration.file;
