package org.soilpoint.cli.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.soilpoint.calibration.Comparison;
import org.soilpoint.calibration.Fit;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.law.Dimension;

/** The law over the data. Tests of one kind share their plots, each test in its own colour. */
public final class FitPlots {
  private static final int FEW_ROWS = 100;
  private static final double POINT_GAP = 0.025, LINE_GAP = 0.002;

  private final Fit fit;
  private final Report report;
  private final Map<String, Chart> charts = new LinkedHashMap<>();

  public FitPlots(Fit fit, Report report) {
    this.fit = fit;
    this.report = report;
  }

  public void draw() {
    report.note(
        "Circles are measured, and thinned where they are dense. Lines are the law, dashed where it predicts a test that was not fitted.");
    fit.comparisons().forEach(this::draw);
    charts.values().forEach(report::add);
  }

  private void draw(Comparison test) {
    Measurement measurement = test.measurement();
    boolean undrained = measurement.drainage() == Drainage.UNDRAINED;
    String kind = (undrained ? "undrained " : "") + measurement.kind().toString().replace('-', ' ');
    String title = kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1) + ": ";
    for (Comparison.Curve curve : test.curves()) {
      if (measurement.kind() == Measurement.Kind.PATH) {
        add(title + measurement.name(), "stress", curve.name(), test, test.driver(), curve);
      } else {
        add(title + curve.name(), curve.name(), measurement.name(), test, test.driver(), curve);
      }
    }
    if (undrained
        && measurement.kind() == Measurement.Kind.TRIAXIAL
        && test.curves().size() == 2
        && !measurement.holdsMeanStress()) {
      Comparison.Curve q = test.curves().get(0), u = test.curves().get(1);
      double cell = -measurement.initial().stress()[0];
      var p =
          new Comparison.Curve(
              "p",
              Dimension.STRESS,
              mean(cell, q.measured(), u.measured()),
              mean(cell, q.model(), u.model()),
              0);
      add(title + "stress path", "q", measurement.name(), test, p, q);
    }
  }

  private void add(
      String title,
      String quantity,
      String name,
      Comparison test,
      Comparison.Curve x,
      Comparison.Curve y) {
    Chart.Axis across = axis(x.name(), x.dimension()), up = axis(quantity, y.dimension());
    boolean compression = x.equals(test.driver()) && x.dimension() == Dimension.STRESS;
    Chart chart =
        charts.computeIfAbsent(
            title,
            any ->
                new Chart(
                    title,
                    compression ? across.logarithmic() : across,
                    y.dimension() == Dimension.STRAIN ? up.reversed() : up));
    int[] points = apart(x.measured(), y.measured(), POINT_GAP),
        line = apart(x.model(), y.model(), LINE_GAP);
    chart.add(
        name,
        Chart.Style.MEASURED,
        column(x.measured(), points, x),
        column(y.measured(), points, y));
    chart.add(
        name,
        test.measurement().isForValidation() ? Chart.Style.OVERLAY : Chart.Style.LINE,
        column(x.model(), line, x),
        column(y.model(), line, y));
  }

  private Chart.Axis axis(String name, Dimension dimension) {
    return Chart.Axis.linear(report.label(RunPlots.name(name), dimension));
  }

  private int column(List<Double> values, int[] rows, Comparison.Curve curve) {
    return report.column(Arrays.stream(rows).mapToDouble(values::get), curve.dimension());
  }

  /** Returns rows that are a share of the plot apart; dense points would look like a line. */
  private static int[] apart(List<Double> x, List<Double> y, double gap) {
    double width = range(x), height = range(y);
    IntStream.Builder rows = IntStream.builder().add(0);
    for (int last = 0, i = 1; i < x.size(); i++) {
      double distance =
          Math.hypot((x.get(i) - x.get(last)) / width, (y.get(i) - y.get(last)) / height);
      if (x.size() <= FEW_ROWS || i == x.size() - 1 || !(distance < gap)) {
        rows.add(i);
        last = i;
      }
    }
    return rows.build().toArray();
  }

  private static double range(List<Double> values) {
    var all =
        values.stream()
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .summaryStatistics();
    return Math.max(all.getMax() - all.getMin(), Double.MIN_NORMAL);
  }

  private static List<Double> mean(double cell, List<Double> q, List<Double> u) {
    return IntStream.range(0, q.size()).mapToObj(i -> cell + q.get(i) / 3 - u.get(i)).toList();
  }
}
