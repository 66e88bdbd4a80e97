package org.soilpoint.jmh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The rows of a triaxial test, compression positive. */
record Curve(List<Curve.Point> points) {
  /** The axial strain, q in Pa and the volumetric strain. */
  record Point(double axial, double q, double volume) {}

  /** Where MTest's rounded pyramid ends the {@link DrainedTest}, in Pa, to the nearest 10. */
  static final double ROUNDED_STRENGTH = 232.01e3;

  static Curve ofResultFile(Path file) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      return new Curve(
          rows.stream()
              .map(
                  row ->
                      new Point(
                          Double.parseDouble(row.get("eps_a")),
                          Double.parseDouble(row.get("q")),
                          Double.parseDouble(row.get("eps_v"))))
              .toList());
    }
  }

  /** Reads MTest's columns: time, six strains, six stresses; tension positive. */
  static Curve ofMTest(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return new Curve(
          lines
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .map(line -> line.strip().split(" +", -1))
              .map(cells -> Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray())
              .map(v -> new Point(-v[3], (v[7] + v[8]) / 2 - v[9], -(v[1] + v[2] + v[3])))
              .toList());
    }
  }

  /**
   * Checks that another curve is this exact one, but for the rounding of the pyramid: its q is cut
   * off at the rounded strength, and its volume differs by no larger a share than the strength.
   */
  void requireSameAsRounded(Curve rounded) {
    Checks.near("the number of MTest's rows", rounded.points.size(), points.size(), 0);
    Point last = points.get(points.size() - 1);
    Checks.near("our final q", last.q, DrainedTest.STRENGTH, 1e-8 * DrainedTest.STRENGTH);
    double volumeGap = (1 - ROUNDED_STRENGTH / DrainedTest.STRENGTH) * Math.abs(last.volume);
    for (int row = 0; row < points.size(); row++) {
      Point ours = points.get(row), theirs = rounded.points.get(row);
      String where = "in row " + row + ", MTest's ";
      Checks.near(where + "eps_a", theirs.axial, ours.axial, 1e-10);
      Checks.near(where + "q", theirs.q, Math.min(ours.q, ROUNDED_STRENGTH), 5);
      Checks.near(where + "eps_v", theirs.volume, ours.volume, volumeGap);
    }
  }
}
