package org.soilpoint.point.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;

/**
 * A unit of measurement. Conversion is done in decimal, so 0.012 % is exactly the double 0.00012.
 *
 * @param size its size in the {@linkplain Dimension#unit unit of the dimension}
 */
public record Unit(Dimension dimension, BigDecimal size) {
  private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

  static {
    for (StressUnit unit : StressUnit.values()) {
      stress(BigDecimal.valueOf(unit.pascals()).toString(), unit.symbol());
    }
    stress("1", "N/m2");
    stress("100", "hPa", "mbar");
    stress("1e3", "kN/m2");
    stress("1e4", "N/cm2");
    stress("1e6", "MN/m2", "N/mm2");
    stress("1e9", "GN/m2", "kN/mm2");
    stress("98066.5", "kgf/cm2", "kg/cm2");
    stress("101325", "atm");
    stress("6894757.293168362", "ksi");
    stress("95760.51796067168", "tsf");
    define(Dimension.STRAIN, "1", "-", "1", "m/m", "mm/mm");
    define(Dimension.STRAIN, "0.01", "%", "percent");
    define(Dimension.STRAIN, "0.001", "‰", "mm/m");
    define(Dimension.STRAIN, "1e-6", "microstrain", "µε", "µm/m", "um/m");
    define(Dimension.ANGLE, "1", "deg", "°", "º", "degree", "degrees");
    define(Dimension.ANGLE, "57.295779513082320876798", "rad", "radian", "radians");
    define(Dimension.TIME, "0.001", "ms");
    define(Dimension.TIME, "1", "s", "sec", "second", "seconds");
    define(Dimension.TIME, "60", "min", "minute", "minutes");
    define(Dimension.TIME, "3600", "h", "hr", "hour", "hours");
    define(Dimension.TIME, "86400", "d", "day", "days");
  }

  /** Makes equal sizes equal units, however they were written. */
  public Unit {
    size = size.stripTrailingZeros();
  }

  /** Returns the unit that is spelt so, if there is one. */
  public static Optional<Unit> named(String spelling) {
    // Case is free, except where it tells milli from mega.
    return spelling.startsWith("mP") || spelling.startsWith("mN")
        ? Optional.empty()
        : Optional.ofNullable(BY_SPELLING.get(simplify(spelling)));
  }

  /**
   * Returns the unit that is spelt so.
   *
   * @throws IllegalArgumentException if it is unknown or of another dimension; the message follows
   *     the name of what has the unit
   */
  public static Unit of(String spelling, Dimension dimension) {
    Unit unit = named(spelling).orElse(null);
    if (unit == null) {
      throw new IllegalArgumentException(
          "has the unknown unit '" + spelling + "'; expected " + describe(dimension));
    }
    // A ratio such as the porosity may be given in percent.
    if (unit.dimension != (dimension == Dimension.NONE ? Dimension.STRAIN : dimension)) {
      throw new IllegalArgumentException(
          "is " + describe(unit.dimension) + ", expected " + describe(dimension));
    }
    return unit;
  }

  /** Returns the unit of a number that is written without one. */
  public static Unit bare(Dimension dimension, StressUnit stressUnit) {
    BigDecimal pascals = BigDecimal.valueOf(stressUnit.pascals());
    return switch (dimension) {
      case STRESS -> new Unit(dimension, pascals);
      case INVERSE_STRESS -> inverse(pascals);
      default -> new Unit(dimension, BigDecimal.ONE);
    };
  }

  /** Converts a number, spelt as Java reads it, to SI. The result may be infinite. */
  public double toSi(String number) {
    double value = Double.parseDouble(number);
    return value == 0 || !Double.isFinite(value) || size.compareTo(BigDecimal.ONE) == 0
        ? value
        : new BigDecimal(number).multiply(size).doubleValue();
  }

  /** Names a dimension for messages, with its usual units. */
  static String describe(Dimension dimension) {
    return switch (dimension) {
      case NONE -> "a plain number";
      case STRAIN -> "a strain (a fraction, or %)";
      case STRESS -> "a stress (Pa, kPa, MPa, ...)";
      case INVERSE_STRESS -> "an inverse stress (1/Pa, 1/kPa, 1/MPa, ...)";
      case ANGLE -> "an angle (deg or rad)";
      case TIME -> "a time (s, min, h or d)";
    };
  }

  private static void stress(String pascals, String... spellings) {
    define(Dimension.STRESS, pascals, spellings);
    Unit inverse = inverse(new BigDecimal(pascals));
    for (String spelling : spellings) {
      String[] ratio = simplify(spelling).split("/", 2);
      if (ratio.length == 2) {
        BY_SPELLING.put(ratio[1] + "/" + ratio[0], inverse);
      } else {
        BY_SPELLING.put("1/" + ratio[0], inverse);
        BY_SPELLING.put("/" + ratio[0], inverse);
        BY_SPELLING.put(ratio[0] + "-1", inverse);
      }
    }
  }

  private static Unit inverse(BigDecimal pascals) {
    BigDecimal size = BigDecimal.ONE.divide(pascals, MathContext.DECIMAL128);
    return new Unit(Dimension.INVERSE_STRESS, size);
  }

  private static void define(Dimension dimension, String size, String... spellings) {
    for (String spelling : spellings) {
      BY_SPELLING.put(simplify(spelling), new Unit(dimension, new BigDecimal(size)));
    }
  }

  /** Folds the look-alikes that units are typed with. Unicode's own tables are slow to load. */
  public static String plain(String spelling) {
    String folded =
        spelling.replace('²', '2').replace('³', '3').replace('µ', 'μ').replace('º', 'o');
    for (int i = 0; i < folded.length(); i++) {
      if (folded.charAt(i) > 127 && "με‰°".indexOf(folded.charAt(i)) < 0) {
        return Normalizer.normalize(folded, Normalizer.Form.NFKC);
      }
    }
    return folded;
  }

  /** Makes kN/m², kN / m^2 and KN/m2 the same. */
  private static String simplify(String spelling) {
    return plain(spelling)
        .replace('−', '-')
        .replace(" ", "")
        .replace("^", "")
        .toLowerCase(Locale.ROOT);
  }
}
