package org.soilpoint.cube.settings;

/** Where the law and the fluxes are integrated, and where the storage terms are. */
public enum Integration {
  /** Everything at 3 × 3 × 3 Gauss points; 2 × 2 × 2 on a HEXA8. */
  FULL,
  /** Everything at 2 × 2 × 2 Gauss points. */
  REDUCED,
  /** Storage at the vertices, which prevents overshoot; the rest at 2 × 2 × 2 Gauss points. */
  SELECTIVE,
  /** Everything at the vertices. It is too stiff in bending, and fails on a distorted mesh. */
  LUMPED
}
