package org.soilpoint.experiment;

/** Whether water may leave the sample during a stage. */
public enum Drainage {
  /** It may: any excess pore pressure falls linearly to zero over the stage. */
  DRAINED,
  /** It may not: the pore pressure is whatever keeps the water content constant. */
  UNDRAINED
}
