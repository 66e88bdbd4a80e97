import org.jspecify.annotations.NullMarked;

/** Laboratory files, the fitting of laws to them, and sweeps. */
@NullMarked
@SuppressWarnings("requires-automatic") // Hipparchus has no module descriptor.
module org.soilpoint.calibration {
  requires transitive org.soilpoint.point;
  requires hipparchus.core;
  requires hipparchus.optim;
  requires java.xml;
  requires org.dhatim.fastexcel.reader;

  exports org.soilpoint.calibration;
  exports org.soilpoint.calibration.file;
  exports org.soilpoint.data to
      org.soilpoint.cli;
  exports org.soilpoint.sweep to
      org.soilpoint.cli;
}
