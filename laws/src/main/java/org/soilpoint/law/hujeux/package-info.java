/** The Hujeux law. Symbols, rules and equation numbers are those of docs/laws/hujeux.md. */
package org.soilpoint.law.hujeux;
