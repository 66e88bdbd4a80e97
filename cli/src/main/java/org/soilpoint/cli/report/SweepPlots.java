package org.soilpoint.cli.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.soilpoint.sweep.Measure.CYCLES_TO_RU;
import static org.soilpoint.sweep.Measure.CYCLES_TO_STRAIN;
import static org.soilpoint.sweep.Measure.CYCLIC_STRESS_RATIO;
import static org.soilpoint.sweep.Measure.DAMPING;
import static org.soilpoint.sweep.Measure.MOBILISED_FRICTION_ANGLE;
import static org.soilpoint.sweep.Measure.MODULUS_RATIO;
import static org.soilpoint.sweep.Measure.PEAK_STRESS;
import static org.soilpoint.sweep.Measure.STRAIN_AMPLITUDE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.soilpoint.cli.report.Chart.Style;
import org.soilpoint.law.Dimension;
import org.soilpoint.sweep.Axis;
import org.soilpoint.sweep.Measure;
import org.soilpoint.sweep.Sweep;
import org.soilpoint.sweep.Trial;
import org.soilpoint.wording.Words;

/** The plots of a sweep: the usual curves if it varies a cyclic amplitude, else the strength. */
public record SweepPlots(Sweep sweep, List<Trial> trials, Report report) {
  private static final int MOST_CURVES = 6, MOST_AXES_DRAWN = 4;

  private record Quantity(Chart.Axis axis, Dimension dimension, ToDoubleFunction<Trial> value) {
    Quantity logarithmic() {
      return new Quantity(axis.logarithmic(), dimension, value);
    }
  }

  public void draw() {
    List<Axis> axes = sweep.axes();
    int amplitude =
        IntStream.range(0, axes.size())
            .filter(i -> axes.get(i).name().endsWith("_amplitude"))
            .findFirst()
            .orElse(-1);
    if (amplitude >= 0 && (has(CYCLES_TO_RU) || has(CYCLES_TO_STRAIN))) {
      Quantity ratio = measure(CYCLIC_STRESS_RATIO, "Cyclic stress ratio");
      for (Measure cycles : List.of(CYCLES_TO_RU, CYCLES_TO_STRAIN)) {
        if (has(cycles)) {
          String name = "Cycles to liquefaction, by " + (cycles == CYCLES_TO_RU ? "ru" : "strain");
          plot("Cyclic resistance", measure(cycles, name).logarithmic(), ratio, amplitude);
        }
      }
    } else if (amplitude >= 0 && has(DAMPING)) {
      Quantity strain = measure(STRAIN_AMPLITUDE, "Strain amplitude").logarithmic();
      plot(
          "Modulus reduction",
          strain,
          measure(MODULUS_RATIO, "Secant over elastic modulus"),
          amplitude);
      Chart.Axis percent = Chart.Axis.linear(report.label("Damping ratio", Dimension.STRAIN));
      var damping = new Quantity(percent, Dimension.STRAIN, measure(DAMPING, "").value());
      plot("Damping", strain, damping, amplitude);
    } else {
      for (int i = 0; i < Math.min(axes.size(), MOST_AXES_DRAWN); i++) {
        plot("Strength", swept(i), measure(PEAK_STRESS, "Peak stress"), i);
      }
      plot("Friction", swept(0), measure(MOBILISED_FRICTION_ANGLE, "Mobilised friction angle"), 0);
    }
    report.addChosenCurve("Runs", Style.POINTS);
    IntStream.range(0, axes.size()).forEach(i -> offer(swept(i)));
    sweep.measures().forEach(measure -> offer(measure(measure, measure.key())));
  }

  /** Draws a curve along one axis for each setting of the others; or points, if they are many. */
  private void plot(String title, Quantity x, Quantity y, int along) {
    Map<String, List<Trial>> curves =
        trials.stream().collect(groupingBy(t -> others(t, along), LinkedHashMap::new, toList()));
    boolean few = curves.size() <= MOST_CURVES;
    var chart = new Chart(title, x.axis(), y.axis());
    (few ? curves : Map.of("Runs", trials))
        .forEach(
            (name, runs) -> {
              var sorted =
                  runs.stream().sorted(Comparator.comparing(t -> t.values().get(along))).toList();
              chart.add(
                  name, few ? Style.MARKED : Style.POINTS, column(x, sorted), column(y, sorted));
            });
    report.add(chart);
  }

  private String others(Trial trial, int along) {
    var name = new StringJoiner(", ").setEmptyValue("Runs");
    for (int i = 0; i < sweep.axes().size(); i++) {
      Axis axis = sweep.axes().get(i);
      String key = axis.name().substring(axis.name().lastIndexOf('.') + 1);
      if (i != along) {
        name.add((key + " " + Words.number(trial.values().get(i)) + " " + axis.unit()).strip());
      }
    }
    return name.toString();
  }

  private Quantity swept(int i) {
    Axis axis = sweep.axes().get(i);
    String unit = axis.unit().isEmpty() ? ", in the unit of the case" : " (" + axis.unit() + ")";
    var quantity =
        new Quantity(Chart.Axis.linear(axis.name() + unit), Dimension.NONE, t -> t.values().get(i));
    return axis.spacing() == Axis.Spacing.LOG && axis.values().get(0) > 0
        ? quantity.logarithmic()
        : quantity;
  }

  private Quantity measure(Measure measure, String name) {
    return new Quantity(
        Chart.Axis.linear(report.label(name, measure.dimension())),
        measure.dimension(),
        trial -> trial.measures().getOrDefault(measure, Double.NaN));
  }

  private boolean has(Measure measure) {
    return trials.stream().anyMatch(trial -> trial.measures().containsKey(measure));
  }

  private void offer(Quantity quantity) {
    report.offer(quantity.axis().label(), List.of(column(quantity, trials)));
  }

  private int column(Quantity quantity, List<Trial> runs) {
    return report.column(runs.stream().mapToDouble(quantity.value()), quantity.dimension());
  }
}
