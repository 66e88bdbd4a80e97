package org.soilpoint.data;

import static org.soilpoint.data.Channel.DIAMETER;
import static org.soilpoint.data.Channel.DISPLACEMENT;
import static org.soilpoint.data.Channel.DRY_MASS;
import static org.soilpoint.data.Channel.DRY_MASS_WITH_TARE;
import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_V;
import static org.soilpoint.data.Channel.FORCE;
import static org.soilpoint.data.Channel.GRAIN_DENSITY;
import static org.soilpoint.data.Channel.HEIGHT;
import static org.soilpoint.data.Channel.HEIGHT_LOSS;
import static org.soilpoint.data.Channel.Q;
import static org.soilpoint.data.Channel.SHEAR_DISPLACEMENT;
import static org.soilpoint.data.Channel.SHEAR_FORCE;
import static org.soilpoint.data.Channel.SHEAR_STRAIN;
import static org.soilpoint.data.Channel.SHEAR_STRESS;
import static org.soilpoint.data.Channel.TARE;
import static org.soilpoint.data.Channel.TOTAL_VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VOLUME_CHANGE;
import static org.soilpoint.data.Channel.WATER_CONTENT;
import static org.soilpoint.data.Channel.WET_MASS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.series.Series;
import org.soilpoint.wording.Words;

/** The specimen's size and mass, which turn displacements and forces into strains and stresses. */
final class Specimen {
  private static final double WATER_DENSITY = 1000;

  private final Recording test;
  private final Map<Channel, Double> known;

  /**
   * The size at the start of the test over the size measured: consolidation is taken as isotropic.
   */
  private final double shrinkage;

  Specimen(Recording test, Hints hints) {
    this.test = test;
    known = new EnumMap<>(test.properties);
    for (Channel size : List.of(HEIGHT, DIAMETER)) {
      Optional.ofNullable(hints.given.get(size)).ifPresent(value -> known.put(size, value));
    }
    double ratio = 1 - known.getOrDefault(HEIGHT_LOSS, 0.0) / get(HEIGHT);
    shrinkage = hints.given.containsKey(HEIGHT) || !(ratio > 0) ? 1 : ratio;
  }

  /** A shear test starts from the specimen as consolidation left it. */
  static void takeConsolidated(Recording test) {
    Map<Channel, Double> after = new EnumMap<>(test.consolidated);
    after.keySet().retainAll(Set.of(HEIGHT, DIAMETER, Channel.VOID_RATIO));
    if (after.isEmpty()) {
      return;
    }
    test.notes.add(
        "taken after consolidation: "
            + Words.list(after.keySet().stream().map(Channel::key).toList(), "and"));
    Double before = test.properties.get(HEIGHT), height = after.get(HEIGHT);
    if (before != null && height != null && !after.containsKey(DIAMETER)) {
      after.remove(HEIGHT);
      after.put(HEIGHT_LOSS, before - height);
    } else if (height != null) {
      after.put(HEIGHT_LOSS, 0.0);
    }
    test.properties.putAll(after);
  }

  void deriveStrains(Measurement.Kind kind) {
    if (needs(EPS_A, DISPLACEMENT, HEIGHT)) {
      test.derive(EPS_A, DISPLACEMENT, shortening -> shortening / height());
      test.notes.add(
          "eps_a = displacement / "
              + millimetres(height())
              + (shrinkage == 1 ? "" : ", the height after consolidation"));
    }
    if (kind == Measurement.Kind.SIMPLE_SHEAR && needs(SHEAR_STRAIN, SHEAR_DISPLACEMENT, HEIGHT)) {
      test.derive(SHEAR_STRAIN, SHEAR_DISPLACEMENT, shift -> shift / height());
    }
    if (test.range(VOLUME_CHANGE) > 0 && needs(EPS_V, VOLUME_CHANGE, HEIGHT, DIAMETER)) {
      test.derive(EPS_V, VOLUME_CHANGE, change -> change / (area() * height()));
    }
  }

  void deriveStresses(Measurement.Kind kind) {
    if (kind == Measurement.Kind.TRIAXIAL && test.has(EPS_A) && needs(Q, FORCE, DIAMETER)) {
      double[] volume = test.readings.getOrDefault(EPS_V, new double[test.to - test.from]);
      double[] areas =
          Series.combine(test.get(EPS_A), volume, (epsA, epsV) -> area() * (1 - epsV) / (1 - epsA));
      test.readings.put(Q, Series.combine(test.get(FORCE), areas, (force, area) -> force / area));
      test.notes.add(
          "q = force / (A (1 - eps_v) / (1 - eps_a)), with A for a diameter of "
              + millimetres(shrinkage * get(DIAMETER)));
    } else if (kind != Measurement.Kind.TRIAXIAL
        && !test.has(VERTICAL_STRESS)
        && needs(TOTAL_VERTICAL_STRESS, FORCE, DIAMETER)) {
      test.derive(TOTAL_VERTICAL_STRESS, FORCE, force -> force / area());
    }
    if (kind == Measurement.Kind.SIMPLE_SHEAR && needs(SHEAR_STRESS, SHEAR_FORCE, DIAMETER)) {
      test.derive(SHEAR_STRESS, SHEAR_FORCE, force -> force / area());
    }
  }

  /** e = G_s ρ_w V / m_dry − 1, if all of that is known. */
  OptionalDouble voidRatio() {
    double dry =
        DoubleStream.of(
                get(DRY_MASS),
                get(DRY_MASS_WITH_TARE) - get(TARE),
                get(WET_MASS) / (1 + get(WATER_CONTENT)))
            .filter(mass -> mass > 0)
            .findFirst()
            .orElse(Double.NaN);
    double density =
        get(GRAIN_DENSITY) > 1000
            ? get(GRAIN_DENSITY)
            : get(GRAIN_DENSITY) < 10 ? WATER_DENSITY * get(GRAIN_DENSITY) : Double.NaN;
    double specificVolume = density * area() * height() / dry;
    if (!(specificVolume > 1 && Double.isFinite(specificVolume))) {
      return OptionalDouble.empty();
    }
    String prepared = Words.number(specificVolume / Math.pow(shrinkage, 3) - 1, 3);
    test.notes.add("size, mass and grain density give e = " + prepared + " as prepared");
    return OptionalDouble.of(specificVolume - 1);
  }

  /** Tells whether a channel is to be derived and can be; asks for the sizes that it lacks. */
  private boolean needs(Channel result, Channel source, Channel... sizes) {
    if (test.has(result) || !test.has(source)) {
      return false;
    }
    List<Channel> lacking = Stream.of(sizes).filter(size -> !(get(size) > 0)).toList();
    lacking.forEach(
        size ->
            test.sheet.questions.ask(
                "%s must come from the %s, but the specimen's %s is not given"
                    .formatted(result.key(), source.key(), size.key()),
                size.key(),
                size == HEIGHT ? "100 mm" : "50 mm"));
    return lacking.isEmpty();
  }

  private double get(Channel property) {
    return known.getOrDefault(property, Double.NaN);
  }

  private double height() {
    return shrinkage * get(HEIGHT);
  }

  private double area() {
    return Math.PI / 4 * Math.pow(shrinkage * get(DIAMETER), 2);
  }

  private static String millimetres(double length) {
    return Words.number(1000 * length, 4) + " mm";
  }
}
