/**
 * Modified Cam-Clay and the Barcelona Basic Model, whose equations (C1), ... and (B1), ... are
 * those of docs/laws/cam-clay.md and docs/laws/barcelona.md.
 */
package org.soilpoint.law.clay;
