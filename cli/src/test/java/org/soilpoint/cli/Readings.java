package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** The table and the summary that {@code data --csv -} gives. */
record Readings(List<CSVRecord> rows, String summary) {
  static Readings of(Path folder, String file, String... options) throws IOException {
    Call call = call(folder, file, options).exits(0);
    return new Readings(Call.rows(call.out()), call.err().replaceAll(" +", " "));
  }

  static Call call(Path folder, String file, String... options) {
    return Call.in(
        folder,
        Stream.concat(Stream.of("data", file, "--csv", "-"), Stream.of(options))
            .toArray(String[]::new));
  }

  double[] get(String column) {
    return rows.stream()
        .map(row -> row.get(column))
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  double first(String column) {
    return get(column)[0];
  }

  double last(String column) {
    return get(column)[rows.size() - 1];
  }

  double max(String column) {
    return Arrays.stream(get(column)).max().orElseThrow();
  }

  double min(String column) {
    return Arrays.stream(get(column)).min().orElseThrow();
  }

  /** Returns a column's value in the row of the largest q. */
  double atPeak(String column) {
    return get(column)[Arrays.stream(get("q")).boxed().toList().indexOf(max("q"))];
  }

  /** Returns the number that follows some words in the summary. */
  double figure(String words) {
    Matcher found = Pattern.compile(words + " ([-\\d.]+)").matcher(summary);
    assertThat(found.find()).as(summary).isTrue();
    return Double.parseDouble(found.group(1));
  }
}
