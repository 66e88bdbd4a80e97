package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.result.Row;
import org.soilpoint.wording.Words;

/**
 * What the tests of CALC_ESSAI_GEOMECA share: the confined samples, their runs and their tables.
 */
final class Bench {
  private static final double LARGEST_ELASTIC_STRAIN = 1e-7;

  /** A secant modulus may pass the small-strain one by this fraction, which is solver noise. */
  private static final double MODULUS_NOISE = 1e-6;

  final Keywords keywords;

  /** The initial axial stresses, compression positive. */
  final double[] pressures;

  private final CommandFile file;
  private final Behaviour behaviour;
  private final String name;
  private final double k0;
  private final Map<String, ToDoubleFunction<Row>> extraColumns = new LinkedHashMap<>();

  Bench(CommandFile file, Behaviour behaviour, String name, Keywords keywords, boolean takesK0) {
    this.file = file;
    this.behaviour = behaviour;
    this.name = name;
    this.keywords = keywords;
    pressures = reals("PRES_CONF", p -> p > 0, "> 0 (compression is positive)");
    k0 = takesK0 ? real("KZERO", 1, k -> k > 0, "> 0") : 1;
    for (String column : keywords.has("NOM_CMP") ? keywords.texts("NOM_CMP") : List.<String>of()) {
      extraColumns.put(
          column,
          behaviour
              .column(column)
              .orElseThrow(
                  () ->
                      keywords.error(
                          "NOM_CMP",
                          "= '"
                              + column
                              + "' is not a column of SIMU_POINT_MAT for this law, as EPXX or SIZZ are")));
    }
  }

  /** Reads a required list of one value or more. */
  double[] reals(String key, DoublePredicate valid, String expected) {
    double[] values = keywords.reals(key);
    if (values.length == 0) {
      throw keywords.error(key, "is empty, expected a value or more");
    }
    for (double value : values) {
      check(key, value, valid.test(value), expected);
    }
    return values;
  }

  double real(String key, double otherwise, DoublePredicate valid, String expected) {
    double value = keywords.real(key, otherwise);
    check(key, value, valid.test(value), expected);
    return value;
  }

  void check(String key, double value, boolean valid, String expected) {
    if (!valid) {
      throw keywords.error(key, "= " + Words.number(value) + ", expected " + expected);
    }
  }

  /** Refuses a list that is not as long as the one it is paired with. */
  void pair(String key, int count, String other, int expected) {
    if (count != expected) {
      throw keywords.error(
          key, "has " + count + " values, expected " + expected + ": one for each " + other);
    }
  }

  /** Reads the strain at which the small-strain modulus is measured. */
  double elasticStrain(String key) {
    return real(
        key, LARGEST_ELASTIC_STRAIN, e -> e > 0 && e <= LARGEST_ELASTIC_STRAIN, "> 0 and <= 1e-7");
  }

  Fluid incompressibleWater() {
    return Fluid.incompressible().withBiotCoefficient(biotCoefficient());
  }

  /** Reads the water, whose stiffness 1/UN_SUR_K is b² times the Biot modulus. */
  Fluid compressibleWater() {
    double b = biotCoefficient();
    double compliance = keywords.real("UN_SUR_K");
    double modulus = 1 / (compliance * b * b);
    check("UN_SUR_K", compliance, modulus > 0 && Double.isFinite(modulus), "> 0");
    return Fluid.ofBiotModulus(modulus).withBiotCoefficient(b);
  }

  private double biotCoefficient() {
    return real("BIOT_COEF", 1, b -> b > 0 && b <= 1, "> 0 and <= 1");
  }

  Stage path(double[] times, Condition... conditions) {
    return file.simulator().path(List.of(conditions), times);
  }

  /** Returns a fresh sample at pressure i, taken through a stage. */
  Case sample(int i, Stage stage) {
    return Case.of(behaviour.material(), Initial.atRest(pressures[i], k0)).then(stage);
  }

  /** Names the run at pressure i, in titles and warnings. */
  String title(int i) {
    return name + ", PRES_CONF = " + Words.number(pressures[i]);
  }

  String title(int i, String key, double load) {
    return title(i) + ", " + key + " = " + Words.number(load);
  }

  /** Runs a sample, and warns if it stops early. */
  Simulation run(String title, Case test) {
    return warnIfStopped(title, file.simulator().run(test.withTitle(title)));
  }

  /** The same, up to the first row that passes a test. */
  Simulation runUntil(String title, Case test, Predicate<Row> isLast) {
    return warnIfStopped(title, file.simulator().runUntil(test.withTitle(title), isLast));
  }

  private Simulation warnIfStopped(String title, Simulation run) {
    run.outcome()
        .stop()
        .ifPresent(
            stop ->
                warn(
                    title,
                    "the run ends at INST = " + Words.number(stop.time()) + ": " + stop.message()));
    return run;
  }

  void warn(String title, String message) {
    file.warn(keywords.line(), title + ": " + message);
  }

  /** Warns of a drained secant modulus above the small-strain one. */
  void checkModulusRatio(String title, double ratio) {
    if (ratio > 1 + MODULUS_NOISE) {
      warn(title, "the secant modulus is " + Words.number(ratio) + " times the small-strain one");
    }
  }

  /** Returns the columns of one run, then those of NOM_CMP. */
  List<Table.Column> columns(List<Row> rows, List<Gauge> gauges, String suffix) {
    Map<String, ToDoubleFunction<Row>> readers = new LinkedHashMap<>();
    gauges.forEach(gauge -> readers.put(gauge.heading(), gauge.reader(rows.get(0))));
    extraColumns.forEach(readers::putIfAbsent);
    List<Table.Column> columns = new ArrayList<>();
    readers.forEach(
        (heading, reader) ->
            columns.add(
                Table.Column.ofReals(
                    heading + suffix, rows.stream().mapToDouble(reader).toArray())));
    return columns;
  }

  /** Returns the suffix of an index from 0: it counts from 1, and is as wide as the count. */
  static String suffix(int index, int count) {
    String number = Integer.toString(index + 1);
    return "_" + "0".repeat(Integer.toString(count).length() - number.length()) + number;
  }

  String summaryTitle() {
    return name + ", summary";
  }
}
