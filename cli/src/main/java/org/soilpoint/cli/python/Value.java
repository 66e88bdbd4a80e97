package org.soilpoint.cli.python;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value of a script. */
public sealed interface Value {
  /** Python's {@code None}. */
  enum None implements Value {
    NONE
  }

  /** A truth value. */
  record Bool(boolean value) implements Value {}

  /** A whole number. */
  record Int(long value) implements Value {}

  /** A float. */
  record Real(double value) implements Value {}

  /** A string. */
  record Text(String value) implements Value {}

  /** A list, whose items may be changed, or a tuple. */
  record Sequence(List<Value> items, boolean isList) implements Value {}

  /**
   * A dict, a group {@code _F(...)}, or the keywords of a call.
   *
   * @param lines where each key was written, if that is known
   */
  record Dict(Map<Value, Value> entries, Map<Value, Integer> lines) implements Value {
    public Dict() {
      this(new LinkedHashMap<>(), new HashMap<>());
    }
  }

  /** What comes of a module that we do not have. It is an error only where a command needs it. */
  record Unknown(String origin) implements Value {}

  /** A function or an object that is written in Java. Its methods may throw {@link ScriptError}. */
  non-sealed interface Host extends Value {
    /** Says what it is, as in "a table". */
    String describe();

    default Value call(List<Value> arguments, Dict keywords, int line) {
      throw new ScriptError(line, describe() + " cannot be called");
    }

    default Value item(Value index) {
      throw new ScriptError(0, describe() + " has no items");
    }

    default Value attribute(String name) {
      throw new ScriptError(0, describe() + " has no attribute '" + name + "'");
    }
  }
}
