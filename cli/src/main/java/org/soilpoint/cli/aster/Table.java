package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;
import org.soilpoint.wording.Words;

/** A table of code_aster: ordered, named columns, any cell of which may be empty. */
final class Table implements Value.Host {
  /** R, I, K8, K16 or K24. */
  enum Type {
    R,
    I,
    K8,
    K16,
    K24;

    boolean isText() {
      return this != R && this != I;
    }
  }

  /**
   * A column, which may be shorter than others.
   *
   * @param cells each a Real, an Int or a Text, by its type; None where it is empty
   */
  record Column(String name, Type type, List<Value> cells) {
    static Column ofReals(String name, double... values) {
      return new Column(
          name,
          Type.R,
          Arrays.stream(values).<Value>mapToObj(value -> new Value.Real(value + 0.0)).toList());
    }

    /** Returns the cell of a row, counted from 0; None beyond the column's end. */
    Value cell(int row) {
      return row < cells.size() ? cells.get(row) : Value.None.NONE;
    }

    boolean has(int row) {
      return cell(row) != Value.None.NONE;
    }
  }

  final String title;
  final List<Column> columns;

  /** The columns that hold 0 since we do not compute them. */
  final Set<String> placeholders;

  private final Map<String, Column> byName = new LinkedHashMap<>();
  private final int rows;

  Table(String title, List<Column> columns) {
    this(title, columns, Set.of());
  }

  Table(String title, List<Column> columns, Set<String> placeholders) {
    this.title = title;
    this.columns = List.copyOf(columns);
    this.placeholders = Set.copyOf(placeholders);
    this.rows = columns.stream().mapToInt(column -> column.cells().size()).max().orElse(0);
    columns.forEach(column -> byName.put(column.name(), column));
  }

  Table withColumns(List<Column> others) {
    return new Table(title, others, placeholders);
  }

  /** Returns these rows, counted from 0, in this order. */
  Table withRows(int[] kept) {
    return withColumns(
        columns.stream()
            .map(
                column ->
                    new Column(
                        column.name(),
                        column.type(),
                        Arrays.stream(kept).mapToObj(column::cell).toList()))
            .toList());
  }

  int rows() {
    return rows;
  }

  /** Returns the work of copying it, in cells. */
  long size() {
    return (rows + 1L) * columns.size();
  }

  Optional<Column> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Returns the column that a keyword names, or refuses that keyword. */
  Column column(String name, Keywords keywords, String key) {
    return find(name).orElseThrow(() -> keywords.error(key, "names " + missing(name)));
  }

  /** Describes a name that is not a column's. */
  String missing(String name) {
    return "'"
        + name
        + "', which is not a column of the table; "
        + Words.suggestion(name, byName.keySet());
  }

  @Override
  public String describe() {
    return "a table";
  }

  /** {@code TAB['X', n]}, with rows counted from 1. */
  @Override
  public Value item(Value index) {
    if (!(index instanceof Value.Sequence pair
        && pair.items().size() == 2
        && pair.items().get(0) instanceof Value.Text name
        && pair.items().get(1) instanceof Value.Int row)) {
      throw new ScriptError(0, "a cell of a table takes a column and a row, as in TAB['SIXX', 1]");
    }
    Column column =
        find(name.value().stripTrailing())
            .orElseThrow(() -> new ScriptError(0, "the index names " + missing(name.value())));
    if (row.value() < 1 || row.value() > rows) {
      throw new ScriptError(
          0, "the table has no row " + row.value() + "; it has " + rows + ", counted from 1");
    }
    return column.cell((int) row.value() - 1);
  }

  @Override
  public Value attribute(String name) {
    return name.equals("EXTR_TABLE") ? Extract.of(this) : Value.Host.super.attribute(name);
  }
}
