package org.soilpoint.cli.python;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts source text into tokens, one at a time. */
final class Lexer {
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    F_STRING,
    OPERATOR,
    NEWLINE,
    INDENT,
    DEDENT,
    END
  }

  record Token(Kind kind, String text, int line) {}

  private static final Pattern NUMBER =
      Pattern.compile(
          "0[xX][0-9a-fA-F]+|(\\d[\\d_]*+\\.?+[\\d_]*+|\\.\\d[\\d_]*+)([eE][+-]?\\d+)?[lL]?");
  private static final Pattern OPERATOR =
      Pattern.compile("(\\*\\*|//|[-+*/%&|^<>=])=|\\*\\*|//|!=|<>|[-+*/%&|^<>=()\\[\\]{},:;.]");
  private static final Set<String> PREFIXES = Refusals.words("u r b f ur br rb fr rf");

  private final String source;
  private final boolean inline;
  private final Matcher number;
  private final Matcher operator;
  private final Deque<Integer> indents = new ArrayDeque<>(List.of(0));
  private Deque<Token> brackets = new ArrayDeque<>();
  private int at;
  private int line;
  private int column;
  private boolean lineStart;

  /** Reads a whole file or, if {@code inline}, one expression that is all on the given line. */
  Lexer(String text, int line, boolean inline) {
    if (text.length() > Limits.SOURCE) {
      throw new ScriptError(
          line, "the text is longer than the limit of " + Limits.SOURCE + " characters");
    }
    this.source = text.replace("\r\n", "\n").replace('\r', '\n');
    this.line = line;
    this.inline = inline;
    number = NUMBER.matcher(source);
    operator = OPERATOR.matcher(source);
    lineStart = !inline;
    at = source.startsWith("\uFEFF") ? 1 : 0;
  }

  /** Looks ahead, just after an opening bracket: does the statement end where it closes? */
  boolean endsWithBracket() {
    int oldAt = at;
    int oldLine = line;
    Deque<Token> oldBrackets = new ArrayDeque<>(brackets);
    while (!brackets.isEmpty()) {
      next();
    }
    Token after = next();
    at = oldAt;
    line = oldLine;
    brackets = oldBrackets;
    lineStart = false;
    return after.kind() == Kind.NEWLINE || after.text().equals(";");
  }

  Token next() {
    if (lineStart) {
      measureIndent();
    }
    if (column > indents.element()) {
      indents.push(column);
      return token(Kind.INDENT, "");
    }
    if (column < indents.element()) {
      indents.pop();
      if (column > indents.element()) {
        throw new ScriptError(line, "the indentation matches no outer block");
      }
      return token(Kind.DEDENT, "");
    }
    skipBlanks();
    if (at >= source.length() && !brackets.isEmpty()) {
      throw new ScriptError(
          brackets.element().line(), "'" + brackets.element().text() + "' is never closed");
    }
    if (at > source.length() || (inline && at == source.length())) {
      return token(Kind.END, "");
    }
    char c = peek(0);
    if (c == '\n') {
      Token end = token(Kind.NEWLINE, "");
      take();
      lineStart = true;
      return end;
    }
    if (c == '"' || c == '\'') {
      return string("");
    }
    if (Character.isLetter(c) || c == '_') {
      int start = at;
      while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_') {
        at++;
      }
      String name = source.substring(start, at);
      String prefix = name.toLowerCase(Locale.ROOT);
      return (peek(0) == '"' || peek(0) == '\'') && PREFIXES.contains(prefix)
          ? string(prefix)
          : word(Kind.NAME, name);
    }
    if (number.region(at, source.length()).lookingAt()) {
      at = number.end();
      return word(Kind.NUMBER, number.group());
    }
    if (!operator.region(at, source.length()).lookingAt()) {
      throw new ScriptError(line, "unexpected character " + Values.quote(String.valueOf(c)));
    }
    at = operator.end();
    Token token = token(Kind.OPERATOR, operator.group().intern());
    if ("([{".indexOf(c) >= 0) {
      brackets.push(token);
      if (brackets.size() > Limits.NESTING) {
        throw new ScriptError(
            line, "brackets are nested beyond the limit of " + Limits.NESTING + " levels");
      }
    } else if (")]}".indexOf(c) >= 0 && brackets.poll() == null) {
      throw new ScriptError(line, "'" + c + "' closes nothing");
    }
    return token;
  }

  private Token token(Kind kind, String text) {
    return new Token(kind, text, line);
  }

  private Token word(Kind kind, String text) {
    if (text.length() > Limits.WIDTH) {
      throw new ScriptError(
          line, "a name or number is longer than the limit of " + Limits.WIDTH + " characters");
    }
    return token(kind, text);
  }

  /** The text reads as if line ends followed it. */
  private char peek(int ahead) {
    return at + ahead < source.length() ? source.charAt(at + ahead) : '\n';
  }

  private char take() {
    char c = peek(0);
    at++;
    if (c == '\n' && !inline && at < source.length()) {
      line++;
    }
    return c;
  }

  private void measureIndent() {
    lineStart = false;
    while (at < source.length()) {
      for (column = 0; peek(0) == ' ' || peek(0) == '\t'; at++) {
        column = peek(0) == ' ' ? column + 1 : (column / 8 + 1) * 8;
      }
      skipBlanks();
      if (peek(0) != '\n') {
        return;
      }
      take();
    }
    column = 0;
    at = source.length() + 1;
  }

  private void skipBlanks() {
    while (at < source.length()) {
      char c = peek(0);
      if (c == '#') {
        while (peek(0) != '\n') {
          at++;
        }
      } else if (c == '\\' && peek(1) == '\n' && at + 1 < source.length()) {
        at++;
        take();
      } else if (c == ' '
          || c == '\t'
          || c == '\f'
          || (c == '\n' && (inline || !brackets.isEmpty()))) {
        take();
      } else {
        return;
      }
    }
  }

  private Token string(String prefix) {
    int first = line;
    String quote = String.valueOf(peek(0));
    if (source.startsWith(quote.repeat(3), at)) {
      quote = quote.repeat(3);
    }
    at += quote.length();
    StringBuilder text = new StringBuilder();
    while (!source.startsWith(quote, at)) {
      if (at >= source.length() || (peek(0) == '\n' && quote.length() == 1)) {
        throw new ScriptError(first, "a string is never closed");
      }
      char c = take();
      if (c != '\\') {
        text.append(c);
      } else if (prefix.contains("r")) {
        text.append(c).append(take());
      } else {
        escape(text);
      }
    }
    at += quote.length();
    return new Token(prefix.contains("f") ? Kind.F_STRING : Kind.STRING, text.toString(), first);
  }

  private void escape(StringBuilder text) {
    char c = take();
    int simple = "ntrabfv\\'\"".indexOf(c);
    int end = at + (c == 'x' ? 2 : 4);
    if (simple >= 0) {
      text.append("\n\t\r\007\b\f\013\\'\"".charAt(simple));
    } else if ((c == 'x' || c == 'u')
        && end <= source.length()
        && source.substring(at, end).matches("\\p{XDigit}+")) {
      text.append((char) Integer.parseInt(source, at, end, 16));
      at = end;
    } else if (c >= '0' && c <= '7') {
      int code = c - '0';
      for (int i = 0; i < 2 && peek(0) >= '0' && peek(0) <= '7'; i++) {
        code = 8 * code + take() - '0';
      }
      text.append((char) code);
    } else if (c != '\n') {
      text.append('\\').append(c);
    }
  }
}
