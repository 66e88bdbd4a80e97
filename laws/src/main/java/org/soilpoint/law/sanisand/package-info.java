/** The SANISAND law. Symbols and equation numbers are those of docs/laws/sanisand.md. */
package org.soilpoint.law.sanisand;
