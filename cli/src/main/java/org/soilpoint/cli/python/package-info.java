/**
 * The part of Python that command files use. A script can reach nothing but what is defined for it.
 */
package org.soilpoint.cli.python;
