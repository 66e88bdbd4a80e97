package org.soilpoint.result;

/**
 * Why a run ended before its last stage did. Its last row is the last state in equilibrium.
 *
 * @param reason the kind of cause
 * @param stage the stage that stopped, from 1
 * @param time when it stopped, in seconds
 * @param message the cause in plain words, with the state reached and what to do
 */
public record Stop(Reason reason, int stage, double time, String message) {
  /** The kinds of cause. */
  public enum Reason {
    /** The soil cannot carry the stress that was asked for. */
    LIMIT_LOAD,
    /** A strain went beyond the case's limit. */
    STRAIN_LIMIT,
    /** A step failed, however short. */
    NOT_CONVERGED,
    /** A leg needed more work than the case allows. */
    WORK_LIMIT
  }
}
