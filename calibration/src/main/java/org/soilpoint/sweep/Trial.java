package org.soilpoint.sweep;

import java.util.List;
import java.util.Map;

/**
 * One run of a sweep.
 *
 * @param number from 1, in the whole sweep
 * @param values one for each axis, in its unit
 * @param measures those that it has, in SI; a run that stopped has them up to there
 * @param reason why it was refused or stopped; else its warnings, if any
 */
public record Trial(
    long number, List<Double> values, Ending ending, Map<Measure, Double> measures, String reason) {
  /** How it ended. */
  public enum Ending {
    OK,
    STOPPED,
    REFUSED
  }
}
