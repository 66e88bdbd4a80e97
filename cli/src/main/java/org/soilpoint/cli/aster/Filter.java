package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.soilpoint.cli.python.Value;

/** Chooses rows of a table. TEST_TABLE has its own rules for equality and ties. */
enum Filter {
  /** Equality is relative to the value sought, and ties all stay. */
  PLAIN,
  /** Equality is relative to the cell, NE is exact, and an extremum keeps its first row. */
  TEST;

  private static final double PRECISION = 1e-3;

  /** Returns a command's TABLE, after each of its FILTRE groups in turn. */
  Table all(CommandFile file, Keywords command) {
    Table table = command.result("TABLE", Table.class, "a table");
    for (Keywords group : command.groups("FILTRE")) {
      table = apply(file, table, group);
    }
    return table;
  }

  Table apply(CommandFile file, Table table, Keywords group) {
    group.refuse("VALE_C", "tables are real");
    Table.Column column = table.column(group.text("NOM_PARA"), group, "NOM_PARA");
    String criterion =
        group.choice(
            "CRIT_COMP",
            "EQ",
            "NE",
            "LT",
            "LE",
            "GT",
            "GE",
            "VIDE",
            "NON_VIDE",
            "MAXI",
            "MINI",
            "MAXI_ABS",
            "MINI_ABS");
    double precision = TableCheck.tolerance(group, "PRECISION", PRECISION);
    boolean relative = TableCheck.isRelative(group);
    file.spend(table.rows());
    IntStream rows = IntStream.range(0, table.rows());
    int[] kept =
        switch (criterion) {
          case "VIDE" -> rows.filter(row -> !column.has(row)).toArray();
          case "NON_VIDE" -> rows.filter(column::has).toArray();
          case "MAXI", "MINI", "MAXI_ABS", "MINI_ABS" ->
              extreme(column, rows.filter(column::has).toArray(), criterion, group);
          default -> {
            String key = group.oneOf("VALE", "VALE_I", "VALE_K");
            List<Value> sought = Cells.like(column, group, key);
            if (sought.size() > 1 && (this == TEST || !List.of("EQ", "NE").contains(criterion))) {
              throw group.error(key, "has " + sought.size() + " values, expected one");
            }
            file.spend((sought.size() - 1L) * table.rows());
            Predicate<Value> keeps = comparison(criterion, sought, precision, relative);
            yield rows.filter(row -> column.has(row) && keeps.test(column.cell(row))).toArray();
          }
        };
    file.spend((kept.length + 1L) * table.columns.size());
    return table.withRows(kept);
  }

  private Predicate<Value> comparison(
      String criterion, List<Value> sought, double precision, boolean relative) {
    Value first = sought.get(0);
    Predicate<Value> equal =
        cell -> sought.stream().anyMatch(value -> equal(cell, value, precision, relative));
    return switch (criterion) {
      case "EQ" -> equal;
      case "NE" -> this == TEST ? cell -> Cells.ORDER.compare(cell, first) != 0 : equal.negate();
      case "LT" -> cell -> Cells.ORDER.compare(cell, first) < 0;
      case "LE" -> cell -> Cells.ORDER.compare(cell, first) <= 0;
      case "GT" -> cell -> Cells.ORDER.compare(cell, first) > 0;
      default -> cell -> Cells.ORDER.compare(cell, first) >= 0;
    };
  }

  private boolean equal(Value cell, Value sought, double precision, boolean relative) {
    if (!(cell instanceof Value.Real real)) {
      return Cells.ORDER.compare(cell, sought) == 0;
    }
    double scale = relative ? Math.abs(Cells.number(this == TEST ? cell : sought)) : 1;
    return Math.abs(real.value() - Cells.number(sought)) <= precision * scale;
  }

  private int[] extreme(Table.Column column, int[] rows, String criterion, Keywords group) {
    if (column.type().isText()) {
      throw group.error("CRIT_COMP", "= '" + criterion + "' needs a column of numbers");
    }
    int sign = criterion.startsWith("MAXI") ? 1 : -1;
    boolean absolute = criterion.endsWith("_ABS");
    IntToDoubleFunction score =
        row ->
            sign
                * (absolute
                    ? Math.abs(Cells.number(column.cell(row)))
                    : Cells.number(column.cell(row)));
    double best = Arrays.stream(rows).mapToDouble(score).max().orElse(0);
    return Arrays.stream(rows)
        .filter(row -> score.applyAsDouble(row) == best)
        .limit(this == TEST ? 1 : rows.length)
        .toArray();
  }
}
