package org.soilpoint.point.plan;

import java.util.List;
import java.util.function.Consumer;
import org.soilpoint.result.Column;
import org.soilpoint.result.Row;

/**
 * Numbers the rows of a run and streams them. It is itself the row: values are computed on demand.
 */
public final class Recorder implements Row {
  private final Table table;
  private final List<Column> columns;
  private final Consumer<? super Row> sink;
  private Specimen specimen;
  private long step;
  private int stage;
  private boolean flow;

  /** Starts a table, and sends its first row. */
  public Recorder(Plan plan, Consumer<? super Row> sink) {
    this.table = plan.table();
    this.columns = table.columns();
    this.sink = sink;
    this.specimen = plan.initialSpecimen();
    sink.accept(this);
  }

  /** Sends the next row, unless a variable that the law derives for it is not finite. */
  public boolean record(StagePlan from, Specimen reached, boolean flowing) {
    from.material().model().derive(reached.state);
    if (!reached.state.isFinite()) {
      return false;
    }
    specimen = reached;
    stage = from.number();
    flow = flowing;
    step++;
    sink.accept(this);
    return true;
  }

  /** Returns the last row as it would be for another specimen, such as a part of the sample. */
  public Row rowFor(StagePlan from, Specimen part) {
    from.material().model().derive(part.state);
    Specimen whole = specimen;
    specimen = part;
    Row row = copy();
    specimen = whole;
    return row;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public double get(int column) {
    if (!table.isCounter(column)) {
      return table.value(column).applyAsDouble(specimen);
    }
    return column == Table.STEP ? (double) step : column == Table.STAGE ? stage : flow ? 1 : 0;
  }
}
