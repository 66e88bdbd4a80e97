/** The small fixed-size algebra that several laws share. */
package org.soilpoint.law.algebra;
