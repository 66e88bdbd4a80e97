package org.soilpoint.result;

import java.util.List;
import org.soilpoint.wording.Words;

/** One row of the result table. Values are in SI, with the signs of the result file. */
public interface Row {
  /** Returns the columns, which are the same for every row of a run. */
  List<Column> columns();

  /** Returns the value at a position in {@link #columns}. */
  double get(int column);

  /** Returns the value in the column of that name. */
  default double get(String column) {
    return get(indexOf(column));
  }

  /**
   * Returns the position of a column.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  default int indexOf(String column) {
    List<Column> columns = columns();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equals(column)) {
        return i;
      }
    }
    List<String> names = columns.stream().map(Column::name).toList();
    throw new IllegalArgumentException(
        "no column '" + column + "'; " + Words.suggestion(column, names));
  }

  /** Returns a row with these values that never changes. */
  default Row copy() {
    return new StoredRow(this);
  }
}
