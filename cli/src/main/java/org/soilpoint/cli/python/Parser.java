package org.soilpoint.cli.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.soilpoint.cli.python.Expression.Call;
import org.soilpoint.cli.python.Expression.Name;
import org.soilpoint.cli.python.Lexer.Kind;
import org.soilpoint.cli.python.Statement.Assert;
import org.soilpoint.cli.python.Statement.Assign;
import org.soilpoint.cli.python.Statement.Branch;
import org.soilpoint.cli.python.Statement.Delete;
import org.soilpoint.cli.python.Statement.For;
import org.soilpoint.cli.python.Statement.If;
import org.soilpoint.cli.python.Statement.Import;
import org.soilpoint.cli.python.Statement.Jump;
import org.soilpoint.cli.python.Statement.Update;

/** Parses statements. */
final class Parser {
  private static final Set<String> UPDATES = Refusals.words("+= -= *= /= //= %= **= &= |= ^=");

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private int loops;

  Parser(Tokens tokens) {
    this.tokens = tokens;
    expressions = new ExpressionParser(tokens);
  }

  List<Statement> file() {
    return until(Kind.END);
  }

  private List<Statement> until(Kind end) {
    List<Statement> body = new ArrayList<>();
    while (!tokens.at(end)) {
      if (tokens.at("if")) {
        body.add(conditional());
      } else if (tokens.at("for")) {
        body.add(loop());
      } else {
        simpleLine(body);
      }
    }
    tokens.take();
    return body;
  }

  private List<Statement> block() {
    tokens.expect(":");
    tokens.enter();
    List<Statement> body = new ArrayList<>();
    if (tokens.at(Kind.NEWLINE)) {
      tokens.take();
      tokens.expect(Kind.INDENT, "an indented block");
      body = until(Kind.DEDENT);
    } else {
      simpleLine(body);
    }
    tokens.leave(1);
    return body;
  }

  private Statement conditional() {
    List<Branch> branches = new ArrayList<>();
    do {
      int line = tokens.take().line();
      branches.add(new Branch(expressions.single(), block(), line));
    } while (tokens.at("elif"));
    return new If(branches, otherwise(), branches.get(0).line());
  }

  private List<Statement> otherwise() {
    return tokens.accept("else") ? block() : List.of();
  }

  private Statement loop() {
    int line = tokens.take().line();
    Expression target = expressions.targets();
    tokens.expect("in");
    Expression source = expressions.list();
    loops++;
    List<Statement> body = block();
    loops--;
    return new For(target, source, body, otherwise(), line);
  }

  private void simpleLine(List<Statement> body) {
    do {
      if (!tokens.at(Kind.NEWLINE) && !tokens.at(";")) {
        simple(body);
      }
    } while (tokens.accept(";"));
    tokens.expect(Kind.NEWLINE, "the end of the statement");
  }

  private void simple(List<Statement> body) {
    int line = tokens.line();
    if (tokens.at("break") || tokens.at("continue")) {
      if (loops == 0) {
        throw new ScriptError(line, "'" + tokens.symbol() + "' is outside a loop");
      }
      body.add(new Jump(tokens.take().text().equals("break"), line));
    } else if (tokens.accept("import")) {
      imports("", body, line);
    } else if (tokens.accept("from")) {
      String module = dotted();
      tokens.expect("import");
      imports(module + ".", body, line);
    } else if (tokens.accept("del")) {
      body.add(new Delete(expressions.targets(), line));
    } else if (tokens.accept("assert")) {
      body.add(
          new Assert(
              expressions.single(),
              tokens.accept(",") ? expressions.single() : ExpressionParser.NONE,
              line));
    } else if (tokens.accept("print")) {
      body.add(new Assign(List.of(), print(line), line));
    } else if (!tokens.accept("pass")) {
      body.add(assignment(line));
    }
  }

  private Expression print(int line) {
    if (tokens.endsWithBracket()) {
      tokens.take();
      return expressions.call(new Name("print", line), line);
    }
    tokens.markPython2();
    List<Expression> values = new ArrayList<>();
    while (!expressions.atEnd()) {
      values.add(expressions.single());
      if (!tokens.accept(",")) {
        break;
      }
    }
    return new Call(new Name("print", line), values, List.of(), line);
  }

  private Statement assignment(int line) {
    Expression value = expressions.list();
    if (UPDATES.contains(tokens.symbol())) {
      String operator = tokens.take().text().replace("=", "");
      return new Update(expressions.target(value), operator, expressions.list(), line);
    }
    List<Expression> targets = new ArrayList<>();
    while (tokens.accept("=")) {
      targets.add(expressions.target(value));
      value = expressions.list();
    }
    return new Assign(targets, value, line);
  }

  private void imports(String prefix, List<Statement> body, int line) {
    boolean bracketed = tokens.accept("(");
    do {
      String path = !prefix.isEmpty() && tokens.accept("*") ? "*" : dotted();
      String head = path.split("\\.", -1)[0];
      body.add(
          tokens.accept("as")
              ? new Import(prefix + path, tokens.name(), line)
              : new Import(prefix + head, head, line));
    } while (tokens.accept(",") && !expressions.atEnd());
    if (bracketed) {
      tokens.expect(")");
    }
  }

  private String dotted() {
    StringBuilder path = new StringBuilder(tokens.name());
    while (path.length() < Limits.WIDTH && tokens.accept(".")) {
      path.append('.').append(tokens.name());
    }
    return path.toString();
  }
}
