package org.soilpoint.jmh;

import java.util.OptionalDouble;

/** A best time in ns, and the bytes allocated in it, if they are known. */
record Figure(double nanoseconds, OptionalDouble bytes) {
  static Figure of(double nanoseconds) {
    return new Figure(nanoseconds, OptionalDouble.empty());
  }
}
