/** The CJS law, levels 1 to 3. Symbols and equation numbers are those of docs/laws/cjs.md. */
package org.soilpoint.law.cjs;
