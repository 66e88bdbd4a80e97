import org.jspecify.annotations.NullMarked;

/** The coupled finite-element cube, and its cross-check against the point. */
@NullMarked
@SuppressWarnings("requires-automatic") // Hipparchus has no module descriptor.
module org.soilpoint.cube {
  requires transitive org.soilpoint.point;
  requires hipparchus.core;

  exports org.soilpoint.cube;
  exports org.soilpoint.cube.settings;
  exports org.soilpoint.cube.run to
      org.soilpoint.reference;
}
