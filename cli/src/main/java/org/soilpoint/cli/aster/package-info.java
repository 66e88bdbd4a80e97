/**
 * code_aster's commands, translated to our cases. Its names and signs are kept here, and only here.
 */
package org.soilpoint.cli.aster;
