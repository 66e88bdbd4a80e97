package org.soilpoint.cli.python;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Host;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/**
 * A function or method of the language.
 *
 * @param options the keywords that it takes; "*" for any
 * @param spreads whether an unknown argument makes the result unknown
 */
record Builtin(
    String name,
    int fewest,
    int most,
    Set<String> options,
    boolean spreads,
    BiFunction<List<Value>, Dict, Value> body)
    implements Host {
  static final int ANY = Integer.MAX_VALUE;

  /** Makes one that takes no keyword. */
  static Builtin of(String name, int fewest, int most, Function<List<Value>, Value> body) {
    return new Builtin(
        name, fewest, most, Set.of(), true, (arguments, keywords) -> body.apply(arguments));
  }

  static void checkCount(String name, List<Value> arguments, int fewest, int most) {
    if (arguments.size() < fewest || arguments.size() > most) {
      String count =
          fewest == most ? "" + most : most == ANY ? fewest + " or more" : fewest + " to " + most;
      throw new ScriptError(
          0, name + "() takes " + count + " values without a keyword, not " + arguments.size());
    }
  }

  static Value option(Dict keywords, String name, Value absent) {
    return keywords.entries().getOrDefault(new Text(name), absent);
  }

  static Value optional(List<Value> arguments, int index, Value absent) {
    return index < arguments.size() ? arguments.get(index) : absent;
  }

  @Override
  public String describe() {
    return "the function " + name;
  }

  @Override
  public Value call(List<Value> arguments, Dict keywords, int line) {
    checkCount(name, arguments, fewest, most);
    for (Value key : keywords.entries().keySet()) {
      if (!options.contains("*") && !options.contains(Values.string(key))) {
        throw new ScriptError(
            line, name + "() does not take the keyword " + Values.quote(Values.string(key)));
      }
    }
    for (Value argument : arguments) {
      if (spreads && argument instanceof Unknown) {
        return argument;
      }
    }
    return body.apply(arguments, keywords);
  }
}
