package org.soilpoint.point.text;

import java.util.regex.Pattern;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;

/** The units of what we write: SI, but for stresses, whose names in a table then carry the unit. */
public record TableUnits(StressUnit unit) {
  private static final Pattern PASCALS =
      Pattern.compile("(?<![\\w.\"'])(-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?) Pa\\b");

  /** Laws quote Pa, but a value that they suggest will be typed in the file's unit. */
  public String restate(String message) {
    // In other units the digits change, and a bound that was rounded up might no longer be.
    boolean decimal = Math.log10(unit.pascals()) % 1 == 0;
    return PASCALS
        .matcher(message)
        .replaceAll(
            found -> {
              String stress = unit.format(Double.parseDouble(found.group(1)));
              return decimal ? stress : found.group() + " (" + stress + ")";
            });
  }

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
