package org.soilpoint.cube.settings;

/** The hexahedron. Pressures and temperature are trilinear, on its vertices. */
public enum Element {
  /** Trilinear displacement; for mechanics alone. */
  HEXA8,
  /** Quadratic (serendipity) displacement. */
  HEXA20
}
