package org.soilpoint.cli.aster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;
import org.soilpoint.wording.Words;

/** The result of FORMULE: an expression of named parameters. */
class Formula implements Value.Host {
  private static final Set<String> NOT_CONSTANTS =
      Set.of("VALE", "NOM_PARA", "identifier", "INFO", "reuse");

  final List<String> parameters;
  final int line;
  private final CommandFile file;
  private final Map<String, Value> constants = new HashMap<>();
  private final Function<Map<String, Value>, Value> expression;

  private Formula(CommandFile file, Keywords keywords) {
    this.file = file;
    line = keywords.line();
    parameters = keywords.texts("NOM_PARA");
    if (Set.copyOf(parameters).size() != parameters.size()) {
      throw keywords.error("NOM_PARA", "repeats a name");
    }
    expression = file.script().formula(keywords.text("VALE"), line);
    keywords.keys().stream()
        .filter(key -> !NOT_CONSTANTS.contains(key))
        .forEach(key -> constants.put(key, keywords.raw(key)));
  }

  /** FORMULE. One of a single parameter is a {@link Curve}. */
  static Formula define(CommandFile file, Keywords keywords) {
    keywords.refuse("VALE_C", "formulas are real");
    file.spend(keywords.keys().size() + (long) keywords.values("NOM_PARA").size());
    return keywords.values("NOM_PARA").size() == 1
        ? new OfOne(file, keywords)
        : new Formula(file, keywords);
  }

  /** Returns its value, for one argument a parameter. */
  final Value apply(List<Value> arguments) {
    file.spend(constants.size() + (long) arguments.size());
    Map<String, Value> names = new HashMap<>(constants);
    for (int i = 0; i < parameters.size(); i++) {
      names.put(parameters.get(i), arguments.get(i));
    }
    Value result = expression.apply(names);
    return result instanceof Value.Bool truth ? new Value.Int(truth.value() ? 1 : 0) : result;
  }

  @Override
  public String describe() {
    return "a formula";
  }

  @Override
  public Value call(List<Value> arguments, Value.Dict keywords, int at) {
    if (arguments.size() != parameters.size() || !keywords.entries().isEmpty()) {
      throw new ScriptError(
          at,
          "the formula of line "
              + line
              + " takes the values of ("
              + String.join(", ", parameters)
              + "), in that order and without names");
    }
    return apply(arguments);
  }

  private static final class OfOne extends Formula implements Curve {
    OfOne(CommandFile file, Keywords keywords) {
      super(file, keywords);
    }

    @Override
    public String variable() {
      return parameters.get(0);
    }

    @Override
    public double at(double x) {
      Value result = apply(List.of(new Value.Real(x)));
      if (!Double.isFinite(Cells.number(result))) {
        throw new ScriptError(
            line,
            "FORMULE gives no finite number at "
                + variable()
                + " = "
                + Words.number(x)
                + (result instanceof Value.Unknown unknown
                    ? ": it uses " + unknown.origin() + ", which soilpoint does not have"
                    : ""));
      }
      return Cells.number(result);
    }
  }
}
