package org.soilpoint.result;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** A row that holds its own values. */
final class StoredRow implements Row {
  private final List<Column> columns;
  private final double[] values;

  StoredRow(Row row) {
    columns = row.columns();
    values = new double[columns.size()];
    Arrays.setAll(values, row::get);
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public double get(int column) {
    return values[column];
  }

  @Override
  public String toString() {
    var text = new StringJoiner(", ");
    for (int i = 0; i < values.length; i++) {
      text.add(columns.get(i).name() + " = " + values[i]);
    }
    return text.toString();
  }
}
