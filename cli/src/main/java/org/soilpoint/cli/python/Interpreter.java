package org.soilpoint.cli.python;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.soilpoint.cli.python.Statement.Assert;
import org.soilpoint.cli.python.Statement.Assign;
import org.soilpoint.cli.python.Statement.Branch;
import org.soilpoint.cli.python.Statement.Delete;
import org.soilpoint.cli.python.Statement.For;
import org.soilpoint.cli.python.Statement.If;
import org.soilpoint.cli.python.Statement.Import;
import org.soilpoint.cli.python.Statement.Jump;
import org.soilpoint.cli.python.Statement.Update;
import org.soilpoint.cli.python.Value.None;
import org.soilpoint.cli.python.Value.Unknown;

/** Runs a script. It knows no command: those are given to it by {@link #define}. */
public final class Interpreter {
  private enum Flow {
    NEXT,
    CONTINUE,
    BREAK
  }

  private final Budget budget = new Budget();
  private final MathModule math = new MathModule(budget);
  private final Scope builtIn = new Scope(new HashMap<>(), null);
  private final Scope variables = new Scope(new HashMap<>(), builtIn);
  private final Evaluator evaluator;
  private boolean stopped;

  /**
   * Starts with the built-in names and those of {@code math}, as after {@code from math import *}.
   *
   * @param print takes the text of each {@code print}, without a line end
   * @param warning takes a line number and a message
   */
  public Interpreter(Consumer<String> print, BiConsumer<Integer, String> warning) {
    evaluator = new Evaluator(budget, warning);
    builtIn.names().putAll(new Builtins(budget, print).names());
    builtIn.names().putAll(math.names());
    builtIn.names().put("math", math);
  }

  /** Adds a built-in name, which the script may rebind. */
  public void define(String name, Value value) {
    builtIn.names().put(name, value);
  }

  /** Sets a variable of the script. */
  public void assign(String name, Value value) {
    variables.names().put(name, value);
  }

  /**
   * Parses a whole script, then runs it.
   *
   * @throws ScriptError with the line at fault
   */
  public void run(String source) {
    try {
      Tokens tokens = new Tokens(new Lexer(source, 1, false), budget);
      List<Statement> statements = new Parser(tokens).file();
      evaluator.python2 = tokens.isPython2();
      block(statements);
    } catch (ScriptError e) {
      throw e.at(line());
    }
  }

  /** Lets no further statement run. */
  public void stop() {
    stopped = true;
  }

  /** The line being run, from 1. */
  public int line() {
    return evaluator.line;
  }

  /**
   * Charges a command's work, or the cells that it keeps. A unit is one step and eight bytes.
   *
   * @throws ScriptError beyond the limit of steps or of memory
   */
  public void spend(long units) {
    try {
      budget.work(units);
      budget.allocate(units, Double.BYTES);
    } catch (ScriptError e) {
      throw e.at(line());
    }
  }

  /**
   * Parses an expression, whose line breaks are dropped. Its names are looked up in the map that it
   * is given, then in the script's variables, then in math and the built-ins.
   *
   * @param line where its faults are reported
   */
  public Function<Map<String, Value>, Value> formula(String text, int line) {
    spend(text.length());
    Lexer lexer =
        new Lexer(text.replace("\r", "").replace("\\\n", "").replace("\n", ""), line, true);
    Expression expression = new ExpressionParser(new Tokens(lexer, budget)).whole();
    return names -> {
      int caller = line();
      try {
        return evaluator.evaluate(expression, new Scope(names, variables));
      } catch (ScriptError e) {
        throw e.at(line);
      } finally {
        evaluator.line = caller;
      }
    };
  }

  private Flow block(List<Statement> statements) {
    for (Statement statement : statements) {
      Flow flow = stopped ? Flow.BREAK : execute(statement);
      if (flow != Flow.NEXT) {
        return flow;
      }
    }
    return stopped ? Flow.BREAK : Flow.NEXT;
  }

  private Flow execute(Statement statement) {
    evaluator.line = statement.line();
    budget.work(1);
    if (statement instanceof Assign assign) {
      Value value = evaluator.evaluate(assign.value(), variables);
      evaluator.line = assign.line();
      for (Expression target : assign.targets()) {
        evaluator.targets.assign(target, value, variables);
      }
    } else if (statement instanceof Update update) {
      evaluator.targets.update(update, variables);
    } else if (statement instanceof If conditional) {
      for (Branch branch : conditional.branches()) {
        evaluator.line = branch.line();
        if (Values.truth(evaluator.evaluate(branch.condition(), variables))) {
          return block(branch.body());
        }
      }
      return block(conditional.otherwise());
    } else if (statement instanceof For loop) {
      return loop(loop);
    } else if (statement instanceof Jump jump) {
      return jump.leavesLoop() ? Flow.BREAK : Flow.CONTINUE;
    } else if (statement instanceof Import imported) {
      bind(imported.path(), imported.alias());
    } else if (statement instanceof Delete delete) {
      evaluator.targets.delete(delete.target(), variables);
    } else if (statement instanceof Assert check) {
      check(check);
    }
    return Flow.NEXT;
  }

  private Flow loop(For loop) {
    List<Value> items = new Containers(budget).items(evaluator.source(loop.source(), variables));
    for (int i = 0; i < items.size(); i++) { // by index, as the body may change the list
      evaluator.line = loop.line();
      evaluator.targets.assign(loop.target(), items.get(i), variables);
      if (block(loop.body()) == Flow.BREAK) {
        return Flow.NEXT;
      }
    }
    return block(loop.otherwise());
  }

  private void check(Assert check) {
    Value condition = evaluator.evaluate(check.condition(), variables);
    if (condition instanceof Unknown) {
      evaluator.warn("the assertion is not checked: it needs " + Values.describe(condition));
    } else if (!Values.truth(condition)) {
      Value message = evaluator.evaluate(check.message(), variables);
      throw new ScriptError(
          check.line(),
          "the assertion is false"
              + (message instanceof None
                  ? ""
                  : ": " + Values.quote(new Printer(budget).str(message))));
    }
  }

  private void bind(String path, String alias) {
    String module = path.split("\\.", -1)[0];
    String name = path.substring(path.lastIndexOf('.') + 1);
    boolean aster = Set.of("code_aster", "Cata", "Accas").contains(module);
    if (path.equals("math.*")) {
      variables.names().putAll(math.names());
    } else if (name.equals("*")) {
      evaluator.wildcard =
          aster ? evaluator.wildcard : new Unknown(path.substring(0, path.length() - 2));
    } else if (module.equals("math")) {
      assign(alias, path.equals("math") ? math : math.attribute(name));
    } else {
      assign(
          alias, aster ? builtIn.names().getOrDefault(name, new Unknown(path)) : new Unknown(path));
    }
  }
}
