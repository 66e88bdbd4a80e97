package org.soilpoint.cli.python;

import java.util.Set;
import org.soilpoint.cli.python.Lexer.Kind;
import org.soilpoint.cli.python.Lexer.Token;

/** The parsers' place in the tokens. It also bounds how deep they go and how much they build. */
final class Tokens {
  private static final Set<String> RESERVED =
      Refusals.words(
          "and or not in is if elif else for pass break continue import from as del assert");

  private final Lexer lexer;
  private final Budget budget;
  private Token current;
  private int depth;
  private boolean python2;

  Tokens(Lexer lexer, Budget budget) {
    this.lexer = lexer;
    this.budget = budget;
    current = lexer.next();
  }

  /** The tokens of an expression within an f-string. */
  Tokens inner(String text, int line) {
    Tokens inner = new Tokens(new Lexer(text, line, true), budget);
    inner.depth = depth;
    return inner;
  }

  int line() {
    return current.line();
  }

  boolean endsWithBracket() {
    return at("(") && lexer.endsWithBracket();
  }

  boolean isPython2() {
    return python2;
  }

  void markPython2() {
    python2 = true;
  }

  Token take() {
    Token taken = current;
    python2 |= at("COMP_INCR") || at("PAR_LOT");
    try {
      budget.allocate(
          at(",") ? 0 : 1, taken.kind() == Kind.NUMBER ? Budget.OBJECT : 2 * Budget.OBJECT);
    } catch (ScriptError e) {
      throw e.at(line());
    }
    current = lexer.next();
    return taken;
  }

  /** The current operator or word, or nothing if it is something else. */
  String symbol() {
    return at(Kind.OPERATOR) || at(Kind.NAME) ? current.text() : "";
  }

  boolean at(Kind kind) {
    return current.kind() == kind;
  }

  boolean at(String symbol) {
    return symbol().equals(symbol);
  }

  boolean accept(String symbol) {
    boolean found = at(symbol);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  void expect(Kind kind, String what) {
    if (!at(kind)) {
      throw unexpected(what);
    }
    take();
  }

  String name() {
    Refusals.checkConstruct(symbol(), line());
    if (!at(Kind.NAME) || RESERVED.contains(current.text())) {
      throw unexpected("a name or a value");
    }
    return take().text();
  }

  ScriptError unexpected(String wanted) {
    String found =
        switch (current.kind()) {
          case NEWLINE -> "the end of the line";
          case END -> "the end of the text";
          case INDENT, DEDENT -> "a change of indentation";
          default -> Values.quote(current.text());
        };
    return new ScriptError(line(), "syntax error: expected " + wanted + ", found " + found);
  }

  void enter() {
    if (++depth > Limits.NESTING) {
      throw new ScriptError(
          line(),
          "brackets, blocks or operators are nested beyond the limit of "
              + Limits.NESTING
              + " levels");
    }
  }

  void leave(int levels) {
    depth -= levels;
  }
}
