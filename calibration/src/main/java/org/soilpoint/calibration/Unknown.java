package org.soilpoint.calibration;

import org.jspecify.annotations.Nullable;
import org.soilpoint.input.InputException;

/** A number to be fitted, between bounds in SI, with angles in degrees. Immutable. */
public final class Unknown {
  /** Bounds that are further apart than this factor are searched on a logarithmic scale. */
  private static final double WIDE = 20;

  final String name;
  final boolean isState;
  final double lower, upper;

  // Set only on a fresh copy, before it is returned.
  double start = Double.NaN;
  boolean logarithmic;
  @Nullable String test;

  private Unknown(String name, boolean isState, double lower, double upper) {
    if (!(lower < upper && Double.isFinite(upper - lower))) {
      throw new InputException(
          name, "the bounds of " + name + " must be finite, with the lower one first");
    }
    this.name = name;
    this.isState = isState;
    this.lower = lower;
    this.upper = upper;
    logarithmic = lower > 0 && upper >= WIDE * lower;
  }

  /** Fits a parameter of the law. */
  public static Unknown parameter(String name, double lower, double upper) {
    return new Unknown(name, false, lower, upper);
  }

  /** Fits the initial value of a state variable, the same in every test. */
  public static Unknown initialState(String name, double lower, double upper) {
    return new Unknown(name, true, lower, upper);
  }

  /** Fits the initial value of a state variable in the test of that name alone. */
  public static Unknown initialState(String name, double lower, double upper, String test) {
    Unknown unknown = initialState(name, lower, upper);
    unknown.test = test;
    return unknown;
  }

  /** Has one search start from this value. */
  public Unknown withStart(double value) {
    if (!(value >= lower && value <= upper)) {
      throw new InputException(name, "the start of " + name + " is outside its bounds");
    }
    Unknown copy = copy();
    copy.start = value;
    return copy;
  }

  /** Chooses the scale, which is logarithmic by default for positive bounds 20 times apart. */
  public Unknown withLogarithmicScale(boolean value) {
    if (value && lower <= 0) {
      throw new InputException(name, "a logarithmic scale needs positive bounds for " + name);
    }
    Unknown copy = copy();
    copy.logarithmic = value;
    return copy;
  }

  /** Maps [0, 1] to the bounds, which round-off may not leave. */
  double valueAt(double u) {
    double value = logarithmic ? lower * Math.pow(upper / lower, u) : lower + u * (upper - lower);
    return u >= 1 ? upper : Math.max(lower, Math.min(upper, value));
  }

  double placeOf(double value) {
    return logarithmic
        ? Math.log(value / lower) / Math.log(upper / lower)
        : (value - lower) / (upper - lower);
  }

  double slopeAt(double u) {
    return logarithmic ? valueAt(u) * Math.log(upper / lower) : upper - lower;
  }

  private Unknown copy() {
    var copy = new Unknown(name, isState, lower, upper);
    copy.start = start;
    copy.logarithmic = logarithmic;
    copy.test = test;
    return copy;
  }
}
