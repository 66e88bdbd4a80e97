package org.soilpoint.data;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.text.Unit;

/** The kind of thing that a channel measures, with the units that files give it in. */
enum Magnitude {
  LABEL("", Map.of()),
  STRESS("kPa", Map.of()),
  STRAIN("%", Map.of("fraction", 1.0, "ratio", 1.0, "pct", 0.01, "in/in", 1.0)),
  RATIO("-", Map.of("-", 1.0, "1", 1.0, "%", 0.01)),
  TIME("s", Map.of()),
  LENGTH("mm", Map.of("m", 1.0, "cm", 0.01, "mm", 1e-3, "μm", 1e-6, "in", 0.0254)),
  VOLUME("cm3", Map.of("m3", 1.0, "cm3", 1e-6, "cc", 1e-6, "ml", 1e-6, "mm3", 1e-9)),
  FORCE("kN", Map.of("n", 1.0, "kn", 1e3, "dan", 10.0, "kgf", 9.80665, "lbf", 4.4482216152605)),
  MASS("g", Map.of("kg", 1.0, "g", 1e-3));

  private final String usual;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, Double> units;

  Magnitude(String usual, Map<String, Double> units) {
    this.usual = usual;
    this.units = units;
  }

  /** Returns the unit that laboratories mostly use. */
  String usual() {
    return usual;
  }

  /** Returns the size of a unit in SI, if it is one of this magnitude. */
  OptionalDouble size(String unit) {
    String plain = Unit.plain(unit).replace(" ", "").replace("^", "");
    Double own = units.get(plain.toLowerCase(Locale.ROOT));
    if (own != null) {
      return OptionalDouble.of(own);
    }
    return Unit.named(unit).stream()
        .filter(known -> known.dimension() == dimension())
        .mapToDouble(known -> known.size().doubleValue())
        .findFirst();
  }

  /** Returns the dimension whose units in case files serve here too. */
  private @Nullable Dimension dimension() {
    return switch (this) {
      case STRESS -> Dimension.STRESS;
      case STRAIN -> Dimension.STRAIN;
      case TIME -> Dimension.TIME;
      default -> null;
    };
  }

  static boolean isUnit(String text) {
    return Arrays.stream(values()).anyMatch(each -> each.size(text).isPresent());
  }
}
