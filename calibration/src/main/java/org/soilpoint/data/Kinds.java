package org.soilpoint.data;

import static org.soilpoint.data.Channel.CELL_PRESSURE;
import static org.soilpoint.data.Channel.DISPLACEMENT;
import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_V;
import static org.soilpoint.data.Channel.EPS_XX;
import static org.soilpoint.data.Channel.EPS_XY;
import static org.soilpoint.data.Channel.EPS_XZ;
import static org.soilpoint.data.Channel.EPS_YY;
import static org.soilpoint.data.Channel.EPS_YZ;
import static org.soilpoint.data.Channel.EPS_ZZ;
import static org.soilpoint.data.Channel.EXCESS_PORE_PRESSURE;
import static org.soilpoint.data.Channel.FORCE;
import static org.soilpoint.data.Channel.LATERAL_STRESS;
import static org.soilpoint.data.Channel.P;
import static org.soilpoint.data.Channel.PORE_PRESSURE;
import static org.soilpoint.data.Channel.Q;
import static org.soilpoint.data.Channel.SHEAR_DISPLACEMENT;
import static org.soilpoint.data.Channel.SHEAR_FORCE;
import static org.soilpoint.data.Channel.SHEAR_STRAIN;
import static org.soilpoint.data.Channel.SHEAR_STRESS;
import static org.soilpoint.data.Channel.STRAINS;
import static org.soilpoint.data.Channel.TOTAL_P;
import static org.soilpoint.data.Channel.TOTAL_VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VOID_RATIO;
import static org.soilpoint.data.Channel.VOLUME_CHANGE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.series.Series;

/** Tells the kind of test and its drainage from what was recorded. */
final class Kinds {
  /** Smaller differences, relative to the largest strain or stress, are round-off. */
  private static final double SAME = 1e-6;

  private Kinds() {}

  static Optional<Measurement.Kind> of(Recording test) {
    boolean axial = test.any(EPS_A, DISPLACEMENT).isPresent(),
        volume = test.any(EPS_V, VOLUME_CHANGE, VOID_RATIO).isPresent();
    boolean lateral = test.any(LATERAL_STRESS, CELL_PRESSURE, P, TOTAL_P).isPresent();
    boolean vertical = test.any(VERTICAL_STRESS, TOTAL_VERTICAL_STRESS).isPresent();
    Measurement.Kind kind = null;
    if (STRAINS.stream().anyMatch(test::has)) {
      kind = ofTensors(test);
    } else if (!test.has(Q)
        && test.any(SHEAR_STRAIN, SHEAR_DISPLACEMENT).isPresent()
        && test.any(SHEAR_STRESS, SHEAR_FORCE).isPresent()) {
      kind = Measurement.Kind.SIMPLE_SHEAR;
    } else if (axial
        && (test.range(Q) > 0
            || (test.has(FORCE)
                && (lateral
                    || test.any(PORE_PRESSURE, EXCESS_PORE_PRESSURE, EPS_V, VOLUME_CHANGE)
                        .isPresent())))) {
      boolean confined =
          test.has(EPS_A, EPS_V) && gap(test, EPS_A, EPS_V) < SAME * test.range(EPS_A);
      kind = confined ? Measurement.Kind.OEDOMETER : Measurement.Kind.TRIAXIAL;
    } else if (vertical && !lateral && (axial || volume)) {
      kind = Measurement.Kind.OEDOMETER;
    } else if (lateral && !vertical && volume) {
      kind = Measurement.Kind.ISOTROPIC;
    }
    return Optional.ofNullable(kind);
  }

  /** A "consolidation pressure" is that of a cell, or else the load on an oedometer. */
  static void settleConsolidationPressure(Recording test, Hints hints) {
    Column column = test.sheet.columns.get(LATERAL_STRESS);
    if (column == null
        || !column.heading.matches("(?i).*[ck]onsol.*")
        || test.any(VERTICAL_STRESS, TOTAL_VERTICAL_STRESS).isPresent()) {
      return;
    } else if (hints.test == null) {
      test.sheet.questions.ask(
          column + " may be the load of an oedometer or of an isotropic test", "test", "oedometer");
    } else if (hints.test == Measurement.Kind.OEDOMETER) {
      test.readings.put(VERTICAL_STRESS, test.get(LATERAL_STRESS));
      test.readings.remove(LATERAL_STRESS);
      test.notes.add(column + " is the vertical stress, since the test is an oedometer");
    }
  }

