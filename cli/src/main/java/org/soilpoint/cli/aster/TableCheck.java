package org.soilpoint.cli.aster;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.soilpoint.cli.python.Value;
import org.soilpoint.wording.Words;

/**
 * TEST_TABLE. It judges on VALE_REFE; VALE_CALC holds code_aster's own errors, so is only shown.
 */
final class TableCheck {
  private static final double PRECISION = 1e-3;
  private static final double MACHINE_TOLERANCE = 1e-6;

  private final Keywords keywords;
  private final Table.Column column;
  private final boolean relative;
  private final boolean unsigned;
  private final Value found;

  private TableCheck(Keywords keywords, Table.Column column) {
    this.keywords = keywords;
    this.column = column;
    relative = isRelative(keywords);
    unsigned = keywords.choice("VALE_ABS", "NON", "OUI").equals("OUI");
    found = signed(reduced(keywords, column), unsigned);
  }

  static Value run(CommandFile file, Keywords keywords) {
    keywords.refuse("VALE_REFE_C", "tables are real");
    keywords.refuse("VALE_CALC_C", "tables are real");
    Table table = Filter.TEST.all(file, keywords);
    file.spend(table.rows());
    new TableCheck(keywords, table.column(keywords.text("NOM_PARA"), keywords, "NOM_PARA"))
        .report(file, table);
    return Value.None.NONE;
  }

  static boolean isRelative(Keywords keywords) {
    return keywords.choice("CRITERE", "RELATIF", "ABSOLU").equals("RELATIF");
  }

  static double tolerance(Keywords keywords, String key, double otherwise) {
    double tolerance = keywords.real(key, otherwise);
    if (tolerance < 0) {
      throw keywords.error(key, "must not be negative");
    }
    return tolerance;
  }

  private void report(CommandFile file, Table table) {
    Optional<Value> reference = nearest(file, "VALE_REFE");
    Optional<Value> earlier = nearest(file, "VALE_CALC");
    keywords.choice("REFERENCE", "ANALYTIQUE", "SOURCE_EXTERNE", "AUTRE_ASTER", "NON_DEFINI");
    if (reference.isEmpty() && keywords.has("REFERENCE")) {
      throw keywords.error("REFERENCE", "needs VALE_REFE");
    } else if (reference.isEmpty() && earlier.isEmpty()) {
      throw keywords.error("VALE_REFE", "or VALE_CALC is needed");
    }
    double precision = tolerance(keywords, "PRECISION", PRECISION);
    double machine = tolerance(keywords, "TOLE_MACHINE", MACHINE_TOLERANCE);
    double magnitude = Math.abs(keywords.real("ORDRE_GRANDEUR", 0));
    String subject = "line " + keywords.line() + ": " + label() + " = " + Cells.text(found);
    String remark =
        earlier.map(value -> "; VALE_CALC " + remark(value, machine, magnitude)).orElse("");
    keywords.finish();
    tested(table)
        .filter(table.placeholders::contains)
        .distinct()
        .forEach(
            name ->
                file.warn(
                    keywords.line(),
                    "TEST_TABLE: "
                        + name
                        + " is, or comes from, a diagnostic that soilpoint does not compute and sets to 0"));
    if (reference.isEmpty()) {
      file.write(
          CommandFile.LOG, "--   " + subject + remark + "; not judged, as there is no VALE_REFE\n");
      return;
    }
    Value expected = reference.get();
    boolean passed = gap(expected) <= precision * scale(expected);
    file.judge(
        passed,
        (passed ? "OK   " : "NOOK ")
            + subject
            + "; VALE_REFE "
            + compared(expected, scale(expected), precision)
            + remark);
  }

  /** Returns the names of what is tested. In the format CMP_LIGNE they are the cells of CMP. */
  private Stream<String> tested(Table table) {
    return column.name().equals("VALEUR")
        ? table.find("CMP").stream().flatMap(names -> names.cells().stream()).map(Cells::text)
        : Stream.of(column.name());
  }

  private String label() {
    String name =
        keywords.has("TYPE_TEST")
            ? keywords.text("TYPE_TEST") + "(" + column.name() + ")"
            : column.name();
    return (keywords.has("LEGENDE") ? keywords.text("LEGENDE") + ": " : "")
        + (unsigned ? "|" + name + "|" : name);
  }

  private String remark(Value earlier, double tolerance, double magnitude) {
    if (Cells.number(earlier) != 0) {
      return compared(earlier, scale(earlier), tolerance);
    }
    return magnitude == 0 ? "0, skipped" : compared(earlier, magnitude, tolerance);
  }

  private String compared(Value expected, double scale, double tolerance) {
    if (expected instanceof Value.Text) {
      return Cells.text(expected);
    } else if (scale == 0) {
      return "0" + (gap(expected) == 0 ? "" : ", which needs CRITERE='ABSOLU'");
    }
    return Cells.text(expected)
        + ", "
        + (relative ? "relative " : "")
        + "gap "
        + Words.number(gap(expected) / scale, 2)
        + " (tolerance "
        + Words.number(tolerance)
        + ")";
  }

  /** Returns the expected value that is nearest, in the measure of CRITERE. */
  private Optional<Value> nearest(CommandFile file, String stem) {
    String[] keys = {stem, stem + "_I", stem + "_K"};
    if (Stream.of(keys).noneMatch(keywords::has)) {
      return Optional.empty();
    }
    String key = keywords.oneOf(keys);
    file.spend(keywords.values(key).size());
    return Cells.like(column, keywords, key).stream()
        .map(value -> signed(value, unsigned))
        .min(Comparator.comparingDouble(value -> gap(value) == 0 ? 0 : gap(value) / scale(value)));
  }

  private double gap(Value expected) {
    if (expected instanceof Value.Text) {
      return Cells.ORDER.compare(found, expected) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.abs(Cells.number(found) - Cells.number(expected));
  }

  private double scale(Value expected) {
    return relative && !(expected instanceof Value.Text) ? Math.abs(Cells.number(expected)) : 1;
  }

  private static Value signed(Value value, boolean unsigned) {
    return unsigned && Cells.number(value) < 0 ? new Value.Real(-Cells.number(value)) : value;
  }

  private static Value reduced(Keywords keywords, Table.Column column) {
    List<Value> cells = column.cells().stream().filter(cell -> cell != Value.None.NONE).toList();
    if (cells.isEmpty()) {
      throw keywords.error(
          "NOM_PARA",
          "finds no value of "
              + column.name()
              + (keywords.has("FILTRE") ? "; no row that has one passes FILTRE" : ""));
    } else if (!keywords.has("TYPE_TEST")) {
      if (cells.size() > 1) {
        throw keywords.error(
            "NOM_PARA",
            "finds "
                + cells.size()
                + " values of "
                + column.name()
                + ", expected one; narrow FILTRE or its PRECISION, or give TYPE_TEST");
      }
      return cells.get(0);
    } else if (column.type().isText()) {
      throw keywords.error("TYPE_TEST", "needs a column of numbers");
    }
    DoubleStream numbers = cells.stream().mapToDouble(Cells::number);
    return new Value.Real(
        switch (keywords.choice("TYPE_TEST", "MAX", "MIN", "SOMM", "SOMM_ABS")) {
          case "MAX" -> numbers.max().orElseThrow();
          case "MIN" -> numbers.min().orElseThrow();
          case "SOMM" -> numbers.sum();
          default -> numbers.map(Math::abs).sum();
        });
  }
}
