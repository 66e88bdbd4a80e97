/** Turns the tables of a case file into a case, and finds all that is wrong with them. */
package org.soilpoint.point.casefile;
