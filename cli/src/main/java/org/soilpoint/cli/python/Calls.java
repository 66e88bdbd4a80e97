package org.soilpoint.cli.python;

import java.util.List;
import org.soilpoint.cli.python.Expression.Attribute;
import org.soilpoint.cli.python.Expression.Call;
import org.soilpoint.cli.python.Expression.Entry;
import org.soilpoint.cli.python.Expression.Name;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Host;
import org.soilpoint.cli.python.Value.Unknown;

/** Evaluates a call: refuses what may not be called, and gives each keyword its line. */
final class Calls {
  private final Evaluator evaluator;
  private final Budget budget;
  private final Methods methods;

  Calls(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
    methods = new Methods(budget);
  }

  Value call(Call call, Scope scope) {
    if (call.function() instanceof Name name && Refusals.isCommand(name.name())) {
      Value bound = scope.find(name.name());
      if (bound == null
          || (bound instanceof Unknown unknown && unknown.origin().endsWith("." + name.name()))) {
        throw new ScriptError(
            call.line(),
            Values.quote(name.name()).replace("'", "")
                + " is a command that soilpoint does not support");
      }
    }
    Value function =
        call.function() instanceof Attribute method
            ? methods.attribute(evaluator.evaluate(method.owner(), scope), method.name())
            : evaluator.evaluate(call.function(), scope);
    if (function instanceof Unknown unknown) {
      Refusals.checkCall(unknown.origin(), call.line());
    }
    List<Value> arguments = evaluator.all(call.arguments(), scope);
    Dict keywords = new Dict();
    for (Entry entry : call.keywords()) {
      Expression key = entry.key();
      Value value = evaluator.evaluate(entry.value(), scope);
      evaluator.line = entry.line();
      if (key != null) {
        keyword(keywords, evaluator.evaluate(key, scope), value, evaluator.line);
      } else if (!(function instanceof Unknown)) {
        Dict more = Values.dict(value);
        more.entries()
            .forEach(
                (name, item) ->
                    keyword(keywords, name, item, more.lines().getOrDefault(name, evaluator.line)));
      }
    }
    evaluator.line = call.line();
    budget.work(3);
    if (function instanceof Unknown unknown) {
      return unknown.origin().endsWith(")")
          ? unknown
          : new Unknown(budget.text(unknown.origin() + "()").value());
    } else if (function instanceof Host host) {
      Value result = host.call(arguments, keywords, evaluator.line);
      if (result instanceof Dict made) {
        budget.allocate(made.entries().size(), 4 * Budget.OBJECT);
      }
      return result;
    }
    throw new ScriptError(
        0, Values.describe(function) + " cannot be called; is a comma or an operator missing?");
  }

  private void keyword(Dict keywords, Value name, Value value, int at) {
    budget.work(2);
    String text = Values.string(name);
    if (keywords.entries().put(name, value) != null) {
      throw new ScriptError(at, "the keyword " + Values.quote(text) + " is given twice");
    }
    keywords.lines().put(name, at);
  }
}
