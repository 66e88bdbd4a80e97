/** The Mohr-Coulomb law. Symbols and equation numbers are those of docs/laws/mohr-coulomb.md. */
package org.soilpoint.law.mohrcoulomb;
