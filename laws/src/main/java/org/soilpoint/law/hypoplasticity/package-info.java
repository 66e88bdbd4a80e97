/** Sand hypoplasticity. Equation numbers are those of docs/laws/sand-hypoplasticity.md. */
package org.soilpoint.law.hypoplasticity;
