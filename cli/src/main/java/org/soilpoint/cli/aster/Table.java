package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.List;
import org.soilpoint.cli.python.Value;
/** A table of code_aster: ordered, named columns, any cell of which may be empty. */
final class Table implements Value.Host {
  /** R, I, K8, K16 or K24. */
  enum Type { R, I, K8, K16, K24 }

  /**
   * A column, which may be shorter than others.
   *
   * @param cells each a Real, an Int or a Text, by its type; None where it is empty
   */
  record Column(String name, Type type, List<Value> cells) {
    static Column ofReals(String name, double... values) {
      return new Column(name, Type.R, Arrays.stream(values).<Value>mapToObj(value -> new Value.Real(value + 0.0)).toList());
    }
  }

  final String title;
  final List<Column> columns;

  Table(String title, List<Column> columns) {
    this.title = title;
    this.columns = List.copyOf(columns);
  }

  @Override
  public String describe() {
    return "a table";
  }
}