  /** Undrained if the volume stays, or is not recorded, while the effective stress shows it. */
  static Drainage drainage(Recording test, Measurement.Kind kind) {
    double volume =
        Math.max(
            Math.max(test.range(EPS_V), test.range(VOID_RATIO)),
            kind == Measurement.Kind.SIMPLE_SHEAR ? test.range(EPS_A) : 0);
    double strain = Math.max(test.range(EPS_A), test.range(SHEAR_STRAIN));
    double water = Math.max(test.range(PORE_PRESSURE), test.range(EXCESS_PORE_PRESSURE));
    if (!test.sheet.ours && !test.has(CELL_PRESSURE) && !test.has(TOTAL_VERTICAL_STRESS)) {
      boolean triaxial = kind == Measurement.Kind.TRIAXIAL;
      double[] held =
          triaxial && test.has(P, Q)
              ? Series.combine(test.get(P), test.get(Q), (p, q) -> p - q / 3)
              : test.readings.getOrDefault(
                  triaxial ? LATERAL_STRESS : VERTICAL_STRESS, new double[0]);
      water = Math.max(water, Series.range(held));
    }
    boolean shears = kind == Measurement.Kind.TRIAXIAL || kind == Measurement.Kind.SIMPLE_SHEAR;
    double load = Math.max(test.range(Q), test.range(SHEAR_STRESS));
    return shears && volume <= 0.01 * strain && water > 0.05 * load
        ? Drainage.UNDRAINED
        : Drainage.DRAINED;
  }

  private static Measurement.Kind ofTensors(Recording test) {
    double small = SAME * STRAINS.stream().mapToDouble(test::range).max().orElse(0);
    if (!test.has(EPS_XX, EPS_YY, EPS_ZZ, Q)
        || test.range(EPS_XY) + test.range(EPS_YZ) + gap(test, EPS_XX, EPS_YY) > small) {
      return Measurement.Kind.PATH;
    } else if (test.range(EPS_XX) <= small) {
      if (test.range(EPS_XZ) <= small) {
        return Measurement.Kind.OEDOMETER;
      }
      return holds(test, VERTICAL_STRESS, SHEAR_STRESS)
          ? Measurement.Kind.SIMPLE_SHEAR
          : Measurement.Kind.PATH;
    } else if (test.range(EPS_XZ) > small) {
      return Measurement.Kind.PATH;
    }
    if (test.range(Q) <= SAME * test.range(VERTICAL_STRESS)) {
      return Measurement.Kind.ISOTROPIC;
    }
    return holds(test, LATERAL_STRESS, Q) ? Measurement.Kind.TRIAXIAL : Measurement.Kind.PATH;
  }

  /** Tells whether a total stress stays, once the load has begun to change. */
  private static boolean holds(Recording test, Channel effective, Channel load) {
    if (!test.has(effective, load)) {
      return true;
    }
    double[] shear = test.get(load);
    double[] total =
        test.has(PORE_PRESSURE)
            ? Series.combine(test.get(effective), test.get(PORE_PRESSURE), Double::sum)
            : test.get(effective);
    double small = SAME * test.range(load);
    int first =
        IntStream.range(1, shear.length)
            .filter(i -> Math.abs(shear[i] - shear[i - 1]) > small)
            .findFirst()
            .orElse(1);
    return Series.range(Arrays.copyOfRange(total, first - 1, total.length))
        < 0.1 * test.range(load);
  }

  private static double gap(Recording test, Channel a, Channel b) {
    return Series.range(Series.combine(test.get(a), test.get(b), (x, y) -> x - y));
  }
}
