package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.wording.Words;

/** A function that is given by points: DEFI_FONCTION and RECU_FONCTION. */
final class Polyline implements Curve {
  private enum Extension {
    EXCLU,
    CONSTANT,
    LINEAIRE
  }

  /** How far an excluded end reaches, over the length of its segment. */
  private static final double REACH = 1.5e-8;

  private final String variable;
  private final String result;
  private final int line;
  private final double[] x;
  private final double[] y;
  private final boolean logX;
  private final boolean logY;
  private final Extension left;
  private final Extension right;

  /** A loop that comes from a table can be listed, but not evaluated. */
  private final boolean increasing;

  private Polyline(String variable, double[] x, double[] y, Keywords keywords) {
    this.variable = variable;
    this.line = keywords.line();
    this.x = x;
    this.y = y;
    increasing = Instants.firstFall(x) < 0;
    List<String> scales = keywords.has("INTERPOL") ? keywords.texts("INTERPOL") : List.of("LIN");
    if (scales.isEmpty() || scales.size() > 2 || !List.of("LIN", "LOG").containsAll(scales)) {
      throw keywords.error("INTERPOL", "must be 'LIN', 'LOG' or a pair of them");
    }
    logX = scales.get(0).equals("LOG");
    logY = scales.get(scales.size() - 1).equals("LOG");
    if ((logX && Arrays.stream(x).anyMatch(v -> v <= 0))
        || (logY && Arrays.stream(y).anyMatch(v -> v <= 0))) {
      throw keywords.error("INTERPOL", "= 'LOG' needs positive values on that axis");
    }
    left = extension(keywords, "PROL_GAUCHE", x.length);
    right = extension(keywords, "PROL_DROITE", x.length);
    result = keywords.has("NOM_RESU") ? keywords.text("NOM_RESU") : "TOUTRESU";
    keywords.ignore("TITRE");
  }

