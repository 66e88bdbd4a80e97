package org.soilpoint.cli.aster;

import org.soilpoint.cli.python.Value;
/** A function, a constant or a formula of one variable. */
interface Curve extends Value.Host {
  /** Returns the name of its variable, such as INST; empty if any will do. */
  String variable();

  /** Returns its value, or throws a {@link ScriptError} where it has none. */
  double at(double x);

  /** Returns where its slope jumps, as far as that is known. */
  default double[] corners() {
    return new double[0];
  }
}
