package org.soilpoint.data;

import java.util.List;
import java.util.Map;
import org.soilpoint.series.Series;
import org.soilpoint.wording.Words;

/** Settles the unit of each column and converts it to SI, or asks. */
final class Units {
  /** No test of a soil reaches this many kPa. */
  private static final double BEYOND_KILOPASCALS = 2e4;

  private final Sheet sheet;
  private final Hints hints;

  private Units(Sheet sheet, Hints hints) {
    this.sheet = sheet;
    this.hints = hints;
  }

  static void settle(Sheet sheet, Hints hints) {
    var units = new Units(sheet, hints);
    sheet.columns.forEach(units::takeStated);
    units.inferStresses();
    units.inferStrains();
    if (sheet.isInOurTerms()) {
      units.bare(Magnitude.TIME).forEach(column -> take(column, "s", "SI, as in result files"));
    }
    Column time = sheet.columns.get(Channel.TIME);
    if (time != null && time.unit.isEmpty()) {
      sheet.drop(Channel.TIME, "it has no known unit");
    }
    sheet.columns.forEach(units::convertOrAsk);
  }

  private void takeStated(Channel channel, Column column) {
    String stated = column.label.unit();
    if (channel.magnitude == Magnitude.LABEL || channel == Channel.GRAIN_DENSITY) {
      column.unit = "-";
    } else if (column.percentCells > 0) {
      if (column.plainCells == 0 && channel.magnitude.size("%").isPresent()) {
        take(column, "-", "each cell has a % sign");
      }
    } else if (hints.units.containsKey(channel)) {
      take(column, hints.units.get(channel), "unit as you said");
    } else if (channel == Channel.VOID_RATIO
        && stated.equals("%")
        && Series.largest(column.values) < 10) {
      take(column, "-", "too small for a percentage");
    } else if (channel.magnitude.size(stated).isPresent()) {
      column.unit = stated;
    } else if (stated.isEmpty() && (channel == Channel.VOID_RATIO || channel == Channel.K0)) {
      column.unit = "-";
    } else if (stated.isEmpty()
        && sheet.ours
        && channel.magnitude != Magnitude.STRAIN
        && (channel.isTensor() || column.heading.equals(channel.key()))) {
      take(
          column,
          channel.magnitude == Magnitude.STRESS ? "Pa" : channel == Channel.TIME ? "s" : "",
          "SI, as in result files");
    }
  }

  private void inferStresses() {
    followTheUser(Magnitude.STRESS);
    if (sheet.hasOurNames()
        && bare(Magnitude.STRESS).stream()
            .anyMatch(c -> Series.largest(c.values) > BEYOND_KILOPASCALS)) {
      bare(Magnitude.STRESS)
          .forEach(column -> take(column, "Pa", "our names, and too large for kPa"));
    }
  }

  private void inferStrains() {
    followTheUser(Magnitude.STRAIN);
    List<Column> bare = bare(Magnitude.STRAIN);
    Column axial = sheet.columns.get(Channel.EPS_A), voids = sheet.columns.get(Channel.VOID_RATIO);
    Column volume =
        sheet.columns.getOrDefault(
            Channel.EPS_V, sheet.columns.containsKey(Channel.Q) ? null : axial);
    double ratio =
        volume == null || voids == null || !bare.contains(volume)
            ? Double.NaN
            : Series.range(volume.values)
                * (1 + Series.first(voids.values))
                / Series.range(voids.values);
    double largest =
        bare.stream().mapToDouble(column -> Series.largest(column.values)).max().orElse(0);
    if (largest > 1 && largest <= 100) {
      bare.forEach(column -> take(column, "%", "the strains exceed 1"));
    } else if (Math.abs(ratio - 1) < 0.3 || Math.abs(ratio - 100) < 30) {
      bare.forEach(
          column -> take(column, ratio < 10 ? "-" : "%", "that agrees with the void ratio"));
    } else if (sheet.ours || sheet.isInOurTerms()) {
      bare.forEach(column -> take(column, "-", "SI, as in result files"));
    }
  }

  /** The user's unit for one column without any serves the others of its kind. */
  private void followTheUser(Magnitude magnitude) {
    List<Channel> told =
        hints.units.keySet().stream()
            .filter(c -> c.magnitude == magnitude && sheet.columns.containsKey(c))
            .toList();
    List<String> units = told.stream().map(hints.units::get).distinct().toList();
    if (units.size() == 1) {
      bare(magnitude)
          .forEach(column -> take(column, units.get(0), "unit as for " + told.get(0).key()));
    }
  }

  private List<Column> bare(Magnitude magnitude) {
    return sheet.columns.entrySet().stream()
        .filter(e -> e.getKey().magnitude == magnitude)
        .map(Map.Entry::getValue)
        .filter(
            column ->
                column.unit.isEmpty() && column.label.unit().isEmpty() && column.percentCells == 0)
        .toList();
  }

  private static void take(Column column, String unit, String reason) {
    column.unit = unit;
    column.reasons.add(reason);
  }

  private void convertOrAsk(Channel channel, Column column) {
    Magnitude magnitude = channel.magnitude;
    if (!column.unit.isEmpty()) {
      double size = magnitude.size(column.unit).orElse(1), inverse = Math.rint(1 / size);
      // Dividing by 100 rounds once; multiplying by 0.01 rounds twice.
      column.values =
          Series.map(
              column.values, value -> size < 1 ? value / inverse * (size * inverse) : value * size);
    } else if (column.percentCells > 0) {
      sheet.questions.ask(
          column
              + " has a % sign in some cells that it does not suit; mend them, or name another column",
          "columns",
          channel.key(),
          "1");
    } else if (!column.label.unit().isEmpty()) {
      sheet.questions.ask(
          column + " has no unit that suits " + channel.key(),
          "units",
          channel.key(),
          magnitude.usual());
    } else {
      String largest = Words.number(Series.largest(column.values), 4);
      String doubt =
          magnitude == Magnitude.STRAIN
              ? "per cent (\"%\") or fractions (\"fraction\")"
              : magnitude == Magnitude.STRESS ? "Pa, kPa or MPa" : "any unit";
      String likely = magnitude == Magnitude.STRAIN ? "fraction" : magnitude.usual();
      sheet.questions.ask(
          "%s has no unit: its values, up to %s, may be in %s".formatted(column, largest, doubt),
          "units",
          channel.key(),
          likely);
    }
  }
}
