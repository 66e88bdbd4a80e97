package org.soilpoint.experiment;

import org.soilpoint.input.InputException;
import org.soilpoint.wording.Words;

/** Checks of arguments, which name the case file's key. */
final class Require {
  private Require() {}

  static double that(boolean holds, String key, double value, String expected) {
    if (!holds || !Double.isFinite(value)) {
      String wanted = Double.isFinite(value) ? expected : "a finite number";
      throw new InputException(key, key + " = " + Words.number(value) + ", expected " + wanted);
    }
    return value;
  }

  static double finite(String key, double value) {
    return that(true, key, value, "");
  }

  static double positive(String key, double value) {
    return that(value > 0, key, value, "> 0");
  }

  static double tolerance(double value) {
    return that(value >= 1e-6 && value <= 0.1, "tolerance", value, "from 1e-6 to 0.1");
  }

  static double[] tensor(String key, double[] components) {
    if (components.length != 6) {
      throw new InputException(
          key, key + " has " + components.length + " numbers, expected 6: xx, yy, zz, xy, xz, yz");
    }
    for (double component : components) {
      finite(key, component);
    }
    return components.clone();
  }
}
