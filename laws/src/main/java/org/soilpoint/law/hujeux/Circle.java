package org.soilpoint.law.hujeux;

import org.soilpoint.law.State;

/**
 * A circle in the plane of y, which passes through its anchor y_A with the outward normal n_A. The
 * monotonic circle has both at zero, which centres it on the origin.
 */
final class Circle {
  double anchor1, anchor2, normal1, normal2, radius;

  void set(double a1, double a2, double n1, double n2, double r) {
    anchor1 = a1;
    anchor2 = a2;
    normal1 = n1;
    normal2 = n2;
    radius = r;
  }

  void copyFrom(Circle other) {
    set(other.anchor1, other.anchor2, other.normal1, other.normal2, other.radius);
  }

  void load(State state, Variables.OfCircle names) {
    set(
        state.get(names.anchor1()),
        state.get(names.anchor2()),
        state.get(names.normal1()),
        state.get(names.normal2()),
        state.get(names.radius()));
  }

  void store(State state, Variables.OfCircle names) {
    state.set(names.anchor1(), anchor1);
    state.set(names.anchor2(), anchor2);
    state.set(names.normal1(), normal1);
    state.set(names.normal2(), normal2);
    state.set(names.radius(), radius);
  }

  /** Returns the first component of y − c, where the centre is c = y_A − r n_A. */
  double offset1(PlaneStress y) {
    return y.y1 - anchor1 + radius * normal1;
  }

  double offset2(PlaneStress y) {
    return y.y2 - anchor2 + radius * normal2;
  }

  double distance(PlaneStress y) {
    double d1 = offset1(y), d2 = offset2(y);
    return Math.sqrt(d1 * d1 + d2 * d2);
  }

  /** Returns the yield function g = |y − c| − r. */
  double gap(PlaneStress y) {
    return distance(y) - radius;
  }

  /** Returns n·v, for the unit normal n towards y. */
  double normalDot(PlaneStress y, double v1, double v2) {
    return (offset1(y) * v1 + offset2(y) * v2) / (distance(y) + Double.MIN_NORMAL);
  }

  /** Returns how far y is from leaving the circle, along the unit direction u. */
  double exit(PlaneStress y, double u1, double u2) {
    double d1 = offset1(y), d2 = offset2(y), along = d1 * u1 + d2 * u2;
    return Math.sqrt(Math.max(0, along * along - d1 * d1 - d2 * d2 + radius * radius)) - along;
  }

  /**
   * Grows a cyclic circle until it passes through y, inside the monotonic one of radius rM.
   *
   * @return whether it touched that one, and is anchored there from now on: rule D4
   */
  boolean grow(PlaneStress y, double rM) {
    double rho = radiusThrough(y);
    double clearance = rM - (anchor1 * normal1 + anchor2 * normal2);
    boolean touched = false;
    if (clearance > Plane.BAND) {
      // ρ_c of rule D4; u points to the contact.
      double contact = (rM * rM - anchor1 * anchor1 - anchor2 * anchor2) / (2 * clearance);
      double u1 = anchor1 - contact * normal1, u2 = anchor2 - contact * normal2;
      double length = Math.sqrt(u1 * u1 + u2 * u2);
      touched = rho > contact && length > 0;
      if (touched) {
        set(rM * u1 / length, rM * u2 / length, u1 / length, u2 / length, radius);
        rho = Math.max(contact, radiusThrough(y));
      }
    }
    radius = Math.max(radius, Math.min(rho, rM));
    return touched;
  }

  /** Equation (6). */
  private double radiusThrough(PlaneStress y) {
    double d1 = anchor1 - y.y1, d2 = anchor2 - y.y2, depth = d1 * normal1 + d2 * normal2;
    return depth > 0 ? (d1 * d1 + d2 * d2) / (2 * depth) : Double.POSITIVE_INFINITY;
  }
}
