package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.soilpoint.cli.python.Value;

/** The commands that make, change, print and test tables. */
final class Tables {
  private Tables() {}

  static void define(CommandFile file) {
    file.define("CREA_TABLE", keywords -> create(file, keywords));
    file.define("CALC_TABLE", keywords -> TableOperations.apply(file, keywords));
    file.define("IMPR_TABLE", keywords -> TableLayout.print(file, keywords));
    file.define("TEST_TABLE", keywords -> TableCheck.run(file, keywords));
  }

  /** Returns the lines of TITRE, as one text. */
  static String title(CommandFile file, Keywords keywords, String otherwise) {
    if (!keywords.has("TITRE")) {
      return otherwise;
    }
    List<String> lines = keywords.texts("TITRE");
    file.spend(lines.stream().mapToLong(line -> line.length() + 1L).sum());
    return String.join("\n", lines);
  }

  private static Table create(CommandFile file, Keywords keywords) {
    keywords.refuse("RESU", "it needs a mesh");
    keywords.ignore("TYPE_TABLE");
    String form = keywords.oneOf("LISTE", "FONCTION");
    List<Table.Column> columns =
        form.equals("LISTE")
            ? keywords.groups(form).stream().map(group -> column(file, group)).toList()
            : points(file, keywords.group(form));
    Set<String> names = new HashSet<>();
    for (Table.Column column : columns) {
      if (!names.add(column.name())) {
        throw keywords.error(form, "has two columns named " + column.name());
      }
    }
    return new Table(title(file, keywords, ""), columns);
  }

  private static List<Table.Column> points(CommandFile file, Keywords group) {
    Polyline function =
        group.result("FONCTION", Polyline.class, "a function from DEFI_FONCTION or RECU_FONCTION");
    List<String> names =
        group.has("PARA") ? group.texts("PARA") : List.of(function.variable(), function.result());
    if (names.size() != 2) {
      throw group.error("PARA", "must be two names, for x and y");
    }
    file.spend(2 * Cells.COST * function.points());
    return function.columns(names.get(0), names.get(1));
  }

  private static Table.Column column(CommandFile file, Keywords group) {
    String key = group.oneOf("LISTE_R", "LISTE_I", "LISTE_K");
    Table.Type type =
        Table.Type.valueOf(
            key.equals("LISTE_K")
                ? group.choice("TYPE_K", "K8", "K16", "K24")
                : key.substring("LISTE_".length()));
    file.spend(Cells.COST * group.values(key).size());
    List<Value> cells = Cells.given(group, key);
    return new Table.Column(
        group.text("PARA"), type, group.has("NUME_LIGN") ? place(file, group, cells) : cells);
  }

  private static List<Value> place(CommandFile file, Keywords group, List<Value> values) {
    int[] rows = group.integers("NUME_LIGN");
    if (rows.length != values.size()) {
      throw group.error(
          "NUME_LIGN", "has " + rows.length + " rows for " + values.size() + " values");
    } else if (Arrays.stream(rows).anyMatch(row -> row < 1 || row > Instants.MOST)) {
      throw group.error("NUME_LIGN", "must be from 1 to " + Instants.MOST);
    }
    int size = Arrays.stream(rows).max().orElse(0);
    file.spend(size);
    List<Value> cells = new ArrayList<>(Collections.nCopies(size, Value.None.NONE));
    for (int i = 0; i < rows.length; i++) {
      if (cells.set(rows[i] - 1, values.get(i)) != Value.None.NONE) {
        throw group.error("NUME_LIGN", "repeats row " + rows[i]);
      }
    }
    return cells;
  }
}
