package org.soilpoint.jmh;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * A row of the table, before it is measured.
 *
 * @param baseline what it is compared with in the same run, in place of a stated peer
 */
record Line(String name, Supplier<Figure> ours, Optional<Line.Baseline> baseline) {
  /** Other work, and how to measure its ns. */
  record Baseline(String name, DoubleSupplier nanoseconds) {}

  Line(String name, Supplier<Figure> ours) {
    this(name, ours, Optional.empty());
  }

  Line beside(String other, DoubleSupplier nanoseconds) {
    return new Line(name, ours, Optional.of(new Baseline(other, nanoseconds)));
  }
}
