/** The choices that the cube offers, as in a case file's {@code [fe]} table. */
package org.soilpoint.cube.settings;
