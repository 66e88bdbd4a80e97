package org.soilpoint.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The steps of a simulation, and where each measured row lies among their ends, the nodes. */
final class Mesh {
  /** The driver at each node; node 0 is the initial state. */
  private final List<Double> nodes = new ArrayList<>(List.of(0.0));

  /** The row that each node stands for. */
  private final List<Integer> rows = new ArrayList<>(List.of(0));

  /** For each row, a node's number and the fraction to the next. */
  final double[] places;

  /** Gives each row of a path a node. */
  Mesh(int rowCount) {
    places = IntStream.range(0, rowCount).asDoubleStream().toArray();
    for (int row = 1; row < rowCount; row++) {
      add(row, row);
    }
  }

  /**
   * Cuts the branches into steps.
   *
   * @param x what drives the test, from 0 at its start
   * @param steps of the longest branch; others have their share, and at least a quarter
   */
  Mesh(double[] x, int[] ends, int steps) {
    places = new double[x.length];
    double[] turns = new double[ends.length + 1];
    double longest = 0;
    for (int b = 0; b < ends.length; b++) {
      double start = turns[b];
      turns[b + 1] =
          Arrays.stream(x, b == 0 ? 0 : ends[b - 1], ends[b] + 1)
              .reduce(start, (far, v) -> Math.abs(v - start) > Math.abs(far - start) ? v : far);
      turns[b + 1] = b + 1 < ends.length ? x[ends[b]] : turns[b + 1];
      longest = Math.max(longest, Math.abs(turns[b + 1] - start));
    }
    for (int b = 0; b < ends.length; b++) {
      double share = Math.max(0.25, Math.abs(turns[b + 1] - turns[b]) / longest);
      addBranch(
          x,
          b == 0 ? 0 : ends[b - 1] + 1,
          ends[b] + 1,
          turns[b + 1],
          (int) Math.ceil(share * steps - 1e-6));
    }
  }

  /** Returns the driver at the end of each step. */
  DoubleStream targets() {
    return nodes.stream().skip(1).mapToDouble(Double::doubleValue);
  }

  /** Returns a column at the end of each step; a missing reading is the one before. */
  double[] sample(double[] column, double start) {
    double[] values = new double[size() - 1];
    for (int i = 0; i < values.length; i++) {
      double value = column[rows.get(i + 1)];
      values[i] = !Double.isNaN(value) ? value : i == 0 ? start : values[i - 1];
    }
    return values;
  }

  int size() {
    return nodes.size();
  }

  /** Sparse readings each get a node, and so need no interpolation. */
  private void addBranch(double[] x, int from, int to, double end, int steps) {
    int first = size() - 1;
    double start = nodes.get(first), length = end - start;
    double[] along =
        Arrays.stream(x, from, to)
            .map(v -> length == 0 ? 0 : Math.max(0, Math.min(1, (v - start) / length)))
            .toArray();
    double[] stops =
        DoubleStream.concat(
                along.length <= steps + 1 ? Arrays.stream(along) : DoubleStream.empty(),
                DoubleStream.of(1))
            .sorted()
            .toArray();
    List<Double> fractions = new ArrayList<>(List.of(0.0));
    int row = 0;
    for (double stop : stops) {
      double last = fractions.get(fractions.size() - 1);
      int count = (int) Math.ceil((stop - last) * steps - 1e-6);
      for (int i = 1; i <= count; i++) {
        double t = last + (stop - last) * i / count;
        while (row + 1 < along.length && along[row] < t - 1e-9) {
          row++;
        }
        fractions.add(t);
        add(start + t * length, from + row);
      }
    }
    for (int i = 0; i < along.length; i++) {
      int found = Collections.binarySearch(fractions, along[i]);
      int below = Math.min(fractions.size() - 2, found >= 0 ? found : -found - 2);
      double t =
          (along[i] - fractions.get(below)) / (fractions.get(below + 1) - fractions.get(below));
      places[from + i] = first + below + Math.min(1, t);
    }
  }

  private void add(double value, int row) {
    nodes.add(value);
    rows.add(row);
  }
}
