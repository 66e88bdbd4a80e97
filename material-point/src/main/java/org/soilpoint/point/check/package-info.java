/** Checks that hold a law to its declaration, on the strain path of any case. */
package org.soilpoint.point.check;
