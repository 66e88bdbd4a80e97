package org.soilpoint.point.text;

import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;

/** The units of a table that we write: SI, but for stresses, whose names then carry the unit. */
public record TableUnits(StressUnit unit) {
  public String heading(String name, Dimension dimension) {
    return switch (unit == StressUnit.PA ? Dimension.NONE : dimension) {
      case STRESS -> name + " [" + unit.symbol() + "]";
      case INVERSE_STRESS -> name + " [1/" + unit.symbol() + "]";
      default -> name;
    };
  }

  /** Returns what a value in SI is divided by. */
  public double divisor(Dimension dimension) {
    return switch (dimension) {
      case STRESS -> unit.pascals();
      case INVERSE_STRESS -> 1 / unit.pascals();
      default -> 1;
    };
  }
}
