package org.soilpoint.jmh;

import java.util.Map;

/** One benchmark method with values for its parameters. */
record Job(Class<? extends Timing> type, String method, Map<String, ?> parameters) {
  static final Job YARDSTICK = new Job(YardstickBenchmark.class, "unit", Map.of());

  /** Tells whether it is a small loop, which the JIT has compiled within a second. */
  boolean warmsQuickly() {
    return type == YardstickBenchmark.class || type == LawBenchmark.class;
  }
}
