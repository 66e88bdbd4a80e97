import org.jspecify.annotations.NullMarked;

/** Cases, the mixed-control driver, results and their files. */
@NullMarked
@SuppressWarnings("requires-automatic") // tomlj names its module in its manifest only.
module org.soilpoint.point {
  requires transitive org.soilpoint.laws;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.csv;
  requires org.tomlj;

  exports org.soilpoint.experiment;
  exports org.soilpoint.lab;
  exports org.soilpoint.point;
  exports org.soilpoint.result;
  exports org.soilpoint.point.casefile to
      org.soilpoint.calibration,
      org.soilpoint.cube,
      org.soilpoint.reference;
  exports org.soilpoint.point.driver to
      org.soilpoint.calibration,
      org.soilpoint.cube;
  exports org.soilpoint.point.plan to
      org.soilpoint.calibration,
      org.soilpoint.cube,
      org.soilpoint.reference;
  exports org.soilpoint.point.text to
      org.soilpoint.calibration,
      org.soilpoint.cube,
      org.soilpoint.reference;
}
