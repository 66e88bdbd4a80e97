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

  static void define(Session session) {
    session.define("CREA_TABLE", keywords -> create(session, keywords));
    session.define("CALC_TABLE", keywords -> TableOperations.apply(session, keywords));
    session.define("IMPR_TABLE", keywords -> TableLayout.print(session, keywords));
    session.define("TEST_TABLE", keywords -> TableCheck.run(session, keywords));
  }

  /** Returns the lines of TITRE, as one text. */
  static String title(Session session, Keywords keywords, String otherwise) {
    if (!keywords.has("TITRE")) {
      return otherwise;
    }
    List<String> lines = keywords.texts("TITRE");
    session.script().spend(lines.stream().mapToLong(line -> line.length() + 1L).sum());
    return String.join("\n", lines);
  }

  private static Table create(Session session, Keywords keywords) {
    keywords.refuse("RESU", "it needs a mesh");
    keywords.ignore("TYPE_TABLE");
    String form = keywords.oneOf("LISTE", "FONCTION");
    List<Table.Column> columns =
        form.equals("LISTE")
            ? keywords.groups(form).stream().map(group -> column(session, group)).toList()
            : points(session, keywords.group(form));
    Set<String> names = new HashSet<>();
    for (Table.Column column : columns) {
      if (!names.add(column.name())) {
        throw keywords.error(form, "has two columns named " + column.name());
      }
    }
    return new Table(title(session, keywords, ""), columns);
  }

  private static List<Table.Column> points(Session session, Keywords group) {
    Polyline function =
        group.result("FONCTION", Polyline.class, "a function from DEFI_FONCTION or RECU_FONCTION");
    List<String> names =
        group.has("PARA") ? group.texts("PARA") : List.of(function.variable(), function.result());
    if (names.size() != 2) {
      throw group.error("PARA", "must be two names, for x and y");
    }
    session.script().spend(2 * Cells.COST * function.points());
    return function.columns(names.get(0), names.get(1));
  }

  private static Table.Column column(Session session, Keywords group) {
    String key = group.oneOf("LISTE_R", "LISTE_I", "LISTE_K");
    Table.Type type =
        Table.Type.valueOf(
            key.equals("LISTE_K")
                ? group.choice("TYPE_K", "K8", "K16", "K24")
                : key.substring("LISTE_".length()));
    session.script().spend(Cells.COST * group.values(key).size());
    List<Value> cells = Cells.given(group, key);
    return new Table.Column(
        group.text("PARA"), type, group.has("NUME_LIGN") ? place(session, group, cells) : cells);
  }

  private static List<Value> place(Session session, Keywords group, List<Value> values) {
    int[] rows = group.integers("NUME_LIGN");
    if (rows.length != values.size()) {
      throw group.error(
          "NUME_LIGN", "has " + rows.length + " rows for " + values.size() + " values");
    } else if (Arrays.stream(rows).anyMatch(row -> row < 1 || row > Instants.MOST)) {
      throw group.error("NUME_LIGN", "must be from 1 to " + Instants.MOST);
    }
    int size = Arrays.stream(rows).max().orElse(0);
    session.script().spend(size);
    List<Value> cells = new ArrayList<>(Collections.nCopies(size, Value.None.NONE));
    for (int i = 0; i < rows.length; i++) {
      if (cells.set(rows[i] - 1, values.get(i)) != Value.None.NONE) {
        throw group.error("NUME_LIGN", "repeats row " + rows[i]);
      }
    }
    return cells;
  }
}