  /** DEFI_FONCTION. */
  static Polyline define(CommandFile file, Keywords keywords) {
    keywords.refuse("VALE_C", "functions are real");
    keywords.refuse("NOEUD_PARA", "it needs a mesh");
    String form = keywords.oneOf("VALE", "ABSCISSE", "VALE_PARA");
    double[] x;
    double[] y;
    if (form.equals("VALE")) {
      double[] pairs = numbers(file, keywords, form);
      if (pairs.length % 2 != 0) {
        throw keywords.error(form, "has " + pairs.length + " values, expected pairs of x and y");
      }
      x = IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i]).toArray();
      y = IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1]).toArray();
    } else {
      String other = form.equals("ABSCISSE") ? "ORDONNEE" : "VALE_FONC";
      x = numbers(file, keywords, form);
      y = numbers(file, keywords, other);
      if (x.length != y.length) {
        throw keywords.error(
            other, "has " + y.length + " values, but " + form + " has " + x.length);
      }
    }
    if (x.length == 0) {
      throw keywords.error(form, "is empty");
    }
    if (keywords.choice("VERIF", "CROISSANT", "NON").equals("NON")) {
      int[] order =
          IntStream.range(0, x.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> x[i]))
              .mapToInt(i -> i)
              .toArray();
      return new Polyline(keywords.text("NOM_PARA"), pick(x, order), pick(y, order), keywords);
    }
    Instants.requireIncreasing(x, keywords, form);
    return new Polyline(keywords.text("NOM_PARA"), x, y, keywords);
  }

  /** RECU_FONCTION. */
  static Polyline recover(CommandFile file, Keywords keywords) {
    for (String key :
        List.of(
            "RESULTAT",
            "RESU_GENE",
            "CHAM_GD",
            "BASE_ELAS_FLUI",
            "INTE_SPEC",
            "NAPPE",
            "NOM_PARA_TABL")) {
      keywords.refuse(key, "a function can only be taken from two columns of a TABLE");
    }
    Table table = Filter.PLAIN.all(file, keywords);
    Table.Column xs = numeric(table, keywords, "PARA_X");
    Table.Column ys = numeric(table, keywords, "PARA_Y");
    file.spend(2L * table.rows());
    int[] rows =
        IntStream.range(0, table.rows()).filter(row -> xs.has(row) && ys.has(row)).toArray();
    if (rows.length == 0) {
      throw keywords.error("TABLE", "has no row with both " + xs.name() + " and " + ys.name());
    }
    double[] x = Arrays.stream(rows).mapToDouble(row -> Cells.number(xs.cell(row))).toArray();
    double[] y = Arrays.stream(rows).mapToDouble(row -> Cells.number(ys.cell(row))).toArray();
    String variable = keywords.has("NOM_PARA") ? keywords.text("NOM_PARA") : xs.name();
    int[] backwards = IntStream.range(0, x.length).map(i -> x.length - 1 - i).toArray();
    return Instants.firstFall(pick(x, backwards)) < 0
        ? new Polyline(variable, pick(x, backwards), pick(y, backwards), keywords)
        : new Polyline(variable, x, y, keywords);
  }

  @Override
  public String variable() {
    return variable;
  }

  @Override
  public String describe() {
    return "a function";
  }

  @Override
  public double[] corners() {
    return IntStream.range(0, x.length).filter(this::bends).mapToDouble(i -> x[i]).toArray();
  }

  @Override
  public double at(double point) {
    if (!increasing) {
      throw fault(point, "its abscissae repeat or turn back");
    }
    int found = Arrays.binarySearch(x, point + 0.0);
    if (found >= 0) {
      return y[found];
    }
    int next = -found - 1;
    int last = x.length - 1;
    double value =
        next == 0
            ? beyond(point, 0, Math.min(1, last), left)
            : next > last
                ? beyond(point, last, Math.max(0, last - 1), right)
                : between(point, next - 1, next, logX, logY);
    if (!Double.isFinite(value)) {
      throw fault(point, "it overflows");
    }
    return value;
  }

  /** Returns its points, as two columns. */
  List<Table.Column> columns(String xName, String yName) {
    return List.of(Table.Column.ofReals(xName, x), Table.Column.ofReals(yName, y));
  }

  /** Returns the name of its values. */
  String result() {
    return result;
  }

  int points() {
    return x.length;
  }

  private boolean bends(int i) {
    double before = i > 0 ? slope(i - 1) : left == Extension.CONSTANT ? 0 : Double.NaN;
    double after = i < x.length - 1 ? slope(i) : right == Extension.CONSTANT ? 0 : Double.NaN;
    return Math.abs(after - before) > REACH * (Math.abs(after) + Math.abs(before));
  }

  private double slope(int i) {
    return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  }

  private double beyond(double point, int end, int inner, Extension extension) {
    if (extension == Extension.EXCLU
        && !(Math.abs(point - x[end]) <= REACH * Math.abs(x[inner] - x[end]))) {
      throw fault(
          point,
          "it goes from "
              + Words.number(x[0])
              + " to "
              + Words.number(x[x.length - 1])
              + "; add a point, or set "
              + (point < x[0] ? "PROL_GAUCHE" : "PROL_DROITE")
              + " to 'CONSTANT' or 'LINEAIRE'");
    }
    return extension == Extension.LINEAIRE ? between(point, end, inner, false, false) : y[end];
  }

  private double between(double point, int i, int j, boolean inLogX, boolean inLogY) {
    double part =
        inLogX ? Math.log(point / x[i]) / Math.log(x[j] / x[i]) : (point - x[i]) / (x[j] - x[i]);
    return inLogY ? y[i] * Math.pow(y[j] / y[i], part) : y[i] + part * (y[j] - y[i]);
  }

  private ScriptError fault(double point, String reason) {
    return new ScriptError(
        0,
        "the function of line "
            + line
            + " has no value at "
            + variable
            + " = "
            + Words.number(point)
            + ": "
            + reason);
  }

  private static Extension extension(Keywords keywords, String key, int points) {
    Extension extension = Extension.valueOf(keywords.choice(key, "EXCLU", "CONSTANT", "LINEAIRE"));
    if (extension == Extension.LINEAIRE && points < 2) {
      throw keywords.error(key, "= 'LINEAIRE' needs two points");
    }
    return extension;
  }

  private static double[] numbers(CommandFile file, Keywords keywords, String key) {
    if (key.startsWith("VALE_")) {
      return Instants.read(file, keywords, key);
    }
    file.spend(keywords.values(key).size());
    return Arrays.stream(keywords.reals(key)).map(value -> value + 0.0).toArray();
  }

  private static Table.Column numeric(Table table, Keywords keywords, String key) {
    Table.Column column = table.column(keywords.text(key), keywords, key);
    if (column.type().isText()) {
      throw keywords.error(key, "names a column of strings");
    }
    return column;
  }

  private static double[] pick(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
  }
}
