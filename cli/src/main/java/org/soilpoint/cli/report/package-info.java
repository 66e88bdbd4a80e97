/** The HTML report: one file that works offline, with the plots that suit the test. */
package org.soilpoint.cli.report;
