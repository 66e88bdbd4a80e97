package org.soilpoint.law.hujeux;

import org.soilpoint.law.State;

/** The friction mechanism of one plane: its circles, and the memory rules D1 to D4. */
final class Plane {
  /** A stress this near a circle is on it. */
  static final double BAND = 1e-7;

  /** The cosine within which the stress meets the parent "next to" the current anchor. */
  private static final double NEXT_TO_THE_ANCHOR = 0.99;

  final Circle monotonic = new Circle();
  final Circle cycle = new Circle();

  /** The cyclic circle before the last reversal; its radius is 0 if there is none. */
  final Circle parent = new Circle();

  boolean cyclic;
  boolean yielding;

  private final Soil soil;
  private final Variables.OfPlane names;
  private final Circle scratch = new Circle();

  Plane(Soil soil, int k) {
    this.soil = soil;
    names = Hujeux.STATE.planes().get(k);
  }

  void load(State state) {
    monotonic.radius = state.get(names.radius());
    cycle.load(state, names.cycle());
    parent.load(state, names.parent());
    cyclic = state.get(names.cyclic()) != 0;
    yielding = state.get(names.yielding()) != 0;
  }

  void store(State state) {
    state.set(names.radius(), monotonic.radius);
    cycle.store(state, names.cycle());
    parent.store(state, names.parent());
    state.set(names.cyclic(), cyclic ? 1 : 0);
    state.set(names.yielding(), yielding ? 1 : 0);
  }

  Circle current() {
    return cyclic ? cycle : monotonic;
  }

  /** Brings the memory up to date with the stress. It never clears the yielding mark. */
  void settle(PlaneStress y) {
    if (monotonic.gap(y) >= -BAND) { // D2
      cyclic = false;
      yielding = true;
      cycle.set(0, 0, 0, 0, soil.rhoE);
      forgetParent();
    } else if (cyclic) {
      if (parent.radius > 0 && parent.gap(y) >= -BAND) { // D3
        if (wouldResumeParent(y)) {
          cycle.copyFrom(parent);
          yielding = true;
        }
        forgetParent();
      }
      double g = cycle.gap(y);
      yielding |= g >= -BAND;
      if (g > 0 && cycle.grow(y, monotonic.radius)) {
        forgetParent();
      }
    }
  }

  /** Tells whether there is a parent that rule D3 would resume, if y reached it from here. */
  boolean wouldResumeParent(PlaneStress y) {
    return parent.radius > 0
        && parent.normalDot(y, cycle.normal1, cycle.normal2) > NEXT_TO_THE_ANCHOR;
  }

  /** Rule D1: the yielding circle unloads, and a small one is born where the stress leaves it. */
  void unload(PlaneStress y) {
    yielding = false;
    Circle old = current();
    if (old.radius <= soil.rhoE) {
      return;
    }
    double n1 = old.normalDot(y, 1, 0), n2 = old.normalDot(y, 0, 1), g = old.gap(y);
    if (cyclic) {
      parent.copyFrom(cycle);
    }
    cycle.set(y.y1 - g * n1, y.y2 - g * n2, n1, n2, soil.rhoE);
    cyclic = true;
  }

  /** Returns the circle half way through a sub-step, in which r_m would grow by {@code growth}. */
  Circle atMidpoint(PlaneStress y, double growth) {
    scratch.copyFrom(current());
    if (!cyclic) {
      scratch.radius += growth / 2;
    } else if (scratch.gap(y) > 0) {
      scratch.grow(y, monotonic.radius);
    }
    return cyclic && scratch.radius > parent.radius && wouldResumeParent(y) ? parent : scratch;
  }

  /** Writes the flow (5), the hardening (4) and the gradient of f = F g, for a circle. */
  void linearise(PlaneStress y, Circle circle, Mechanism row) {
    double perLength = 1 / (circle.distance(y) + Double.MIN_NORMAL);
    double n1 = circle.offset1(y) * perLength, n2 = circle.offset2(y) * perLength;
    double mu = n1 * y.y1 + n2 * y.y2, xi = soil.mobilisation(circle.radius);
    row.v = -soil.alpha * xi * (soil.sinPsi - mu * (y.F / y.pTilde));
    row.setInPlane(y, mu * y.byPressure, row.v, n1, n2);
    row.e = mu * y.byDilation;
    row.h = soil.hardening(circle.radius, xi);
    row.scale = y.F;
    row.H = y.F * row.h;
  }

  /** Only r_m is tied to the multiplier: a cyclic circle follows the stress when it settles. */
  void harden(double growth) {
    if (!cyclic) {
      monotonic.radius += Math.min(growth, (1 - monotonic.radius) / 2);
    }
  }

  private void forgetParent() {
    parent.set(0, 0, 0, 0, 0);
  }
}
