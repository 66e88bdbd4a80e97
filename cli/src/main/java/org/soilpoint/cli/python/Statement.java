package org.soilpoint.cli.python;

import java.util.List;

/** The syntax tree of a statement. */
sealed interface Statement {
  int line();

  /** With no target, an expression alone. */
  record Assign(List<Expression> targets, Expression value, int line) implements Statement {}

  record Update(Expression target, String operator, Expression value, int line)
      implements Statement {}

  record For(
      Expression target,
      Expression source,
      List<Statement> body,
      List<Statement> otherwise,
      int line)
      implements Statement {}

  record Branch(Expression condition, List<Statement> body, int line) {}

  record If(List<Branch> branches, List<Statement> otherwise, int line) implements Statement {}

  /** {@code break} or {@code continue}. */
  record Jump(boolean leavesLoop, int line) implements Statement {}

  /** Binds {@code alias} to a module or to a name in it, given by its dotted path. */
  record Import(String path, String alias, int line) implements Statement {}

  record Delete(Expression target, int line) implements Statement {}

  record Assert(Expression condition, Expression message, int line) implements Statement {}
}
