/** A case, checked and spelt out as linear conditions, legs and columns, for any solver. */
package org.soilpoint.point.plan;
