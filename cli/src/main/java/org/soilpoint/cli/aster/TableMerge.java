package org.soilpoint.cli.aster;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilpoint.cli.python.Value;

/** Puts the rows of one table into another: COMB and AJOUT_LIGNE of CALC_TABLE. */
final class TableMerge {
  private static final int DROPPED = -1;

  /** What a row costs in an index, in the script's units of eight bytes. */
  private static final long ENTRY_COST = 12;

  private TableMerge() {}

  /** COMB. */
  static Table combine(CommandFile file, Table table, Keywords action) {
    Table other = action.result("TABLE", Table.class, "a table");
    boolean restricted = action.choice("RESTREINT", "NON", "OUI").equals("OUI");
    List<String> keys = action.has("NOM_PARA") ? TableOperations.names(action) : List.of();
    Optional<RealFormat> rounding =
        action.has("FORMAT_R") ? Optional.of(RealFormat.read(action)) : Optional.empty();
    file.spend(
        (keys.isEmpty() ? 1 : ENTRY_COST + Cells.COST * keys.size())
            * ((long) table.rows() + other.rows()));
    Map<List<Value>, Integer> rows = index(table, keys, rounding, action);
    int[] targets = new int[other.rows()];
    Arrays.fill(targets, DROPPED);
    index(other, keys, rounding, action)
        .forEach((key, row) -> targets[row] = rows.getOrDefault(key, DROPPED));
    int next = table.rows();
    for (int row = 0; row < targets.length && !restricted; row++) {
      if (targets[row] == DROPPED) {
        targets[row] = next++;
      }
    }
    return merge(file, table, other, targets, action, "TABLE");
  }

  /** Writes the cells of each row of {@code other} to its target row, which may be a new one. */
  static Table merge(
      CommandFile file, Table table, Table other, int[] targets, Keywords action, String key) {
    int rows = Math.max(table.rows(), Arrays.stream(targets).max().orElse(DROPPED) + 1);
    file.spend(Cells.COST * (rows + 1L) * other.columns.size());
    Map<String, Table.Column> columns = new LinkedHashMap<>();
    table.columns.forEach(column -> columns.put(column.name(), column));
    for (Table.Column source : other.columns) {
      Table.Column old =
          columns.getOrDefault(
              source.name(), new Table.Column(source.name(), source.type(), List.of()));
      List<Value> cells =
          IntStream.range(0, rows)
              .mapToObj(old::cell)
              .collect(Collectors.toCollection(ArrayList::new));
      for (int row = 0; row < targets.length; row++) {
        if (targets[row] != DROPPED && source.has(row)) {
          cells.set(targets[row], source.cell(row));
        }
      }
      columns.put(source.name(), Cells.refill(old, cells, action, key));
    }
    Set<String> placeholders = new HashSet<>(table.placeholders);
    placeholders.addAll(other.placeholders);
    return new Table(table.title, List.copyOf(columns.values()), placeholders);
  }

  private static Map<List<Value>, Integer> index(
      Table table, List<String> keys, Optional<RealFormat> rounding, Keywords action) {
    List<Table.Column> columns =
        keys.stream().map(name -> table.column(name, action, "NOM_PARA")).toList();
    Map<List<Value>, Integer> rows = new HashMap<>();
    for (int i = 0; i < table.rows() && !keys.isEmpty(); i++) {
      int row = i;
      List<Value> key = columns.stream().map(column -> key(column.cell(row), rounding)).toList();
      if (rows.put(key, row) != null) {
        throw action.error(
            "NOM_PARA",
            "must tell the rows apart, but ("
                + key.stream().map(Cells::text).collect(joining(", "))
                + ") comes twice in one table");
      }
    }
    return rows;
  }

  private static Value key(Value cell, Optional<RealFormat> rounding) {
    if (cell instanceof Value.Real real) {
      return new Value.Real(
          rounding.map(format -> format.round(real.value())).orElse(real.value()) + 0.0);
    }
    return cell instanceof Value.Text ? new Value.Text(Cells.text(cell)) : Cells.real(cell);
  }
}
