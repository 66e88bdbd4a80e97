package org.soilpoint.point.check;

import java.util.Arrays;
import org.soilpoint.law.State;

/** A straight piece of a path: Δε as a Mandel vector, and Δs in Pa. */
final class Increment {
  final double[] strain;
  final double suction;

  Increment(double[] strain, double suction) {
    this.strain = strain;
    this.suction = suction;
  }

  /** A path that ends at zero suction must not pass it by round-off. */
  Increment from(State state) {
    return new Increment(strain, Math.max(suction, -state.suction()));
  }

  Increment times(double factor) {
    return new Increment(Arrays.stream(strain).map(e -> factor * e).toArray(), factor * suction);
  }

  /** Adds to a component of strain, 0 to 5, or to the suction, 6. */
  Increment plus(int component, double amount) {
    double[] changed = strain.clone();
    Arrays.setAll(changed, i -> strain[i] + (i == component ? amount : 0));
    return new Increment(changed, suction + (component == 6 ? amount : 0));
  }
}
