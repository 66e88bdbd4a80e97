package org.soilpoint.point.plan;

import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRESS;
import static org.soilpoint.law.Dimension.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.soilpoint.experiment.Expression;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Material;
import org.soilpoint.law.StateVariable;
import org.soilpoint.result.Column;
import org.soilpoint.tensor.Mandel;

/** The columns of the result table, and how each is computed from the specimen. */
public final class Table {
  static final String VOID_RATIO = "void_ratio";

  /** The columns that count rather than measure: step and stage come first, and flow last. */
  public static final int STEP = 0, STAGE = 1;

  private final List<Column> columns = new ArrayList<>();
  private final List<ToDoubleFunction<Specimen>> values = new ArrayList<>();

  /** An initial void ratio, given with a law that has none, adds a column for it. */
  Table(Material material, Specimen initial, OptionalDouble voidRatio, boolean cyclic) {
    counter("step");
    counter("stage");
    add("time", TIME, specimen -> specimen.time);
    for (int i = 0; i < 6; i++) {
      int c = i;
      add("eps_" + Mandel.COMPONENTS.get(c), Dimension.STRAIN, s -> Mandel.component(s.strain, c));
    }
    for (int i = 0; i < 6; i++) {
      int c = i;
      add("sig_" + Mandel.COMPONENTS.get(c), STRESS, s -> Mandel.component(s.state.stress(), c));
    }
    add("pore_pressure", STRESS, specimen -> specimen.porePressure);
    add("suction", STRESS, specimen -> specimen.state.suction());
    add("p", STRESS, specimen -> Mandel.pressure(specimen.state.stress()));
    linear("q");
    add("von_mises", STRESS, specimen -> Mandel.vonMises(specimen.state.stress()));
    linear("eps_a");
    linear("eps_v");
    linear("eps_q");
    for (StateVariable variable : material.stateVariables()) {
      boolean discrete = variable.role() == StateVariable.Role.INDICATOR;
      columns.add(new Column(variable.name(), variable.dimension(), discrete));
      values.add(specimen -> specimen.state.get(variable));
    }
    double origin = Mandel.trace(initial.strain);
    voidRatio.ifPresent(
        e -> add(VOID_RATIO, NONE, s -> e + (1 + e) * (Mandel.trace(s.strain) - origin)));
    if (cyclic) {
      add("cycle", NONE, specimen -> specimen.cycle);
      add("ru", NONE, specimen -> specimen.porePressureRatio);
      add("strain_swing", Dimension.STRAIN, specimen -> specimen.strainSwing);
    }
    counter("flow");
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** Returns how a column follows from a specimen whose derived variables are up to date. */
  public ToDoubleFunction<Specimen> value(int column) {
    return values.get(column);
  }

  /** Tells whether the {@link Recorder} fills this column, and the specimen does not. */
  public boolean isCounter(int column) {
    return column == STEP || column == STAGE || column == columns.size() - 1;
  }

  private void counter(String name) {
    columns.add(new Column(name, NONE, true));
    values.add(specimen -> 0);
  }

  private void linear(String name) {
    Expression expression = Expression.parse(name);
    add(name, expression.dimension(), new LinearForm(expression, 1)::valueAt);
  }

  private void add(String name, Dimension dimension, ToDoubleFunction<Specimen> value) {
    columns.add(new Column(name, dimension, false));
    values.add(value);
  }
}
