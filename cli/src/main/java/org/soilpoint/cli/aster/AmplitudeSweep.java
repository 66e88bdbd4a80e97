package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.soilpoint.cli.python.Value;
import org.soilpoint.result.Row;

/** A cyclic test that runs every amplitude at every pressure, and sums the runs up in a table. */
abstract class AmplitudeSweep implements Campaign.Essai {
  /**
   * One run.
   *
   * @param summary a value for each heading of the summary; NaN leaves its cell empty
   */
  record Trial(List<Row> rows, List<Double> summary) {}

  /**
   * The columns of the tables.
   *
   * @param load the heading of the amplitude in the table of a pressure
   * @param loads what stands under it, for each amplitude
   * @param summary the headings that follow PRES_CONF in the summary
   */
  record Layout(String load, List<Double> loads, List<Gauge> gauges, List<String> summary) {
    Layout(String load, double[] loads, List<Gauge> gauges, String... summary) {
      this(load, Arrays.stream(loads).boxed().toList(), gauges, List.of(summary));
    }
  }

  final Bench bench;

  AmplitudeSweep(Bench bench) {
    this.bench = bench;
  }

  abstract Layout layout();

  /** Returns what runs each amplitude, by its index, at pressure i. */
  abstract IntFunction<Trial> at(int i);

  @Override
  public final List<Table> run() {
    Layout layout = layout();
    int amplitudes = layout.loads().size();
    List<Table> tables = new ArrayList<>();
    List<Table.Column> summary = new ArrayList<>();
    for (int i = 0; i < bench.pressures.length; i++) {
      IntFunction<Trial> trials = at(i);
      List<Table.Column> columns = new ArrayList<>();
      List<List<Double>> results = new ArrayList<>();
      for (int j = 0; j < amplitudes; j++) {
        Trial trial = trials.apply(j);
        String suffix = Bench.suffix(j, amplitudes);
        columns.add(Table.Column.ofReals(layout.load() + suffix, layout.loads().get(j)));
        columns.addAll(bench.columns(trial.rows(), layout.gauges(), suffix));
        results.add(trial.summary());
      }
      tables.add(new Table(bench.title(i), columns));
      String suffix = Bench.suffix(i, bench.pressures.length);
      summary.add(Table.Column.ofReals("PRES_CONF" + suffix, bench.pressures[i]));
      for (int c = 0; c < layout.summary().size(); c++) {
        summary.add(column(layout.summary().get(c), suffix, results, c));
      }
    }
    tables.add(new Table(bench.summaryTitle(), summary));
    return tables;
  }

  private static Table.Column column(
      String heading, String suffix, List<List<Double>> results, int c) {
    boolean whole = heading.equals("NCYCL");
    List<Value> cells = new ArrayList<>();
    for (List<Double> result : results) {
      double value = result.get(c);
      cells.add(
          !Double.isFinite(value)
              ? Value.None.NONE
              : whole ? new Value.Int((long) value) : new Value.Real(value + 0.0));
    }
    return new Table.Column(heading + suffix, whole ? Table.Type.I : Table.Type.R, cells);
  }
}
