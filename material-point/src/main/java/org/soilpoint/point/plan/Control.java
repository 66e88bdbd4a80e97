package org.soilpoint.point.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.algebra.LeastNormSolver;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** The seven linear conditions of a stage: six on the skeleton, then one on the water. */
public final class Control {
  public static final int ROWS = 7;
  public static final int WATER = 6;

  private static final int MOST_LISTED = 4;
  private static final List<Condition> HELD_TOTAL_STRESS =
      Mandel.COMPONENTS.stream().map(component -> Condition.held("total_" + component)).toList();
  private static final Condition DRAINED = Condition.to("pore_pressure", 0);

  private final List<LinearForm> rows = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final int cycles;
  private final double storage;
  private @Nullable Condition porePressure;
  private @Nullable Condition suction;

  /**
   * Completes and checks a stage's conditions.
   *
   * @param b the Biot coefficient
   * @param storage N, in 1/Pa
   * @throws InputException if they repeat, contradict each other or do not come to six
   */
  public Control(Stage stage, double b, double storage) {
    cycles = stage.isCyclic() ? stage.legs() / 4 : 0;
    boolean drained = stage.drainage() == Drainage.DRAINED;
    for (Condition condition : stage.conditions()) {
      var row = new LinearForm(condition.expression(), b);
      if (condition.expression().isSuction()) {
        suction = once(suction, condition);
      } else if (drained && !row.holdsStress() && Mandel.norm(row.strain) == 0) {
        porePressure = once(porePressure, condition);
      } else {
        rows.add(row);
        conditions.add(condition);
      }
    }
    int given = rows.size();
    for (int i = 0; i < 6; i++) {
      if (!mentions(i)) {
        rows.add(new LinearForm(HELD_TOTAL_STRESS.get(i).expression(), b));
        conditions.add(HELD_TOTAL_STRESS.get(i));
      }
    }
    Condition water = porePressure == null ? DRAINED : porePressure;
    this.storage = stage.hasIncompressibleWater() ? 0 : storage;
    rows.add(drained ? new LinearForm(water.expression(), b) : new LinearForm(b, this.storage));
    Independence.check(rows, given);
  }

  /** Returns row i of C₁ σ′ + C₂ ε + c p = g. */
  public LinearForm row(int i) {
    return rows.get(i);
  }

  /** Tells whether any row holds a stress, so that the strain has to be solved for. */
  public boolean holdsStress() {
    return rows.stream().anyMatch(LinearForm::holdsStress);
  }

  /** Returns the strain of an elastic soil when the first row changes, and the others do not. */
  public double[] elasticStrain(double[] stiffness) {
    var solver = new LeastNormSolver(ROWS);
    solver.factor(ROWS, Independence.jacobian(rows, ROWS, stiffness));
    double[] x = new double[ROWS];
    x[0] = 1;
    solver.solve(x, x);
    return Arrays.copyOf(x, 6);
  }

  /** Returns the storage coefficient N of this stage, in 1/Pa. */
  public double storage() {
    return storage;
  }

  /** Returns the history of one of the six rows on the skeleton. */
  public Condition condition(int i) {
    return conditions.get(i);
  }

  /** Returns the history of the pore pressure, if a drained stage prescribes one. */
  public Optional<Condition> porePressure() {
    return Optional.ofNullable(porePressure);
  }

  public Optional<Condition> suction() {
    return Optional.ofNullable(suction);
  }

  /** Returns the conditions in words: "eps_a by 0.01; held: total_xx, total_yy". */
  public String describe(StressUnit unit) {
    List<Condition> all = new ArrayList<>(conditions);
    porePressure().ifPresent(all::add);
    suction().ifPresent(all::add);
    var driven = new StringJoiner(", ");
    var held = new StringJoiner(", ", "held: ", "").setEmptyValue("");
    if (cycles > 0) {
      Condition first = all.remove(0);
      driven.add(
          describe(Condition.by(first.expression(), first.value(0)), unit)
              + (" each way, " + cycles + (cycles == 1 ? " cycle" : " cycles")));
    }
    List<Condition> tabulated = all.stream().filter(c -> c.legs() > MOST_LISTED).toList();
    if (!tabulated.isEmpty()) {
      String names = Words.list(tabulated.stream().map(Condition::expression).toList(), "and");
      driven.add(names + " through " + tabulated.get(0).legs() + " values");
    }
    all.removeAll(tabulated);
    for (Condition condition : all) {
      if (condition.isRelative() && condition.legs() == 1 && condition.value(0) == 0) {
        held.add(condition.expression().toString());
      } else {
        driven.add(describe(condition, unit));
      }
    }
    return driven + (driven.length() > 0 && held.length() > 0 ? "; " : "") + held;
  }

  private static String describe(Condition condition, StressUnit unit) {
    boolean stress = condition.expression().dimension() == Dimension.STRESS;
    var values = new StringJoiner(" then ");
    for (int leg = 0; leg < condition.legs(); leg++) {
      double value = condition.value(leg);
      values.add(stress ? unit.format(value) : Words.number(100 * value) + " %");
    }
    return condition.expression() + (condition.isRelative() ? " by " : " to ") + values;
  }

  private boolean mentions(int component) {
    for (LinearForm row : rows) {
      if (row.mentions(component)) {
        return true;
      }
    }
    return false;
  }

  private static Condition once(@Nullable Condition earlier, Condition condition) {
    if (earlier != null) {
      String name = condition.expression().toString();
      throw new InputException(Plan.CONDITIONS, "'" + name + "' is given twice; remove one");
    }
    return condition;
  }
}
