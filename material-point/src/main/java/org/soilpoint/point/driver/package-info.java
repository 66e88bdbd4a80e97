/** The numerics of the material-point driver. Sections cited are those of docs/driver.md. */
package org.soilpoint.point.driver;
