package org.soilpoint.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.RowReader;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.result.Row;

/** Draws any law's surfaces in the p–q plane, by searching its functions along q. */
final class Surfaces {
  private static final int POINTS = 150, BISECTIONS = 40;

  /** A closed surface is drawn whole if it ends within this many times the path's largest p. */
  private static final double REACH = 6;

  private final Plan plan;
  private final List<Row> rows;
  private final Report report;
  private final double largestP, largestQ;
  private final List<double[]> drawn = new ArrayList<>();
  private double width;

  Surfaces(Plan plan, List<Row> rows, Report report) {
    this.plan = plan;
    this.rows = rows;
    this.report = report;
    largestP = rows.stream().mapToDouble(row -> row.get("p")).max().orElseThrow();
    largestQ = rows.stream().mapToDouble(row -> Math.abs(row.get("q"))).max().orElseThrow();
    width = 1.15 * largestP;
  }

  void addTo(Chart chart) {
    if (!(largestP > 0)) {
      return;
    }
    Model first = plan.test().material().model();
    Row lastRow = rows.get(rows.size() - 1);
    Model last = plan.stages().get((int) lastRow.get("stage") - 1).material().model();
    State start = state(rows.get(0)), end = state(lastRow);
    double startTip = tip(first, start), endTip = tip(last, end);
    width = Math.max(startTip, endTip);
    add(chart, "Failure", last::failureFunction, end, width);
    add(chart, "Yield, at the end", last::yieldFunction, end, endTip);
    add(chart, "Yield, at the start", first::yieldFunction, start, startTip);
  }

  /** Returns where the surface closes on the p axis, or else the width of the plot. */
  private double tip(Model model, State state) {
    double inside = -(state.stress()[0] + state.stress()[1] + state.stress()[2]) / 3;
    double outside = REACH * largestP;
    if (!holds(model::yieldFunction, state, inside, 0)
        || holds(model::yieldFunction, state, outside, 0)) {
      return width;
    }
    return lastInside(p -> holds(model::yieldFunction, state, p, 0), inside, outside);
  }

  private void add(Chart chart, String name, ToDoubleFunction<State> f, State state, double end) {
    double[] p = new double[2 * POINTS + 3], q = new double[p.length];
    Arrays.fill(q, Double.NaN);
    for (int side = 0; side < 2; side++) {
      int sign = 1 - 2 * side;
      boolean visited = rows.stream().anyMatch(row -> sign * row.get("q") > 0.01 * largestQ);
      for (int i = 0; i <= POINTS && visited; i++) {
        int at = side * (POINTS + 2) + i;
        p[at] = end * (1 - Math.cos(Math.PI * i / POINTS)) / 2; // closer at the ends of an ellipse
        q[at] = edge(f, state, p[at], sign);
      }
    }
    boolean visible = Arrays.stream(q).anyMatch(Double::isFinite);
    if (visible && drawn.stream().noneMatch(other -> coincide(q, other))) {
      drawn.add(q);
      chart.add(
          name,
          Chart.Style.GUIDE,
          report.column(Arrays.stream(p), Dimension.STRESS),
          report.column(Arrays.stream(q), Dimension.STRESS));
    }
  }

  /** Returns the largest q of a sign that the function allows; NaN if none, or off the plot. */
  private double edge(ToDoubleFunction<State> f, State state, double p, int sign) {
    double outside = sign * Math.max(1.4 * largestQ, 0.75 * width), inside = 0;
    double[] stress = state.stress();
    if (!holds(f, state, p, 0)) { // A thin cone may be tilted away from the axis.
      inside = p * -3 * (stress[0] - stress[2]) / (stress[0] + stress[1] + stress[2]);
    }
    if (!holds(f, state, p, inside) || holds(f, state, p, outside)) {
      return Double.NaN;
    }
    return lastInside(q -> holds(f, state, p, q), inside, outside);
  }

  private static double lastInside(DoublePredicate isInside, double inside, double outside) {
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      boolean holds = isInside.test(middle);
      inside = holds ? middle : inside;
      outside = holds ? outside : middle;
    }
    return inside;
  }

  private boolean coincide(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > 0.005 * width) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(ToDoubleFunction<State> f, State state, double p, double q) {
    State trial = state.copy();
    Arrays.fill(trial.stress(), 0);
    trial.stress()[0] = trial.stress()[1] = q / 3 - p;
    trial.stress()[2] = -2 * q / 3 - p;
    return f.applyAsDouble(trial) <= 1e-9;
  }

  private State state(Row row) {
    Specimen specimen = plan.initialSpecimen();
    new RowReader(plan).read(row, specimen);
    return specimen.state;
  }
}
