package org.soilpoint.cli.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cli.python.Expression.Attribute;
import org.soilpoint.cli.python.Expression.Call;
import org.soilpoint.cli.python.Expression.Chain;
import org.soilpoint.cli.python.Expression.Choice;
import org.soilpoint.cli.python.Expression.Clause;
import org.soilpoint.cli.python.Expression.Compare;
import org.soilpoint.cli.python.Expression.Comprehension;
import org.soilpoint.cli.python.Expression.Display;
import org.soilpoint.cli.python.Expression.Entry;
import org.soilpoint.cli.python.Expression.Field;
import org.soilpoint.cli.python.Expression.Item;
import org.soilpoint.cli.python.Expression.Joined;
import org.soilpoint.cli.python.Expression.Link;
import org.soilpoint.cli.python.Expression.Literal;
import org.soilpoint.cli.python.Expression.Mapping;
import org.soilpoint.cli.python.Expression.Name;
import org.soilpoint.cli.python.Expression.Slice;
import org.soilpoint.cli.python.Expression.Starred;
import org.soilpoint.cli.python.Expression.Unary;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/** Evaluates expressions, and keeps the line that is being run. */
final class Evaluator {
  final Targets targets;
  private final Calls calls;
  private final Budget budget;
  private final Containers containers;
  private final Comparison comparison;
  private final Methods methods;
  private final BiConsumer<Integer, String> warning;
  private final Set<Integer> warned = new HashSet<>();
  private int depth;

  /** The line being run. */
  int line = 1;

  boolean python2;

  /** What an undefined name stands for, after {@code from module import *}. */
  @Nullable Unknown wildcard;

  Evaluator(Budget budget, BiConsumer<Integer, String> warning) {
    this.budget = budget;
    this.warning = warning;
    containers = new Containers(budget);
    comparison = new Comparison(budget);
    methods = new Methods(budget);
    calls = new Calls(this, budget);
    targets = new Targets(this, budget);
  }

  Value evaluate(Expression expression, Scope scope) {
    budget.work(1);
    if (expression instanceof Literal literal) {
      return literal.value();
    } else if (expression instanceof Name name) {
      return lookUp(name, scope);
    }
    enter();
    try {
      return compound(expression, scope);
    } finally {
      depth--;
    }
  }

  private void enter() {
    if (depth >= Limits.DEPTH) {
      throw new ScriptError(
          0,
          "expressions are nested beyond the limit of "
              + Limits.DEPTH
              + " levels; does a formula call itself?");
    }
    depth++;
  }

  private Value compound(Expression expression, Scope scope) {
    if (expression instanceof Chain chain) {
      return chain(chain, scope);
    } else if (expression instanceof Call call) {
      return calls.call(call, scope);
    } else if (expression instanceof Compare compare) {
      return compare(compare, scope);
    } else if (expression instanceof Unary unary) {
      return unary(unary.operator(), evaluate(unary.operand(), scope));
    } else if (expression instanceof Item item) {
      return containers.item(evaluate(item.owner(), scope), evaluate(item.index(), scope));
    } else if (expression instanceof Attribute attribute) {
      budget.allocate(2, Budget.OBJECT); // a method may be stored
      return methods.attribute(evaluate(attribute.owner(), scope), attribute.name());
    } else if (expression instanceof Slice slice) {
      return containers.slice(
          evaluate(slice.owner(), scope),
          evaluate(slice.start(), scope),
          evaluate(slice.stop(), scope),
          evaluate(slice.step(), scope));
    } else if (expression instanceof Choice choice) {
      Value condition = evaluate(choice.condition(), scope);
      return condition instanceof Unknown
          ? condition
          : evaluate(Values.truth(condition) ? choice.yes() : choice.no(), scope);
    } else if (expression instanceof Display display) {
      budget.allocate(2L + display.items().size(), Budget.ITEM);
      return new Sequence(all(display.items(), scope), display.isList());
    } else if (expression instanceof Mapping mapping) {
      return mapping(mapping, scope);
    } else if (expression instanceof Comprehension comprehension) {
      Value result = comprehension.element().key() == null ? budget.sequence(true) : budget.dict();
      return comprehend(comprehension, 0, new Scope(new HashMap<>(), scope), result);
    } else if (expression instanceof Joined joined) {
      return methods.join("", all(joined.parts(), scope));
    } else if (expression instanceof Field field) {
      Value value = evaluate(field.value(), scope);
      Value format = evaluate(field.format(), scope);
      return format instanceof Text text
          ? new Formats(budget).field(value, field.conversion(), text.value())
          : format;
    }
    throw new ScriptError(0, "'*' unpacks only in a call, a list or a tuple");
  }

