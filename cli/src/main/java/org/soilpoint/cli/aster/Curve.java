package org.soilpoint.cli.aster;

import java.util.List;
import org.soilpoint.cli.python.ScriptError;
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

  @Override
  default Value call(List<Value> arguments, Value.Dict keywords, int line) {
    if (arguments.size() != 1
        || !keywords.entries().isEmpty()
        || !Double.isFinite(Cells.number(arguments.get(0)))) {
      throw new ScriptError(line, describe() + " takes one finite number");
    }
    return new Value.Real(at(Cells.number(arguments.get(0))));
  }
}
