package org.soilpoint.jmh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * What a row should reach, and what a peer is stated to take.
 *
 * @param yardsticks the most that it should take
 * @param ratio the most that it should take, over the time of its baseline
 */
record Target(
    OptionalDouble yardsticks, OptionalDouble ratio, String peer, OptionalDouble peerYardsticks) {
  static final Target NONE =
      new Target(OptionalDouble.empty(), OptionalDouble.empty(), "", OptionalDouble.empty());

  /** Returns the targets by the name of their row. */
  static Map<String, Target> readAll() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    URL file = Objects.requireNonNull(Target.class.getResource("targets.csv"));
    try (CSVParser rows = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      return rows.stream().collect(Collectors.toMap(row -> row.get("work"), Target::of));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Target of(CSVRecord row) {
    return new Target(
        number(row.get("target")),
        number(row.get("target_ratio")),
        row.get("peer"),
        number(row.get("peer_time")));
  }

  private static OptionalDouble number(String cell) {
    return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
  }
}
