package org.soilpoint.cli.python;

import java.util.ArrayList;
import java.util.Collections;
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
import org.soilpoint.cli.python.Statement.Update;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Host;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/** Evaluates expressions and assigns to targets. */
final class Evaluator {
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
      return call(call, scope);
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

  private Value lookUp(Name name, Scope scope) {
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

  private List<Value> all(List<Expression> expressions, Scope scope) {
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

  private Value apply(String operator, Value left, Value right) {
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

  private Value call(Call call, Scope scope) {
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
            ? methods.attribute(evaluate(method.owner(), scope), method.name())
            : evaluate(call.function(), scope);
    if (function instanceof Unknown unknown) {
      Refusals.checkCall(unknown.origin(), call.line());
    }
    List<Value> arguments = all(call.arguments(), scope);
    Dict keywords = new Dict();
    for (Entry entry : call.keywords()) {
      Expression key = entry.key();
      Value value = evaluate(entry.value(), scope);
      line = entry.line();
      if (key != null) {
        keyword(keywords, evaluate(key, scope), value, line);
      } else if (!(function instanceof Unknown)) {
        Dict more = Values.dict(value);
        more.entries()
            .forEach(
                (name, item) ->
                    keyword(keywords, name, item, more.lines().getOrDefault(name, line)));
      }
    }
    line = call.line();
    budget.work(3);
    if (function instanceof Unknown unknown) {
      return unknown.origin().endsWith(")")
          ? unknown
          : new Unknown(budget.text(unknown.origin() + "()").value());
    } else if (function instanceof Host host) {
      Value result = host.call(arguments, keywords, line);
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
        assign(target, items.get(i), scope);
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

  void assign(Expression target, Value value, Scope scope) {
    budget.work(1);
    if (target instanceof Name name) {
      scope.names().put(name.name(), value);
    } else if (target instanceof Item item) {
      containers.set(evaluate(item.owner(), scope), evaluate(item.index(), scope), value, line);
    } else if (target instanceof Display display) {
      int count = display.items().size();
      List<Value> items =
          value instanceof Unknown
              ? Collections.nCopies(count, value)
              : List.copyOf(containers.items(value));
      if (items.size() != count) {
        throw new ScriptError(
            0, "cannot unpack " + items.size() + " values into " + count + " targets");
      }
      for (int i = 0; i < count; i++) {
        assign(display.items().get(i), items.get(i), scope);
      }
    }
  }

  /** Runs {@code target += value} and the like, evaluating the target's parts once. */
  void update(Update update, Scope scope) {
    Expression target = update.target();
    if (target instanceof Item item) {
      target =
          new Item(
              new Literal(evaluate(item.owner(), scope)),
              new Literal(evaluate(item.index(), scope)));
    }
    Value value = evaluate(target, scope);
    Value operand = evaluate(update.value(), scope);
    if (value instanceof Sequence list && list.isList() && update.operator().equals("+")) {
      methods.extend(list, operand);
    } else if (value instanceof Sequence list
        && list.isList()
        && apply(update.operator(), list, operand) instanceof Sequence repeated) {
      list.items().clear();
      list.items().addAll(repeated.items());
    } else {
      value = apply(update.operator(), value, operand);
    }
    assign(target, value, scope);
  }

  void delete(Expression target, Scope scope) {
    if (target instanceof Name name) {
      lookUp(name, scope);
      scope.names().remove(name.name());
    } else if (target instanceof Item item) {
      containers.remove(evaluate(item.owner(), scope), evaluate(item.index(), scope));
    } else if (target instanceof Display display) {
      display.items().forEach(item -> delete(item, scope));
    }
  }
}
