package org.soilpoint.point.plan;

import static org.soilpoint.point.plan.Control.ROWS;
import static org.soilpoint.point.plan.Control.WATER;

import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Stage;

/**
 * A cursor over the straight legs of a stage. Within a leg, the right-hand sides g, the suction and
 * the time are linear in a fraction t that goes from 0 to 1.
 */
public final class Leg {
  /** The number of prescribed values: the seven g, then the suction. */
  public static final int LOADS = ROWS + 1;

  public static final int SUCTION = ROWS;

  private static final int TIME = LOADS;
  private static final double SAME_VALUE = 1e-9;

  private final Stage stage;
  private final @Nullable Condition[] histories = new Condition[LOADS];
  private final double[] origin = new double[LOADS + 1];
  private final double[] start = new double[LOADS + 1];
  private final double[] end = new double[LOADS + 1];

  /** 1 if the first row of a path is the current state, else 0. */
  private int first;

  private int index;

  /** The solver's own, which it keeps up to date. */
  private final Specimen specimen;

  private final Shearing shearing;
  private final double confinement;
  private double strainAtReversal;

  /** Places the cursor before the first leg of a stage that starts from this specimen. */
  public Leg(StagePlan plan, Specimen specimen) {
    stage = plan.stage();
    this.specimen = specimen;
    shearing = stage.isCyclic() ? Shearing.of(stage) : Shearing.AXIAL;
    confinement = shearing.confinement(specimen.state.stress()) + specimen.porePressure;
    Control control = plan.control();
    for (int i = 0; i < ROWS; i++) {
      origin[i] = control.row(i).valueAt(specimen);
      histories[i] = i == WATER ? control.porePressure().orElse(null) : control.condition(i);
    }
    origin[SUCTION] = specimen.state.suction();
    histories[SUCTION] = control.suction().orElse(null);
    origin[TIME] = specimen.time;
    System.arraycopy(origin, 0, end, 0, end.length);
    first = stage.isPath() && firstRowIsTheOrigin(control, specimen) ? 1 : 0;
    index = first - 1;
  }

  /** Places a cursor that has the same legs as another solver's, from its own specimen. */
  public Leg(StagePlan plan, Specimen specimen, Leg leader) {
    this(plan, specimen);
    first = leader.first;
    index = first - 1;
  }

  /** Moves to the next leg; false if there is none. */
  public boolean next() {
    if (++index >= stage.legs()) {
      return false;
    }
    if (index == 0 || index % 2 == 1) {
      strainAtReversal = shearing.strain(specimen.strain);
    }
    System.arraycopy(end, 0, start, 0, end.length);
    double share = (index + 1.0 - first) / (stage.legs() - first);
    for (int i = 0; i < LOADS; i++) {
      end[i] = target(i, index);
    }
    if (histories[WATER] == null && stage.drainage() == Drainage.DRAINED) {
      end[WATER] = origin[WATER] * (1 - share);
    }
    end[TIME] =
        stage.hasTimes()
            ? stage.time(index) + Math.max(0, origin[TIME] - stage.time(0))
            : origin[TIME] + share * stage.duration();
    return true;
  }

  /** Returns load i at the fraction t, which may lie outside the leg. It is exact at both ends. */
  public double load(int i, double t) {
    return t == 1 ? end[i] : start[i] + t * (end[i] - start[i]);
  }

  /** Returns the change of load i over the leg. */
  public double rate(int i) {
    return end[i] - start[i];
  }

  public double time(double t) {
    return load(TIME, t);
  }

  /** Sets the time and the cyclic measures of a specimen that has reached the fraction t. */
  public void stamp(Specimen reached, double t) {
    reached.time = time(t);
    boolean cyclic = stage.isCyclic();
    reached.cycle = cyclic ? (index + t) / 4 : 0;
    reached.porePressureRatio = cyclic && confinement > 0 ? reached.porePressure / confinement : 0;
    reached.strainSwing = cyclic ? Math.abs(shearing.strain(reached.strain) - strainAtReversal) : 0;
  }

  private double target(int i, int leg) {
    Condition history = histories[i];
    return history == null
        ? origin[i]
        : history.value(leg) + (history.isRelative() ? origin[i] : 0);
  }

  private boolean firstRowIsTheOrigin(Control control, Specimen specimen) {
    for (int i = 0; i < LOADS; i++) {
      double level = i == SUCTION ? origin[i] : control.row(i).levelAt(specimen);
      if (Math.abs(target(i, 0) - origin[i]) > SAME_VALUE * level) {
        return false;
      }
    }
    return true;
  }
}
