package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilpoint.cli.python.Value;

/** CALC_TABLE. */
final class TableOperations {
  private static final String NAMES = "NOM_PARA";

  private final CommandFile file;
  private final Table table;
  private final Keywords action;

  private TableOperations(CommandFile file, Table table, Keywords action) {
    this.file = file;
    this.table = table;
    this.action = action;
  }

  static Table apply(CommandFile file, Keywords keywords) {
    Table table = keywords.result("TABLE", Table.class, "a table");
    keywords.raw("ACTION");
    for (Keywords action : keywords.groups("ACTION")) {
      file.spend(table.columns.size());
      table = new TableOperations(file, table, action).result();
    }
    return new Table(Tables.title(file, keywords, table.title), table.columns, table.placeholders);
  }

  /** Sorts on the columns NOM_PARA, the first of which counts most. Ties keep their order. */
  static Table sort(CommandFile file, Table table, Keywords group) {
    List<Table.Column> keys = named(table, group);
    List<String> orders = group.has("ORDRE") ? group.texts("ORDRE") : List.of("CROISSANT");
    if ((orders.size() != 1 && orders.size() != keys.size())
        || !List.of("CROISSANT", "DECROISSANT").containsAll(orders)) {
      throw group.error("ORDRE", "must be 'CROISSANT' or 'DECROISSANT', once or for each column");
    }
    Comparator<Integer> order =
        (a, b) -> {
          for (int i = 0; i < keys.size(); i++) {
            int sign = Cells.ORDER.compare(keys.get(i).cell(a), keys.get(i).cell(b));
            if (sign != 0) {
              return orders.get(i % orders.size()).equals("CROISSANT") ? sign : -sign;
            }
          }
          return 0;
        };
    file.spend(table.size());
    return table.withRows(
        IntStream.range(0, table.rows()).boxed().sorted(order).mapToInt(row -> row).toArray());
  }

  /** Returns the names of NOM_PARA, each of which must come once. */
  static List<String> names(Keywords group) {
    List<String> names = group.texts(NAMES);
    if (Set.copyOf(names).size() != names.size()) {
      throw group.error(NAMES, "repeats a name");
    }
    return names;
  }

  private static List<Table.Column> named(Table table, Keywords group) {
    return names(group).stream().map(name -> table.column(name, group, NAMES)).toList();
  }

  private Table result() {
    action.raw("OPERATION");
    return switch (action.choice(
        "OPERATION",
        "FILTRE",
        "EXTR",
        "SUPPRIME",
        "RENOMME",
        "TRI",
        "OPER",
        "AJOUT_LIGNE",
        "AJOUT_COLONNE",
        "COMB")) {
      case "FILTRE" -> Filter.PLAIN.apply(file, table, action);
      case "EXTR" -> table.withColumns(named(table, action));
      case "SUPPRIME" -> drop();
      case "RENOMME" -> rename();
      case "TRI" -> sort(file, table, action);
      case "OPER" -> compute();
      case "AJOUT_LIGNE" -> addRow();
      case "AJOUT_COLONNE" -> addColumns();
      default -> TableMerge.combine(file, table, action);
    };
  }

  private Table drop() {
    Set<String> dropped =
        named(table, action).stream().map(Table.Column::name).collect(Collectors.toSet());
    return table.withColumns(
        table.columns.stream().filter(column -> !dropped.contains(column.name())).toList());
  }

  private Table rename() {
    List<String> names = names(action);
    if (names.size() != 2) {
      throw action.error(NAMES, "must be two names, the old and the new");
    }
    String old = table.column(names.get(0), action, NAMES).name();
    String name = fresh(names.get(1));
    return marked(
        table.columns.stream()
            .map(
                column ->
                    column.name().equals(old)
                        ? new Table.Column(name, column.type(), column.cells())
                        : column)
            .toList(),
        List.of(name),
        table.placeholders.contains(old));
  }

  private Table compute() {
    String name = fresh(action.text(NAMES));
    Formula formula = action.result("FORMULE", Formula.class, "a result of FORMULE");
    String key = action.has("NOM_COLONNE") ? "NOM_COLONNE" : "FORMULE";
    List<String> names = action.has("NOM_COLONNE") ? action.texts(key) : formula.parameters;
    if (names.size() != formula.parameters.size()) {
      throw action.error(
          key,
          "has " + names.size() + " names, but the formula takes " + formula.parameters.size());
    }
    List<Table.Column> inputs =
        names.stream().map(input -> table.column(input, action, key)).toList();
    file.spend(table.rows() * (Cells.COST + inputs.size()));
    List<Value> cells = new ArrayList<>();
    for (int i = 0; i < table.rows(); i++) {
      int row = i;
      List<Value> arguments = inputs.stream().map(input -> input.cell(row)).toList();
      cells.add(
          arguments.contains(Value.None.NONE)
              ? Value.None.NONE
              : Cells.real(formula.apply(arguments)));
    }
    return extended(
        List.of(Cells.column(name, cells, action, "FORMULE")),
        names.stream().anyMatch(table.placeholders::contains));
  }

  private Table addRow() {
    List<String> names = names(action);
    List<Value> values = constants(names);
    List<Table.Column> row =
        IntStream.range(0, names.size())
            .mapToObj(i -> Cells.column(names.get(i), List.of(values.get(i)), action, "VALE"))
            .toList();
    return TableMerge.merge(
        file, table, new Table("", row), new int[] {table.rows()}, action, "VALE");
  }

  private Table addColumns() {
    String key = action.oneOf("VALE", "VALE_COLONNE");
    if (key.equals("VALE_COLONNE")) {
      file.spend(Cells.COST * action.values(key).size());
      return extended(
          List.of(
              Cells.column(
                  fresh(action.text(NAMES)), List.copyOf(action.values(key)), action, key)),
          false);
    }
    List<String> names = names(action);
    List<Value> values = constants(names);
    file.spend(names.size() * (table.rows() + 1L));
    return extended(
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    Cells.column(
                        fresh(names.get(i)),
                        Collections.nCopies(table.rows(), values.get(i)),
                        action,
                        key))
            .toList(),
        false);
  }

  private List<Value> constants(List<String> names) {
    List<Value> values = action.values("VALE");
    if (values.size() != names.size()) {
      throw action.error("VALE", "has " + values.size() + " values for " + names.size() + " names");
    }
    return values;
  }

  private String fresh(String name) {
    if (table.find(name).isPresent()) {
      throw action.error(NAMES, "names '" + name + "', which is already a column");
    }
    return name;
  }

  private Table extended(List<Table.Column> added, boolean placeholder) {
    return marked(
        Stream.concat(table.columns.stream(), added.stream()).toList(),
        added.stream().map(Table.Column::name).toList(),
        placeholder);
  }

  /** Returns a table in which the new names are placeholders if they come from one. */
  private Table marked(List<Table.Column> columns, List<String> added, boolean placeholder) {
    Set<String> placeholders = new HashSet<>(table.placeholders);
    added.forEach(placeholder ? placeholders::add : placeholders::remove);
    return new Table(table.title, columns, placeholders);
  }
}
