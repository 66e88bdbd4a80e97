package org.soilpoint.result;

import java.util.List;

/** A whole result table, in memory. */
public final class Result {
  private final List<Row> rows;
  private final Outcome outcome;

  Result(List<Row> rows, Outcome outcome) {
    this.rows = List.copyOf(rows);
    this.outcome = outcome;
  }

  /** Returns the rows; the first is the initial state. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the last row. */
  public Row last() {
    return rows.get(rows.size() - 1);
  }

  /** Returns the values of one column, in SI. */
  public double[] column(String name) {
    int index = last().indexOf(name);
    return rows.stream().mapToDouble(row -> row.get(index)).toArray();
  }

  /** Returns how the run went. */
  public Outcome outcome() {
    return outcome;
  }
}
