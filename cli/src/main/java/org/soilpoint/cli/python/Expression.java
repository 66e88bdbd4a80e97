package org.soilpoint.cli.python;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax tree of an expression. Chains of operators are flat, so a long sum is not deep. */
sealed interface Expression {
  record Literal(Value value) implements Expression {}

  record Name(String name, int line) implements Expression {}

  record Unary(String operator, Expression operand) implements Expression {}

  record Link(String operator, Expression operand, int line) {}

  /** Arithmetic, {@code and} or {@code or}, from left to right. */
  record Chain(Expression first, List<Link> links) implements Expression {}

  record Compare(Expression first, List<Link> links) implements Expression {}

  record Choice(Expression condition, Expression yes, Expression no) implements Expression {}

  record Display(List<Expression> items, boolean isList) implements Expression {}

  /** {@code *value} in a call or a display. */
  record Starred(Expression value) implements Expression {}

  /** A key and its value; without a key, {@code **value}. */
  record Entry(@Nullable Expression key, Expression value, int line) {}

  record Mapping(List<Entry> entries) implements Expression {}

  /** {@code for target in source} or, without a target, {@code if source}. */
  record Clause(@Nullable Expression target, Expression source) {}

  /** Builds a dict if the element has a key, and a list otherwise. */
  record Comprehension(Entry element, List<Clause> clauses) implements Expression {}

  record Call(Expression function, List<Expression> arguments, List<Entry> keywords, int line)
      implements Expression {}

  record Attribute(Expression owner, String name) implements Expression {}

  record Item(Expression owner, Expression index) implements Expression {}

  record Slice(Expression owner, Expression start, Expression stop, Expression step)
      implements Expression {}

  /** Strings to be joined: an f-string. */
  record Joined(List<Expression> parts) implements Expression {}

  /** A replacement field of an f-string. */
  record Field(Expression value, String conversion, Expression format) implements Expression {}
}
