package org.soilpoint.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilpoint.calibration.search.Uncertainty;
import org.soilpoint.wording.Words;

/** The unknowns at the best point, in the user's terms, with the doubts about them. */
final class Estimates {
  final List<Estimate> all;
  private final Unknowns unknowns;
  private final double[] u;
  private final @Nullable Uncertainty uncertainty;

  /** Takes no uncertainty if the point is not a minimum. */
  Estimates(Unknowns unknowns, double[] u, @Nullable Uncertainty uncertainty) {
    this.unknowns = unknowns;
    this.u = u;
    this.uncertainty = uncertainty;
    all = IntStream.range(0, u.length).mapToObj(this::estimate).toList();
  }

  OptionalDouble correlation(int first, int second) {
    return uncertainty == null ? OptionalDouble.empty() : uncertainty.correlation(first, second);
  }

  List<String> warnings() {
    if (uncertainty == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < u.length; i++) {
      String name = all.get(i).name();
      if (uncertainty.hasNoInfluence(i)) {
        warnings.add(
            name
                + " has no influence: it can move far without changing the fit. Fix it, or add a test that depends on it");
      } else if (Uncertainty.isOnBound(u[i])) {
        warnings.add(
            "%s is on its %s bound, so the bound and not the data decides it"
                .formatted(name, u[i] < 0.5 ? "lower" : "upper"));
      } else if (unknowns.all.get(i).lower > 0
          && all.get(i).standardError().orElse(0) > all.get(i).value()) {
        warnings.add(
            name
                + " is poorly determined: its standard error exceeds it. Look at the curves, and at how the files were read");
      }
    }
    for (List<Integer> group : uncertainty.inseparable()) {
      warnings.add(
          Words.list(group.stream().map(i -> all.get(i).name()).toList(), "and")
              + " are inseparable: a change in one is made up for by the rest. Fix one, or add a test at another stress or on another path");
    }
    return warnings;
  }

  private Estimate estimate(int i) {
    Unknown unknown = unknowns.all.get(i);
    OptionalDouble error =
        uncertainty == null ? OptionalDouble.empty() : uncertainty.standardError(i);
    return new Estimate(
        unknowns.label(unknown),
        unknowns.dimension(unknown),
        unknown.valueAt(u[i]),
        error.stream().map(e -> e * unknown.slopeAt(u[i])).findAny(),
        unknown.isState);
  }
}
