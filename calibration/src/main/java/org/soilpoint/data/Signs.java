package org.soilpoint.data;

import static org.soilpoint.data.Channel.BACK_PRESSURE;
import static org.soilpoint.data.Channel.CELL_PRESSURE;
import static org.soilpoint.data.Channel.DISPLACEMENT;
import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_R;
import static org.soilpoint.data.Channel.EPS_V;
import static org.soilpoint.data.Channel.FORCE;
import static org.soilpoint.data.Channel.LATERAL_STRESS;
import static org.soilpoint.data.Channel.P;
import static org.soilpoint.data.Channel.PORE_PRESSURE;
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
import org.soilpoint.series.Series;

/** Makes compression positive, where the file or the mechanics settle it; and otherwise asks. */
final class Signs {
  /** Contraction under a smaller share of the axial strain than this may be noise. */
  private static final double CLEAR = 0.02;

  private final Recording test;
  private final boolean tensionPositive;
  private final Set<Channel> turned = EnumSet.noneOf(Channel.class);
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
    tensionPositive =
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
          } else if (test.sheet.ours || (channel == EPS_V && test.sheet.isInOurTerms())) {
            settled.add(channel);
          }
        });
    if (settled.contains(VOLUME_CHANGE) || test.sheet.ours) {
      settled.add(EPS_V);
    }
    if (settled.contains(DISPLACEMENT) || test.sheet.ours) {
      settled.add(EPS_A);
    }
    for (Channel water : List.of(PORE_PRESSURE, BACK_PRESSURE)) {
      if (tensionPositive
          && test.has(water)
          && !settled.contains(water)
          && Series.known(test.get(water)).sum() < 0) {
        ask("stresses are negative in compression, so the " + water.key() + " may be too", water);
      }
    }
  }

  /** Settles the strains, once they are all there. */
  void settleStrains(Measurement.Kind kind, Drainage drainage) {
    switch (kind) {
      case TRIAXIAL -> {
        int open = test.sheet.questions.count();
        checkAxial();
        // The volume's sign is judged by the axial one.
        if (drainage == Drainage.DRAINED && test.sheet.questions.count() == open) {
          if (turned.contains(EPS_A) && isOpen(EPS_R) && !test.has(EPS_V)) {
            ask("eps_a is negative in compression, so eps_r may be too", EPS_R);
          }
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
    } else if (strain < 0 && !settled.contains(EPS_A) && tensionPositive) {
      ask(
          "stresses are negative in compression, so eps_a may be too (-1), unless this is an extension test (1)",
          source(EPS_A, DISPLACEMENT));
    } else if (strain < 0 && !settled.contains(EPS_A)) {
      test.notes.add(
          "eps_a and %s first fall, as in extension; if the specimen was compressed, give each the sign -1"
              .formatted(load.key()));
    }
  }

  private void ask(String doubt, Channel channel) {
    test.sheet.questions.ask(doubt, "signs", channel.key(), "-1");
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
    if (sign < 0) {
      turned.add(channel);
    }
    test.readings.put(channel, Series.map(test.get(channel), value -> 0.0 + sign * value));
    test.notes.add(
        "%s is %s in compression in the file, %s"
            .formatted(channel.key(), sign > 0 ? "positive" : "negative", reason));
  }
}
