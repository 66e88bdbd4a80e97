package org.soilpoint.law.hujeux;

/**
 * One mechanism, linearised: df = a·dσ + e dε_v^p − H dλ, with dε^p = m dλ and dε_v^p = v dλ.
 * Equation (8). Mutable storage.
 */
final class Mechanism {
  final double[] a = new double[6];
  final double[] m = new double[6];
  double v, e, H;

  /** The factor from its yield function g to the stress f. */
  double scale = 1;

  /** The growth of its radius for a unit multiplier. */
  double h;
}
