package org.soilpoint.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.soilpoint.series.Series;

/** The readings of one test, in SI, while they are being understood. */
final class Recording {
  final Sheet sheet;
  final Map<Channel, double[]> readings = new EnumMap<>(Channel.class);

  /** What the file says of the specimen outside its columns. */
  final Map<Channel, Double> properties = new EnumMap<>(Channel.class);

  /** What it says of the specimen after consolidation. */
  final Map<Channel, Double> consolidated = new EnumMap<>(Channel.class);

  final List<String> notes = new ArrayList<>();

  /** What tells it from the other tests of its sheet; empty if there are none. */
  final String id;

  /** Its rows in the sheet, from 0, the last excluded. */
  int from, to;

  Recording(Sheet sheet, String id, int from, int to) {
    this.sheet = sheet;
    this.id = id;
    this.from = from;
    this.to = to;
    sheet.columns.forEach(
        (channel, column) -> {
          if (channel.magnitude != Magnitude.LABEL) {
            readings.put(channel, Arrays.copyOfRange(column.values, from, to));
          }
        });
  }

  boolean has(Channel... channels) {
    return Stream.of(channels).allMatch(readings::containsKey);
  }

  double[] get(Channel channel) {
    return requireNonNull(readings.get(channel));
  }

  /** Returns the first of these channels that it has. */
  Optional<Channel> any(Channel... channels) {
    return Stream.of(channels).filter(this::has).findFirst();
  }

  /** Returns how far a channel varies; 0 if it is absent. */
  double range(Channel channel) {
    return has(channel) ? Series.range(get(channel)) : 0;
  }

  /** Computes a channel that is missing from two that are not. */
  void derive(Channel result, Channel a, Channel b, DoubleBinaryOperator formula) {
    if (!has(result) && has(a, b)) {
      readings.put(result, Series.combine(get(a), get(b), formula));
    }
  }

  void derive(Channel result, Channel source, DoubleUnaryOperator formula) {
    if (!has(result) && has(source)) {
      readings.put(result, Series.map(get(source), formula));
    }
  }

  /** Keeps only some rows, counted in the sheet. */
  void keep(int first, int end) {
    readings.replaceAll((channel, values) -> Arrays.copyOfRange(values, first - from, end - from));
    from = first;
    to = end;
  }
}
