package org.soilpoint.point.driver;

import org.soilpoint.point.plan.Specimen;
import org.soilpoint.tensor.Mandel;

/** Sizes steps by taking each once whole and once in halves ("Error control"). */
final class ErrorControl {
  // Sizes are fractions of the leg.
  static final double FIRST_SIZE = 1e-2;

  /** A step this short is accepted whatever its error, so that a jump cannot hold up the run. */
  private static final double SMALLEST_SIZE = 1e-6;

  /** Shorter steps are allowed the same error as one of this size. */
  private static final double SMALLEST_SHARE = 1e-3;

  private final Newton newton;
  private final double tolerance;
  private final Point whole;

  /** The state half way, y_mid, and at the end, y₂, after a successful {@link #attempt}. */
  final Point middle, end;

  private double size;
  private double error;

  ErrorControl(Newton newton, double tolerance, Point prototype) {
    this.newton = newton;
    this.tolerance = tolerance;
    whole = prototype.copy();
    middle = prototype.copy();
    end = prototype.copy();
  }

  /** Steps to t both ways and estimates the error; false if any of the three steps fails. */
  boolean attempt(Point from, double t) {
    if (!newton.stepTo(from, t, whole)
        || !newton.stepTo(from, (from.t + t) / 2, middle)
        || !newton.stepTo(middle, t, end)) {
      return false;
    }
    size = t - from.t;
    // The floor on the stress level is the one below which the iteration leaves only round-off.
    double floor = 1e-3 * newton.modulus() * Mandel.norm(whole.increment) + Double.MIN_NORMAL;
    double level = Math.max(floor, Math.max(from.stressLevel(), end.stressLevel()));
    double gap = distance(whole.specimen, end.specimen, end.specimen, level);
    error = gap / (tolerance * Math.max(size, SMALLEST_SHARE));

    // With an elastic first half the two results are equal whatever the error: test the bend too.
    int regime = middle.specimen.state.regime();
    if (from.specimen.state.regime() != regime || end.specimen.state.regime() != regime) {
      double bend = distance(middle.specimen, from.specimen, end.specimen, level);
      error = Math.max(error, bend / tolerance);
    }
    return true;
  }

  boolean isAccurate() {
    return error <= 1 || size <= SMALLEST_SIZE * (1 + 1e-6);
  }

  double nextSize() {
    double next = size * Math.min(2, Math.max(0.2, 0.8 / error));
    return Math.max(next, Math.min(SMALLEST_SIZE, 2 * size));
  }

  /**
   * Returns the distance from y to the mean of a and b, relative to the stress and strain levels.
   */
  private double distance(Specimen y, Specimen a, Specimen b, double stressLevel) {
    double stress = gap(y.state.stress(), a.state.stress(), b.state.stress());
    double pressure = Math.abs(y.porePressure - (a.porePressure + b.porePressure) / 2);
    double strainLevel =
        Math.max(Mandel.largestComponent(b.strain), stressLevel / newton.modulus());
    return Math.max(
        Math.max(stress, pressure) / stressLevel, gap(y.strain, a.strain, b.strain) / strainLevel);
  }

  private static double gap(double[] y, double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < 6; i++) {
      largest = Math.max(largest, Math.abs(y[i] - (a[i] + b[i]) / 2) / Mandel.weight(i));
    }
    return largest;
  }
}