  Value lookUp(Name name, Scope scope) {
    Value value = scope.find(name.name());
    if (value != null) {
      return value;
    }
    Refusals.checkCall(name.name(), name.line());
    if (wildcard != null) {
      return methods.attribute(wildcard, name.name());
    }
    throw new ScriptError(name.line(), "the name " + Values.quote(name.name()) + " is not defined");
  }

  List<Value> all(List<Expression> expressions, Scope scope) {
    Sequence values = new Sequence(new ArrayList<>(expressions.size()), true);
    for (Expression expression : expressions) {
      if (expression instanceof Starred starred) {
        methods.extend(values, evaluate(starred.value(), scope));
      } else {
        values.items().add(evaluate(expression, scope));
      }
    }
    return values.items();
  }

  private static Value unary(String operator, Value value) {
    if (value instanceof Unknown) {
      return value;
    }
    return switch (operator) {
      case "not" -> new Bool(!Values.truth(value));
      case "-" -> Numbers.negate(value);
      default -> Numbers.apply("*", value, new Int(1));
    };
  }

  private Value chain(Chain chain, Scope scope) {
    Value value = evaluate(chain.first(), scope);
    for (Link link : chain.links()) {
      boolean or = link.operator().equals("or");
      if (or || link.operator().equals("and")) {
        if (value instanceof Unknown || Values.truth(value) == or) {
          return value;
        }
        value = evaluate(link.operand(), scope);
      } else {
        Value right = evaluate(link.operand(), scope);
        line = link.line();
        value = apply(link.operator(), value, right);
      }
    }
    return value;
  }

  Value apply(String operator, Value left, Value right) {
    Value result = containers.apply(operator, left, right);
    if (python2
        && operator.equals("/")
        && left instanceof Int a
        && right instanceof Int b
        && a.value() % b.value() != 0
        && !warned.contains(line)) {
      warn(
          a.value()
              + "/"
              + b.value()
              + " is "
              + new Printer(budget).str(result)
              + " here, but was "
              + Math.floorDiv(a.value(), b.value())
              + " in Python 2, for which this file seems written; write // if that was meant");
    }
    return result;
  }

  /** Warns, once for a line. */
  void warn(String message) {
    if (warned.add(line)) {
      warning.accept(line, message);
    }
  }

  private Value compare(Compare compare, Scope scope) {
    Value left = evaluate(compare.first(), scope);
    for (Link link : compare.links()) {
      Value right = evaluate(link.operand(), scope);
      line = link.line();
      if (left instanceof Unknown || right instanceof Unknown) {
        return left instanceof Unknown ? left : right;
      } else if (!comparison.test(link.operator(), left, right)) {
        return new Bool(false);
      }
      left = right;
    }
    return new Bool(true);
  }

  private Value mapping(Mapping mapping, Scope scope) {
    Dict result = budget.dict();
    for (Entry entry : mapping.entries()) {
      add(result, entry, scope);
    }
    return result;
  }

  private void add(Value container, Entry entry, Scope scope) {
    Expression key = entry.key();
    if (key != null) {
      containers.set(container, evaluate(key, scope), evaluate(entry.value(), scope), entry.line());
    } else if (container instanceof Sequence list) {
      budget.add(list, evaluate(entry.value(), scope));
    } else {
      budget.putAll(Values.dict(container), Values.dict(evaluate(entry.value(), scope)));
    }
  }

  /** Runs the clauses from {@code index} on. Gives the result, or the unknown that prevented it. */
  private Value comprehend(Comprehension comprehension, int index, Scope scope, Value result) {
    if (index == comprehension.clauses().size()) {
      add(result, comprehension.element(), scope);
      return result;
    }
    enter();
    try {
      Clause clause = comprehension.clauses().get(index);
      Expression target = clause.target();
      Value source = source(clause.source(), scope);
      if (source instanceof Unknown) {
        return source;
      } else if (target == null) {
        return Values.truth(source) ? comprehend(comprehension, index + 1, scope, result) : result;
      }
      List<Value> items = containers.items(source);
      Value outcome = result;
      for (int i = 0; i < items.size() && !(outcome instanceof Unknown); i++) {
        targets.assign(target, items.get(i), scope);
        outcome = comprehend(comprehension, index + 1, scope, result);
      }
      return outcome;
    } finally {
      depth--;
    }
  }

  /** Evaluates what a loop runs over. A range there is never stored, so it need not be a list. */
  Value source(Expression expression, Scope scope) {
    if (expression instanceof Call call
        && call.keywords().isEmpty()
        && call.function() instanceof Name name
        && scope.find(name.name()) instanceof Builtin function
        && function.name().endsWith("range")) {
      List<Value> arguments = all(call.arguments(), scope);
      budget.work(5);
      return Values.unknown(arguments).orElseGet(() -> new Sequence(Range.of(arguments), false));
    }
    return evaluate(expression, scope);
  }
}
