package org.soilpoint.cli.report;

import static java.util.Objects.requireNonNull;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.Dimension.STRESS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.soilpoint.cli.report.Chart.Axis;
import org.soilpoint.cli.report.Chart.Style;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Stage;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.Shearing;
import org.soilpoint.result.Column;
import org.soilpoint.result.Row;
import org.soilpoint.tensor.Mandel;

/** Chooses the plots of a run as a soil laboratory would, from its stages and from what varied. */
public final class RunPlots {
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("q", "Deviator q"),
          Map.entry("p", "Mean effective stress p′"),
          Map.entry("von_mises", "Von Mises stress"),
          Map.entry("sig_xz", "Shear stress τ"),
          Map.entry("shear_stress", "Shear stress τ"),
          Map.entry("shear_strain", "Shear strain γ"),
          Map.entry("vertical_stress", "Vertical effective stress"),
          Map.entry("eps_a", "Axial strain"),
          Map.entry("eps_v", "Volume strain, compression"),
          Map.entry("pore_pressure", "Excess pore pressure"),
          Map.entry("suction", "Suction"),
          Map.entry("void_ratio", "Void ratio"),
          Map.entry("cycle", "Cycles"),
          Map.entry("ru", "Pore-pressure ratio ru"));

  /** A quantity, with its column in each solver's table. */
  private record Quantity(
      String name,
      ToDoubleFunction<Row> value,
      Axis axis,
      List<Integer> columns,
      DoubleSummaryStatistics range) {
    double variation() {
      return range.getMax() - range.getMin();
    }
  }

  private final Case test;
  private final Report report;
  private final List<String> solvers = new ArrayList<>();
  private final List<List<Row>> tables = new ArrayList<>();
  private final Map<String, Quantity> quantities = new HashMap<>();

  public RunPlots(Case test, Report report) {
    this.test = test;
    this.report = report;
  }

  /** Adds the plots, with a curve for each solver, in the map's order. */
  public void draw(Map<String, ThinnedRows> runs) {

    runs.forEach(
        (solver, rows) -> {
          report.addChosenCurve(solver, style(solvers.size()));
          solvers.add(solver);
          tables.add(rows.rows());
          if (solvers.size() == 1 && rows.rows().size() < rows.seen()) {
            report.note(
                "The plots hold %s of the %s rows, with the peaks and reversals."
                    .formatted(rows.rows().size(), rows.seen()));
          }
        });

    defineQuantities();
    drawShear();
    drawCompression();
  }

  /** Returns what an axis calls a column. */
  static String name(String column) {
    return NAMES.getOrDefault(column, column);
  }

  private void drawShear() {
    Shearing shearing = shearing();
    String strain =
        shearing == Shearing.AXIAL ? "eps_a" : shearing == Shearing.SIMPLE ? "gamma" : "distortion";
    String stress =
        shearing == Shearing.AXIAL ? "q" : shearing == Shearing.SIMPLE ? "sig_xz" : "von_mises";
    if (!varies(stress, "p")) {
      return;
    }
    int preparing = (int) test.stages().stream().takeWhile(Shearing::isCompression).count();
    boolean confined = preparing == test.stages().size();
    String volume = inShear("eps_v", preparing);
    strain = inShear(strain, preparing);
    boolean cyclic = quantities.containsKey("cycle");
    if (!confined) {
      plot(cyclic ? "Loops" : "Stress and strain", strain, stress);
    }
    Chart path =
        plot(
            "Stress path",
            shearing == Shearing.SIMPLE && varies("vertical", "p") ? "vertical" : "p",
            stress);
    if (shearing == Shearing.AXIAL) {
      new Surfaces(new Plan(test), tables.get(0), report).addTo(path);
    }
    if (varies("pore_pressure", "p")) {
      plot("Pore pressure", cyclic ? "cycle" : strain, cyclic ? "ru" : "pore_pressure");
    }
    if (!confined && compacts(volume)) {
      plot("Volume change", cyclic ? "cycle" : strain, volume);
    }
    if (cyclic) {
      plot("Strain history", "cycle", strain);
    }
  }

  private void drawCompression() {
    boolean oedometer = test.stages().stream().anyMatch(s -> s.name().equals("oedometer"));
    boolean compression = test.stages().stream().anyMatch(Shearing::isCompression);
    boolean voids = quantities.containsKey("void_ratio");
    boolean sheared = varies("von_mises", "p");
    if (compacts("eps_v") && varies("p", "p") && (compression || voids || !sheared)) {
      String stress = oedometer ? "vertical" : "p";
      Axis axis = get(stress).axis();
      DoubleSummaryStatistics range = get(stress).range();
      boolean log = range.getMin() > 0 && range.getMax() > 2 * range.getMin();
      plot("Compression", stress, log ? axis.logarithmic() : axis, voids ? "void_ratio" : "eps_v");
    }
    if (varies("suction", "p")) {
      plot("Wetting and drying", "suction", "eps_v");
      plot("Suction path", "p", "suction");
    }
  }

  private void defineQuantities() {
    Row first = tables.get(0).get(0);
    for (Column column : first.columns()) {
      int index = first.indexOf(column.name());
      String name = name(column.name());
      Quantity quantity = define(column.name(), name, column.dimension(), row -> row.get(index));
      report.offer(report.label(column.name(), column.dimension()), quantity.columns());
    }
    define("gamma", name("shear_strain"), STRAIN, row -> 2 * row.get("eps_xz"));
    define("vertical", name("vertical_stress"), STRESS, row -> -row.get("sig_zz"));
    int strain = first.indexOf("eps_xx");
    define(
        "distortion",
        "Deviatoric strain",
        STRAIN,
        row -> {
          double[] components = new double[6];
          Arrays.setAll(components, c -> row.get(strain + c));
          return Shearing.GENERAL.strain(Mandel.of(components));
        });
  }

  private Quantity define(
      String key, String name, Dimension dimension, ToDoubleFunction<Row> value) {
    List<Integer> columns =
        tables.stream()
            .map(rows -> report.column(rows.stream().mapToDouble(value), dimension))
            .toList();
    Axis axis = Axis.linear(report.label(name, dimension));
    var range =
        tables.get(0).stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    var quantity =
        new Quantity(name, value, key.startsWith("eps_v") ? axis.reversed() : axis, columns, range);
    quantities.put(key, quantity);
    return quantity;
  }

  /** Returns the key of a strain counted, as a laboratory does, from the end of consolidation. */
  private String inShear(String key, int preparingStages) {
    List<Row> before =
        tables.get(0).stream().filter(row -> row.get("stage") <= preparingStages).toList();
    if (preparingStages == 0 || before.size() == tables.get(0).size()) {
      return key;
    }
    Row start = before.get(before.size() - 1);
    ToDoubleFunction<Row> whole = get(key).value();
    double origin = whole.applyAsDouble(start), first = start.get("step");
    define(
        key + " in shear",
        get(key).name() + ", from the start of shear",
        STRAIN,
        row -> row.get("step") < first ? Double.NaN : whole.applyAsDouble(row) - origin);
    return key + " in shear";
  }

  /** The last stage with shear decides, since those before it usually prepare the sample. */
  private Shearing shearing() {
    Shearing chosen = Shearing.AXIAL;
    for (Stage stage : test.stages()) {
      chosen = Shearing.of(stage) == Shearing.AXIAL ? chosen : Shearing.of(stage);
    }
    return chosen;
  }

  /** Stiff water leaves a change of volume that nobody would plot. */
  private boolean compacts(String volume) {
    return get(volume).variation() > 1e-3 * get("distortion").variation() + 1e-12;
  }

  private boolean varies(String key, String against) {
    return get(key).variation() > 1e-6 * Math.abs(get(against).range().getMax());
  }

  private Chart plot(String title, String x, String y) {
    return plot(title, x, get(x).axis(), y);
  }

  private Chart plot(String title, String x, Axis xAxis, String y) {
    var chart = new Chart(title, xAxis, get(y).axis());
    for (int i = 0; i < solvers.size(); i++) {
      chart.add(
          solvers.size() == 1 ? "Test" : solvers.get(i),
          style(i),
          get(x).columns().get(i),
          get(y).columns().get(i));
    }
    report.add(chart);
    return chart;
  }

  private static Style style(int solver) {
    return solver == 0 ? Style.LINE : Style.OVERLAY;
  }

  private Quantity get(String key) {
    return requireNonNull(quantities.get(key), key);
  }
}
