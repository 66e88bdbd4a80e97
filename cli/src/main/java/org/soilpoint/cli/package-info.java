/** The {@code soilpoint} command: one class for each subcommand, and the text that they print. */
@NullMarked
package org.soilpoint.cli;

import org.jspecify.annotations.NullMarked;
