package org.soilpoint.point.driver;

import static org.soilpoint.point.driver.Equations.LOAD;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.point.algebra.Vectors;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.tensor.Mandel;

/**
 * Follows the response past a maximum of the load, under strain control, with the load as one more
 * unknown ("Limit load and flow"). The points are held back, since they count only if the sample
 * carries the load again.
 */
final class FlowPath {
  /** How the path ended. */
  enum End {
    REGAINED,
    UNTIL_REACHED,
    LOST
  }

  // Lengths are strains; changes of load are fractions of the leg.
  private static final double LONGEST_STEP = 1e-3;
  private static final double SHORTEST_OVER_FIRST_STEP = 1e-6;
  private static final double LARGEST_LOAD_CHANGE = 0.05;
  private static final double REGAINING_MARGIN = 1e-3;
  private static final double LEVEL_LOAD = 1e-9;
  private static final int MAX_POINTS = 50_000;

  private final Plan plan;
  private final Newton newton;
  private final Crossing crossing;
  private final Crossing.Stepper stepper;
  private final double[] direction = new double[6];

  /** Storage that grows to the longest flow. The first point is the start. */
  private final List<Point> points = new ArrayList<>();

  private int count;
  private boolean peaked;

  FlowPath(Plan plan, Newton newton, Crossing crossing) {
    this.plan = plan;
    this.newton = newton;
    this.crossing = crossing;
    stepper = (from, length, to) -> newton.stepAlong(from, direction, length, to);
  }

  /** Follows the path from a point that ordinary steps cannot leave, up to t = limit at most. */
  End follow(Point start, double limit) {
    count = 0;
    peaked = false;
    Point from = storage(0, start);
    from.copyFrom(start);
    if (!(from.increment[LOAD] > 0 && Mandel.norm(from.increment) > 0)) {
      newton.assumeElasticIncrement(from);
    }
    double increment = Mandel.norm(from.increment);
    System.arraycopy(from.increment, 0, direction, 0, 6);
    Vectors.scale(6, 1 / increment, direction);

    double regained = start.t + Math.min(REGAINING_MARGIN, (limit - start.t) / 2);
    double level = Math.max(start.stressLevel() / newton.modulus(), 1e-6 * increment);
    double length = Math.min(0.1 * level, LONGEST_STEP);
    double shortest = SHORTEST_OVER_FIRST_STEP * length;
    while (length > shortest && count < MAX_POINTS) {
      Point to = storage(count + 1, start);
      if (!stepper.step(from, length, to)
          || to.t > limit
          || Math.abs(to.t - from.t) > LARGEST_LOAD_CHANGE) {
        length /= 2;
        continue;
      }
      count++;
      peaked |= to.t - from.t <= LEVEL_LOAD * length / level;
      if (crossing.isReachedAt(to)) {
        crossing.locate(stepper, from, 0, length, to);
        return End.UNTIL_REACHED;
      } else if (plan.exceedsStrainLimit(to.specimen)) {
        return End.LOST;
      } else if (to.t > regained && to.t > from.t) {
        return End.REGAINED;
      }
      from = to;
      length = Math.min(2 * length, LONGEST_STEP);
    }
    return End.LOST;
  }

  /** Tells whether the load stopped rising on the way; if not, the steps were merely hard. */
  boolean peaked() {
    return peaked;
  }

  int count() {
    return count;
  }

  /** Returns a point of the last path: 0 is its start, and {@link #count} its end. */
  Point point(int i) {
    return points.get(i);
  }

  /** Returns the largest change of a strain component along the last path. */
  double strain() {
    double[] change = point(count).specimen.strain.clone();
    Vectors.addScaled(6, -1, point(0).specimen.strain, change);
    return Mandel.largestComponent(change);
  }

  private Point storage(int i, Point prototype) {
    if (i == points.size()) {
      points.add(prototype.copy());
    }
    return points.get(i);
  }
}
