package org.soilpoint.cli.python;

import java.util.Collections;
import java.util.List;
import org.soilpoint.cli.python.Expression.Display;
import org.soilpoint.cli.python.Expression.Item;
import org.soilpoint.cli.python.Expression.Literal;
import org.soilpoint.cli.python.Expression.Name;
import org.soilpoint.cli.python.Statement.Update;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Unknown;

/** Assigns to, updates and deletes a name, an item or a tuple of them. */
final class Targets {
  private final Evaluator evaluator;
  private final Budget budget;
  private final Containers containers;
  private final Methods methods;

  Targets(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
    containers = new Containers(budget);
    methods = new Methods(budget);
  }

  void assign(Expression target, Value value, Scope scope) {
    budget.work(1);
    if (target instanceof Name name) {
      scope.names().put(name.name(), value);
    } else if (target instanceof Item item) {
      containers.set(
          evaluator.evaluate(item.owner(), scope),
          evaluator.evaluate(item.index(), scope),
          value,
          evaluator.line);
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
              new Literal(evaluator.evaluate(item.owner(), scope)),
              new Literal(evaluator.evaluate(item.index(), scope)));
    }
    Value value = evaluator.evaluate(target, scope);
    Value operand = evaluator.evaluate(update.value(), scope);
    if (value instanceof Sequence list && list.isList() && update.operator().equals("+")) {
      methods.extend(list, operand);
    } else if (value instanceof Sequence list
        && list.isList()
        && evaluator.apply(update.operator(), list, operand) instanceof Sequence repeated) {
      list.items().clear();
      list.items().addAll(repeated.items());
    } else {
      value = evaluator.apply(update.operator(), value, operand);
    }
    assign(target, value, scope);
  }

  void delete(Expression target, Scope scope) {
    if (target instanceof Name name) {
      evaluator.lookUp(name, scope);
      scope.names().remove(name.name());
    } else if (target instanceof Item item) {
      containers.remove(
          evaluator.evaluate(item.owner(), scope), evaluator.evaluate(item.index(), scope));
    } else if (target instanceof Display display) {
      display.items().forEach(item -> delete(item, scope));
    }
  }
}
