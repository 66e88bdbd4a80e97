package org.soilpoint.cli;

import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;
import org.soilpoint.wording.Words;

/** Spells a parameter's value with the unit that suits its size. */
final class Quantities {
  private Quantities() {}

  static String text(double value, Dimension dimension, int digits) {
    return beside(value, value, dimension, digits);
  }

  /** Spells a value in the unit of another, such as an error beside its estimate. */
  static String beside(double other, double value, Dimension dimension, int digits) {
    StressUnit unit = Math.abs(other) >= 1e6 ? StressUnit.MPA : StressUnit.KPA;
    return switch (dimension) {
      case STRESS -> Words.number(value / unit.pascals(), digits) + " " + unit.symbol();
      case INVERSE_STRESS -> Words.number(value * 1e6, digits) + " 1/MPa";
      default -> (Words.number(value, digits) + " " + dimension.unit()).strip();
    };
  }

  /** Returns a line of a case file, which suits any {@code stress_unit}. */
  static String entry(String key, double value, Dimension dimension, int digits) {
    String text = text(value, dimension, digits);
    return key + " = " + (dimension.unit().isEmpty() ? text : '"' + text + '"');
  }
}
