package org.soilpoint.jmh;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/** Measures rows, and sets them out in Markdown beside their targets and peers. */
final class Table {
  private static final String HEAD =
      """
      | Work | ns | Yardsticks | Bytes | Target | Peer | Peer's yardsticks | Ours / peer |
      |---|--:|--:|--:|---|---|--:|--:|
      """;

  /** The machine's speed drifts, so the yardstick is taken again after so many rows. */
  private static final int ROWS_A_YARDSTICK = 14;

  private record Measured(Line line, Optional<Figure> ours, OptionalDouble baseline) {}

  private final Map<String, Target> targets = Target.readAll();
  private final List<Measured> rows = new ArrayList<>();
  private double yardstick = Double.POSITIVE_INFINITY;

  /** Measures every line. One that fails is reported with the progress, and the others go on. */
  Table(List<Line> lines, DoubleSupplier unit, PrintWriter progress) {
    for (Line line : lines) {
      progress.println("[" + (rows.size() + 1) + "/" + lines.size() + "] " + line.name());
      if (rows.size() % ROWS_A_YARDSTICK == 0) {
        yardstick = Math.min(yardstick, unit.getAsDouble());
      }
      try {
        OptionalDouble baseline =
            line.baseline().stream().mapToDouble(b -> b.nanoseconds().getAsDouble()).findAny();
        rows.add(new Measured(line, Optional.of(line.ours().get()), baseline));
      } catch (IllegalStateException | UncheckedIOException e) {
        progress.println("failed: " + e.getMessage());
        rows.add(new Measured(line, Optional.empty(), OptionalDouble.empty()));
      }
    }
    yardstick = Math.min(yardstick, unit.getAsDouble());
  }

  /** Tells whether every row has a figure. A missed target is no failure. */
  boolean isComplete() {
    return rows.stream().allMatch(row -> row.ours().isPresent());
  }

  String markdown() {
    var text = new StringBuilder(HEAD);
    text.append(cells("yardstick", number(yardstick), "1", "", "", "", "", ""));
    for (Measured row : rows) {
      text.append(
          row.ours()
              .map(ours -> format(row, ours))
              .orElse(cells(row.line().name(), "failed", "", "", "", "", "", "")));
    }
    return text.toString();
  }

  private String format(Measured row, Figure ours) {
    Target target = targets.getOrDefault(row.line().name(), Target.NONE);
    double time = ours.nanoseconds() / yardstick;
    OptionalDouble peer =
        row.baseline().isPresent()
            ? OptionalDouble.of(row.baseline().getAsDouble() / yardstick)
            : target.peerYardsticks();
    OptionalDouble ratio = peer.stream().map(theirs -> time / theirs).findAny();
    String stated = target.peer().isEmpty() ? "" : target.peer() + " (stated)";
    return cells(
        row.line().name(),
        number(ours.nanoseconds()),
        number(time),
        number(ours.bytes().stream().map(Math::rint).findAny()),
        target.ratio().isPresent()
            ? "ratio " + verdict(target.ratio(), ratio.orElseThrow())
            : verdict(target.yardsticks(), time),
        row.line().baseline().map(Line.Baseline::name).orElse(stated),
        number(peer),
        number(ratio));
  }

  private static String verdict(OptionalDouble limit, double value) {
    return limit.isEmpty()
        ? ""
        : number(limit) + (value <= limit.getAsDouble() ? ", met" : ", **missed**");
  }

  private static String cells(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() && Double.isFinite(value.getAsDouble())
        ? number(value.getAsDouble())
        : "";
  }

  private static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }
}
