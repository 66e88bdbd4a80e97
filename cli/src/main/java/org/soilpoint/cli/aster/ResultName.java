package org.soilpoint.cli.aster;

import java.util.List;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;

/** What {@code CO("NAME")} gives: the variable that a command is to bind to one of its results. */
record ResultName(String variable) implements Value.Host {
  /** The function {@code CO}. */
  static final Value.Host CONSTRUCTOR =
      new Value.Host() {
        @Override
        public String describe() {
          return "the function CO";
        }

        @Override
        public Value call(List<Value> arguments, Value.Dict keywords, int line) {
          if (arguments.size() == 1
              && keywords.entries().isEmpty()
              && arguments.get(0) instanceof Value.Text name
              && name.value().strip().matches("[\\p{L}_][\\p{L}\\d_]*")) {
            return new ResultName(name.value().strip());
          }
          throw new ScriptError(line, "CO takes the name of a variable, as in CO('TABLE1')");
        }
      };

  @Override
  public String describe() {
    return "a CO";
  }
}
