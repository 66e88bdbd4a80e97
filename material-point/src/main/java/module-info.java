import org.jspecify.annotations.NullMarked;

/** Cases, the mixed-control driver, results and their files. */
@NullMarked
module org.soilpoint.point {
  requires transitive org.soilpoint.laws;

  exports org.soilpoint.experiment;
  exports org.soilpoint.point;
  exports org.soilpoint.result;
}
