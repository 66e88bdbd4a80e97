/**
 * Traces: strain paths with the stresses that another code gave, to test a law without a solver.
 */
package org.soilpoint.reference.trace;
