/** How wrong or doubtful input is reported. */
package org.soilpoint.input;
