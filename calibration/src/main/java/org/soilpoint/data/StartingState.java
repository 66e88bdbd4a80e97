package org.soilpoint.data;

import static org.soilpoint.data.Channel.CELL_PRESSURE;
import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_V;
import static org.soilpoint.data.Channel.K0;
import static org.soilpoint.data.Channel.LATERAL_STRESS;
import static org.soilpoint.data.Channel.P;
import static org.soilpoint.data.Channel.SIG_XX;
import static org.soilpoint.data.Channel.SIG_YY;
import static org.soilpoint.data.Channel.SIG_ZZ;
import static org.soilpoint.data.Channel.STRESSES;
import static org.soilpoint.data.Channel.SUCTION;
import static org.soilpoint.data.Channel.TOTAL_VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VOID_RATIO;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.experiment.Initial;
import org.soilpoint.series.Series;

/** Finds a test's initial state: from the user, else its first row, else the file's remarks. */
final class StartingState {
  /** A smaller q at the first row, over the lateral stress, is the seating load of the ram. */
  private static final double SEATING = 0.1;

  private static final double USUAL_K0 = 0.5;

  private final Recording test;
  private final Map<Channel, Double> given;

  StartingState(Recording test, Hints hints) {
    this.test = test;
    given = hints.given;
  }

  /** Returns nothing if the stress is not known. */
  Optional<Initial> find(Measurement.Kind kind, Specimen specimen) {
    int row =
        kind == Measurement.Kind.OEDOMETER
            ? firstLoaded(VERTICAL_STRESS)
            : kind == Measurement.Kind.ISOTROPIC ? firstLoaded(P) : 0;
    Optional<Initial> stress = givenStress(kind, row).or(() -> recordedStress(kind, row));
    double suction = given.getOrDefault(SUCTION, recorded(SUCTION, 0));
    double voidRatio = voidRatio(kind, row, specimen);
    return stress
        .map(initial -> suction > 0 ? initial.withSuction(suction) : initial)
        .map(initial -> voidRatio > 0 ? initial.withVoidRatio(voidRatio) : initial);
  }

  private Optional<Initial> givenStress(Measurement.Kind kind, int row) {
    if (given.containsKey(SIG_XX)) {
      return Optional.of(Initial.ofStress(STRESSES.stream().mapToDouble(given::get).toArray()));
    }
    return Optional.ofNullable(given.get(P))
        .map(Initial::isotropic)
        .or(
            () ->
                Optional.ofNullable(given.get(VERTICAL_STRESS))
                    .map(v -> Initial.atRest(v, k0(kind, row))));
  }

  private Optional<Initial> recordedStress(Measurement.Kind kind, int row) {
    if (test.has(SIG_XX, SIG_YY, SIG_ZZ)
        && STRESSES.stream().noneMatch(c -> test.has(c) && Double.isNaN(test.get(c)[row]))) {
      return Optional.of(
          Initial.ofStress(
              STRESSES.stream().mapToDouble(c -> test.has(c) ? test.get(c)[row] : 0).toArray()));
    }
    double vertical = or(recorded(VERTICAL_STRESS, row), property(TOTAL_VERTICAL_STRESS));
    double lateral =
        or(recorded(LATERAL_STRESS, row), or(recorded(P, row), property(CELL_PRESSURE)));
    if (kind == Measurement.Kind.OEDOMETER || kind == Measurement.Kind.SIMPLE_SHEAR) {
      return vertical >= 0
          ? Optional.of(Initial.atRest(vertical, k0(kind, row)))
          : Optional.empty();
    } else if (!(lateral >= 0)) {
      return Optional.empty();
    }
    boolean unstrained = test.has(EPS_A) && Math.abs(Series.first(test.get(EPS_A))) < 1e-5;
    return Optional.of(
        unstrained && Math.abs(vertical - lateral) > SEATING * lateral
            ? Initial.ofStress(-lateral, -lateral, -vertical, 0, 0, 0)
            : Initial.isotropic(lateral));
  }

  private double k0(Measurement.Kind kind, int row) {
    double lateral = or(recorded(LATERAL_STRESS, row), property(CELL_PRESSURE));
    double ratio =
        given.getOrDefault(
            K0,
            or(
                property(K0),
                lateral / or(recorded(VERTICAL_STRESS, row), property(TOTAL_VERTICAL_STRESS))));
    if (ratio >= 0 && Double.isFinite(ratio)) {
      return ratio;
    }
    test.notes.add(
        "the lateral stress of this %s test is not recorded; k0 = %s is assumed, unless you give initial = { k0 = ... }"
            .formatted(kind, USUAL_K0));
    return USUAL_K0;
  }

  private double voidRatio(Measurement.Kind kind, int row, Specimen specimen) {
    if (test.has(VOID_RATIO) && !given.containsKey(VOID_RATIO)) {
      return recorded(VOID_RATIO, row);
    }
    double atFirstRow =
        given.containsKey(VOID_RATIO)
            ? given.get(VOID_RATIO)
            : test.properties.containsKey(VOID_RATIO)
                ? property(VOID_RATIO)
                : specimen.voidRatio().orElse(Double.NaN);
    Channel volume = kind == Measurement.Kind.OEDOMETER ? EPS_A : EPS_V;
    return row > 0 && test.has(volume)
        ? atFirstRow - (1 + atFirstRow) * Series.fromStart(test.get(volume))[row]
        : atFirstRow;
  }

  /** A law whose stiffness grows with pressure has none at zero stress. */
  private int firstLoaded(Channel stress) {
    return test.has(stress)
        ? IntStream.range(0, test.to - test.from)
            .filter(i -> test.get(stress)[i] > 0)
            .findFirst()
            .orElse(0)
        : 0;
  }

  private double recorded(Channel channel, int row) {
    return test.has(channel)
        ? Series.first(Arrays.copyOfRange(test.get(channel), row, test.to - test.from))
        : property(channel);
  }

  private double property(Channel channel) {
    return test.properties.getOrDefault(channel, Double.NaN);
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }
}
