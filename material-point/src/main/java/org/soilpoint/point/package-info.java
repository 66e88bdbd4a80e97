/** The ways in: the material-point driver, case files and result files. */
package org.soilpoint.point;
