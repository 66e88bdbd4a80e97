package org.soilpoint.cube.element;

import java.util.Arrays;

/** A residual vector, with the size of the terms that each of its rows was summed from. */
public final class Residual {
  public final double[] value;

  /** A bound on the terms of the flux, whose round-off the row cannot get below. */
  public final double[] magnitude;

  public Residual(int size) {
    value = new double[size];
    magnitude = new double[size];
  }

  void clear() {
    Arrays.fill(value, 0);
    Arrays.fill(magnitude, 0);
  }
}
