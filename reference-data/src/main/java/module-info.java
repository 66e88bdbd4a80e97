import org.jspecify.annotations.NullMarked;

/** Published tests as data, their runner, and the reader of traces. It has no public API. */
@NullMarked
module org.soilpoint.reference {
  requires transitive org.soilpoint.cube;
  requires com.fasterxml.jackson.jr.ob;
  requires org.apache.commons.csv;

  exports org.soilpoint.reference to
      org.soilpoint.cli;
}
