package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilpoint.cli.python.Value;

/** IMPR_TABLE, in the layouts TABLEAU and ASTER. */
final class TableLayout {
  private static final int RESULTS_UNIT = 8;
  private static final int INTEGER_WIDTH = 12;
  private static final int CHARACTERS_PER_UNIT = 2;
  private static final List<String> TABLEAU_ONLY =
      List.of(
          "SEPARATEUR",
          "COMMENTAIRE",
          "COMM_PARA",
          "DEBUT_LIGNE",
          "FIN_LIGNE",
          "DEBUT_TABLE",
          "FIN_TABLE");

  private final CommandFile file;
  private final Table table;
  private final List<String> title;
  private final RealFormat format;
  private final int[] widths;
  private final StringBuilder text = new StringBuilder();

  private TableLayout(CommandFile file, Table table, List<String> title, RealFormat format) {
    this.file = file;
    this.table = table;
    this.title = title;
    this.format = format;
    widths = table.columns.stream().mapToInt(column -> width(column, format)).toArray();
  }

  static Value print(CommandFile file, Keywords keywords) {
    String layout =
        keywords.choice(
            "FORMAT", "TABLEAU", "ASTER", "XMGRACE", "AGRAF", "NUMPY", "TABLEAU_CROISE");
    if (!layout.equals("TABLEAU") && !layout.equals("ASTER")) {
      keywords.result("TABLE", Table.class, "a table");
      keywords.ignore(".*");
      file.warn(
          keywords.line(),
          "IMPR_TABLE with FORMAT='" + layout + "' is skipped; use 'TABLEAU' or 'ASTER'");
      return Value.None.NONE;
    }
    keywords.refuse("PAGINATION", "print each part with a FILTRE");
    keywords.ignore("FORMAT_C", "IMPR_FONCTION"); // no cell is complex, or a function
    int unit = Functions.unit(keywords, RESULTS_UNIT);
    Table table = chosen(file, keywords);
    List<String> title =
        Stream.of(Tables.title(file, keywords, ""), table.title).flatMap(String::lines).toList();
    var page = new TableLayout(file, table, title, RealFormat.read(keywords));
    if (layout.equals("ASTER")) {
      TABLEAU_ONLY.forEach(key -> keywords.refuse(key, "it goes with FORMAT='TABLEAU'"));
      page.aster();
    } else {
      page.tableau(keywords);
    }
    keywords.finish();
    file.write(unit, page.text.append('\n').toString());
    return Value.None.NONE;
  }

  /** Filters, sorts, keeps NOM_PARA, and drops what is wholly empty. */
  private static Table chosen(CommandFile file, Keywords keywords) {
    Table filtered = Filter.PLAIN.all(file, keywords);
    Table table =
        keywords.has("TRI")
            ? TableOperations.sort(file, filtered, keywords.group("TRI"))
            : filtered;
    List<Table.Column> columns = table.columns;
    if (keywords.has("NOM_PARA")) {
      List<String> names = keywords.texts("NOM_PARA").stream().distinct().toList();
      names.stream()
          .filter(name -> table.find(name).isEmpty())
          .forEach(
              name ->
                  file.warn(keywords.line(), "IMPR_TABLE: NOM_PARA names " + table.missing(name)));
      columns = names.stream().flatMap(name -> table.find(name).stream()).toList();
    }
    file.spend(table.withColumns(columns).size());
    return table.withColumns(
        columns.stream()
            .filter(column -> IntStream.range(0, column.cells().size()).anyMatch(column::has))
            .toList());
  }

  private void aster() {
    add(opening("#"), "#DEBUT_TABLE\n");
    title.forEach(line -> add("#TITRE ", line, "\n"));
    line(" ", " ", "\n", i -> left(table.columns.get(i).name(), i));
    line(" ", " ", "\n", i -> left(table.columns.get(i).type().name(), i));
    rows(" ", " ", "\n");
    add("#FIN_TABLE\n");
  }

  private void tableau(Keywords keywords) {
    String separator = verbatim(keywords, "SEPARATEUR", " ");
    String comment = verbatim(keywords, "COMMENTAIRE", "#");
    String start = verbatim(keywords, "DEBUT_LIGNE", "");
    String end = verbatim(keywords, "FIN_LIGNE", "\n");
    boolean ownOpening = keywords.has("DEBUT_TABLE");
    add(ownOpening ? ended(verbatim(keywords, "DEBUT_TABLE", "")) : opening(comment));
    // The opening runs into the next line, which must not be that of the names.
    (title.isEmpty() && !ownOpening ? List.of("") : title)
        .forEach(line -> add(comment, line, "\n"));
    line(
        start + verbatim(keywords, "COMM_PARA", ""),
        separator,
        end,
        i ->
            separator.contains(" ")
                ? left(table.columns.get(i).name(), i)
                : table.columns.get(i).name());
    rows(start, separator, end);
    add(ended(verbatim(keywords, "FIN_TABLE", "")));
  }

  private void rows(String start, String separator, String end) {
    IntStream.range(0, table.rows())
        .filter(row -> table.columns.stream().anyMatch(column -> column.has(row)))
        .forEach(row -> line(start, separator, end, i -> cell(table.columns.get(i).cell(row), i)));
  }

  private void line(String start, String separator, String end, IntFunction<String> field) {
    for (int i = 0; i < widths.length; i++) {
      add(i == 0 ? start : separator, field.apply(i), i == widths.length - 1 ? end : "");
    }
  }

  private String cell(Value cell, int column) {
    if (cell == Value.None.NONE || cell instanceof Value.Text) {
      return left(Cells.text(cell), column);
    }
    String number =
        cell instanceof Value.Real real ? format.format(real.value()) : Cells.text(cell);
    return padding(number, column) + number;
  }

  private String left(String word, int column) {
    return word + padding(word, column);
  }

  private String padding(String word, int column) {
    return " ".repeat(Math.max(0, widths[column] - word.length()));
  }

  private void add(String... parts) {
    file.spend(Arrays.stream(parts).mapToLong(String::length).sum() / CHARACTERS_PER_UNIT);
    Arrays.stream(parts).forEach(text::append);
  }

  private static int width(Table.Column column, RealFormat format) {
    int width =
        switch (column.type()) {
          case R -> format.width();
          case I -> INTEGER_WIDTH;
          case K8 -> 8;
          case K16 -> 16;
          case K24 -> 24;
        };
    return Math.max(width, column.name().length());
  }

  private static String opening(String comment) {
    return comment + "\n" + comment + "-".repeat(80) + "\n" + comment;
  }

  private static String ended(String line) {
    return line.isEmpty() || line.endsWith("\n") ? line : line + "\n";
  }

  /** Returns a string with its trailing blanks, which matter in a layout. */
  private static String verbatim(Keywords keywords, String key, String otherwise) {
    return keywords.has(key)
        ? keywords.result(key, Value.Text.class, "a string").value()
        : otherwise;
  }
}
