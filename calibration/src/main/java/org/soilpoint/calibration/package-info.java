/** Fits a law to measurements. Values are in SI, with angles in degrees. */
package org.soilpoint.calibration;
