import org.jspecify.annotations.NullMarked;

/** Many runs of one case: sweeps. It has no public API. */
@NullMarked
@SuppressWarnings("requires-automatic") // Hipparchus has no module descriptor.
module org.soilpoint.calibration {
  requires transitive org.soilpoint.point;
  requires hipparchus.core;

  exports org.soilpoint.sweep to
      org.soilpoint.cli;
}
