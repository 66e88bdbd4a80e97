package org.soilpoint.point.driver;

import static org.soilpoint.point.plan.Control.ROWS;

import org.soilpoint.point.plan.Control;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.LinearForm;

/**
 * Keeps a test that is unchanged by swapping x and y exactly so. Some laws amplify the round-off
 * between the two sides in triaxial extension, until the sample collapses sideways.
 */
final class Symmetry {
  private static final double ROUND_OFF = 1e-12;

  /** Where each component goes when x and y are swapped. */
  private static final int[] SWAPPED = {1, 0, 2, 3, 5, 4};

  /** Row i, swapped, is sign[i] times row mirror[i]. The sign is 0 if it is none of the rows. */
  private final int[] mirror = new int[ROWS];

  private final int[] sign = new int[ROWS];
  private boolean holds;

  Symmetry(Control control) {
    for (int i = 0; i < ROWS; i++) {
      for (int j = 0; j < ROWS; j++) {
        for (int factor = -1; factor <= 1; factor += 2) {
          if (isMirror(control.row(i), factor, control.row(j))) {
            mirror[i] = j;
            sign[i] = factor;
          }
        }
      }
    }
  }

  /** Decides whether the rows, the loads of this leg and the stress at its start are symmetric. */
  void begin(Leg leg, Point start) {
    holds = true;
    for (int i = 0; i < ROWS; i++) {
      for (int t = 0; t <= 1; t++) {
        double g = leg.load(i, t);
        double gap = g - sign[i] * leg.load(mirror[i], t);
        holds &= sign[i] != 0 && Math.abs(gap) <= ROUND_OFF * Math.abs(g);
      }
    }
    observe(start);
  }

  /** Lets go once the law answers unevenly, as it does with an uneven state or fabric. */
  void observe(Point point) {
    double[] stress = point.specimen.state.stress();
    double gap = Math.abs(stress[0] - stress[1]) + Math.abs(stress[4] - stress[5]);
    holds = holds && (gap == 0 || gap <= ROUND_OFF * point.stressLevel());
  }

  void impose(double[] x) {
    if (holds) {
      x[0] = x[1] = (x[0] + x[1]) / 2;
    }
  }

  private static boolean isMirror(LinearForm a, int factor, LinearForm b) {
    for (int c = 0; c < 6; c++) {
      if (a.stress[SWAPPED[c]] != factor * b.stress[c]
          || a.strain[SWAPPED[c]] != factor * b.strain[c]) {
        return false;
      }
    }
    return a.porePressure == factor * b.porePressure;
  }
}
