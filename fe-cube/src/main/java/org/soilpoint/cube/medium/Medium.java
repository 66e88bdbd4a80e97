package org.soilpoint.cube.medium;

import java.util.List;

/** The scalar fields, and their local equations. The element routine knows nothing else of them. */
public sealed interface Medium permits Dry, Saturated, Unsaturated {
  List<Field> fields();

  /** Returns new storage that holds the initial state. */
  Pore initialPore();

  /**
   * Completes {@code now}, whose values and volume strain are set, with its share and its gains.
   *
   * @return false if the values are outside the medium's domain
   */
  boolean advance(Pore old, Pore now);

  /** Writes k, such that the flux of balance f is −Σ_g k[f][g] ∇v_g, scaled like its gain. */
  void conductivity(double[] values, double[][] k);

  /** Returns the linear thermal expansion of the skeleton, in 1/K. */
  default double expansion() {
    return 0;
  }

  /** Tells whether its equations are linear, so that their derivatives never change. */
  default boolean isLinear() {
    return true;
  }
}
