/** Pieces of the messages shown to users. */
package org.soilpoint.wording;
