/** What a solver gives back: rows of the result table, and how the run ended. Units are SI. */
package org.soilpoint.result;
