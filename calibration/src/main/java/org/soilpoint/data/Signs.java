package org.soilpoint.data;

import static org.soilpoint.data.Channel.CELL_PRESSURE;
import static org.soilpoint.data.Channel.DISPLACEMENT;
import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_V;
import static org.soilpoint.data.Channel.FORCE;
import static org.soilpoint.data.Channel.LATERAL_STRESS;
import static org.soilpoint.data.Channel.P;
import static org.soilpoint.data.Channel.Q;
import static org.soilpoint.data.Channel.TOTAL_VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VOID_RATIO;
import static org.soilpoint.data.Channel.VOLUME_CHANGE;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.experiment.Drainage;

/** Makes compression positive, where the file or the mechanics settle it; and otherwise asks. */
final class Signs {
  /** Contraction under a smaller share of the axial strain than this may be noise. */
  private static final double CLEAR = 0.02;

  private final Recording test;
  private final Set<Channel> settled = EnumSet.noneOf(Channel.class);

  /** Applies the signs that the user or the file states. */
  Signs(Recording test, Hints hints) {
    this.test = test;
    int remark =
        test.sheet.preamble.stream()
            .map(cells -> String.join(" ", cells))
            .filter(line -> line.matches("(?i).*(vol|dilat|contra).*"))
            .mapToInt(Label::signIn)
            .filter(sign -> sign != 0)
            .findFirst()
            .orElse(0);
    boolean tensionPositive =
        test.any(P, LATERAL_STRESS, CELL_PRESSURE, VERTICAL_STRESS, TOTAL_VERTICAL_STRESS)
            .filter(
                c ->
                    !test.sheet.ours
                        && Series.known(test.get(c)).allMatch(v -> v <= 0)
                        && Series.largest(test.get(c)) > 0)
            .isPresent();
    test.sheet.columns.forEach(
        (channel, column) -> {
          if (!test.has(channel)) {
            return;
          } else if (hints.signs.containsKey(channel)) {
            take(channel, hints.signs.get(channel), "as you said");
          } else if (column.label.sign() != 0 && !channel.isTensor()) {
            take(channel, column.label.sign(), "as its name says");
          } else if (remark != 0 && (channel == EPS_V || channel == VOLUME_CHANGE)) {
            take(channel, remark, "as the file says");
          } else if (tensionPositive
              && EnumSet.range(P, CELL_PRESSURE).contains(channel)
              && Series.known(test.get(channel)).allMatch(v -> v <= 0)) {
            take(channel, -1, "since it is never positive");
          } else if (test.sheet.ours) {
            settled.add(channel);
          }
        });
    if (settled.contains(VOLUME_CHANGE) || test.sheet.ours) {
      settled.add(EPS_V);
    }
    if (settled.contains(DISPLACEMENT) || test.sheet.ours) {
      settled.add(EPS_A);
    }
  }

  /** Settles the strains, once they are all there. */
  void settleStrains(Measurement.Test kind, Drainage drainage) {
    switch (kind) {
      case TRIAXIAL -> {
        checkAxial();
        if (drainage == Drainage.DRAINED) {
          settleVolume(test.any(Q, FORCE));
        }
      }
      case SIMPLE_SHEAR -> {
        if (drainage == Drainage.DRAINED) {
          settleVolume(Optional.empty());
        }
      }
      case OEDOMETER, ISOTROPIC ->
          test.any(VERTICAL_STRESS, TOTAL_VERTICAL_STRESS, P, FORCE)
              .ifPresent(
                  load -> {
                    for (Channel strain : List.of(EPS_A, EPS_V)) {
                      if (isOpen(strain)) {
                        int row = Series.reaching(0.5, test.get(load));
                        double product =
                            Series.fromStart(test.get(load))[row]
                                * Series.fromStart(test.get(strain))[row];
                        take(strain, product < 0 ? -1 : 1, "since a load compresses");
                      }
                    }
                  });
      case PATH -> {}
    }
  }

  /**
   * At first, q and the axial strain go the same way. Which is wrong if not, only the user knows.
   */
  private void checkAxial() {
    Channel load = test.any(Q, FORCE).orElse(null);
    if (load == null || !test.has(EPS_A) || (settled.contains(EPS_A) && settled.contains(load))) {
      return;
    }
    int row = Series.reaching(0.4, test.get(load));
    double strain = Series.fromStart(test.get(EPS_A))[row];
    if (strain * Series.fromStart(test.get(load))[row] < 0) {
      Channel negative = strain < 0 ? source(EPS_A, DISPLACEMENT) : load;
      test.sheet.questions.ask(
          "eps_a and %s have opposite signs, so one of them is negative in compression"
              .formatted(load.key()),
          "signs",
          negative.key(),
          "-1");
    }
  }

  private void settleVolume(Optional<Channel> load) {
    if (!isOpen(EPS_V)) {
      return;
    }
    double withVoids =
        test.has(VOID_RATIO) ? Series.correlation(test.get(EPS_V), test.get(VOID_RATIO)) : 0;
    if (Math.abs(withVoids) > 0.9) {
      take(EPS_V, withVoids < 0 ? 1 : -1, "as the void ratio shows");
      return;
    }
    if (load.isPresent() && test.has(EPS_A)) {
      // A soil contracts while p first rises. The readings up to half the peak must all agree.
      int row = Series.reaching(0.5, test.get(load.get()));
      double[] early = Arrays.copyOf(Series.fromStart(test.get(EPS_V)), row + 1);
      double axial = Series.fromStart(test.get(EPS_A))[row], end = early[row];
      if (axial > 0
          && Math.abs(end) > CLEAR * axial
          && Series.known(early).allMatch(v -> v / end > -0.25)) {
        take(EPS_V, end > 0 ? 1 : -1, "since a soil contracts as q first rises");
        return;
      }
    }
    test.sheet.questions.ask(
        "the file does not show whether contraction (1) or dilation (-1) is positive",
        "signs",
        source(EPS_V, VOLUME_CHANGE).key(),
        "1");
  }

  private Channel source(Channel strain, Channel raw) {
    return test.sheet.columns.containsKey(strain) ? strain : raw;
  }

  private boolean isOpen(Channel channel) {
    return test.range(channel) > 0 && !settled.contains(channel);
  }

  private void take(Channel channel, int sign, String reason) {
    settled.add(channel);
    test.readings.put(channel, Series.map(test.get(channel), value -> 0.0 + sign * value));
    test.notes.add(
        "%s is %s in compression in the file, %s"
            .formatted(channel.key(), sign > 0 ? "positive" : "negative", reason));
  }
}
