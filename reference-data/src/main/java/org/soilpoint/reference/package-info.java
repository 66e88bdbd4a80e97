/** Finds the published tests, runs them, and compares each value with its reference. */
package org.soilpoint.reference;
