package org.soilpoint.cli.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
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
import org.soilpoint.cli.python.Lexer.Kind;
import org.soilpoint.cli.python.Lexer.Token;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.None;
import org.soilpoint.cli.python.Value.Text;

/** Parses expressions, by precedence climbing. */
final class ExpressionParser {
  static final Expression NONE = new Literal(None.NONE);

  // Precedences that the code names; the others are in precedence().
  private static final int OR = 1;
  private static final int NOT = 3;
  private static final int COMPARISON = 4;
  private static final int SIGN = 10;
  private static final Set<String> CLOSERS = Refusals.words(") ] } = ; : in");

  private final Tokens tokens;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Parses a text that is one expression. */
  Expression whole() {
    Expression result = list();
    tokens.expect(Kind.END, "the end of the expression");
    return result;
  }

  /** An expression, or a tuple without brackets. */
  Expression list() {
    return tuple(element(), this::element);
  }

  /** What stands between {@code for} and {@code in}. */
  Expression targets() {
    return target(tuple(postfix(), this::postfix));
  }

  Expression target(Expression target) {
    if (target instanceof Display display) {
      display.items().forEach(this::target);
    } else if (!(target instanceof Name || target instanceof Item)) {
      throw new ScriptError(
          tokens.line(), "only a name, an item or a tuple of them can be assigned");
    }
    return target;
  }

  boolean atEnd() {
    return tokens.at(Kind.NEWLINE) || tokens.at(Kind.END) || CLOSERS.contains(tokens.symbol());
  }

  private Expression tuple(Expression first, Supplier<Expression> next) {
    return tokens.at(",") ? new Display(items(first, next), false) : first;
  }

  private List<Expression> items(Expression first, Supplier<Expression> next) {
    List<Expression> items = new ArrayList<>(List.of(first));
    while (tokens.accept(",") && !atEnd()) {
      items.add(next.get());
    }
    return items;
  }

  private Expression element() {
    return tokens.accept("*") ? new Starred(single()) : single();
  }

  /** An expression with no comma outside brackets. */
  Expression single() {
    Expression value = binary(OR);
    if (!tokens.accept("if")) {
      return value;
    }
    tokens.enter();
    Expression condition = binary(OR);
    tokens.expect("else");
    Expression choice = new Choice(condition, value, single());
    tokens.leave(1);
    return choice;
  }

  private int precedence() {
    return switch (tokens.symbol()) {
      case "or" -> OR;
      case "and" -> 2;
      case "<", ">", "<=", ">=", "==", "!=", "<>", "in", "not", "is" -> COMPARISON;
      case "|" -> 5;
      case "^" -> 6;
      case "&" -> 7;
      case "+", "-" -> 8;
      case "*", "/", "//", "%" -> 9;
      default -> 0;
    };
  }

  private Expression binary(int lowest) {
    tokens.enter();
    Expression left =
        lowest <= NOT && tokens.accept("not") ? new Unary("not", binary(NOT)) : signed();
    for (int level = precedence(); level >= lowest; level = precedence()) {
      List<Link> links = new ArrayList<>(1);
      while (precedence() == level) {
        int line = tokens.line();
        links.add(new Link(operator(), binary(level + 1), line));
      }
      left = level == COMPARISON ? new Compare(left, links) : new Chain(left, links);
    }
    tokens.leave(1);
    return left;
  }

  private String operator() {
    String operator = tokens.take().text();
    if (operator.equals("not")) {
      tokens.expect("in");
      return "not in";
    }
    return operator.equals("is") && tokens.accept("not") ? "is not" : operator;
  }

  private Expression signed() {
    if (tokens.at("-") || tokens.at("+")) {
      return new Unary(tokens.take().text(), binary(SIGN));
    }
    Expression base = postfix();
    int line = tokens.line();
    return tokens.accept("**")
        ? new Chain(base, List.of(new Link("**", binary(SIGN), line)))
        : base;
  }

  private Expression postfix() {
    int line = tokens.line();
    Expression value = atom();
    int levels = 0;
    for (; tokens.at("(") || tokens.at("[") || tokens.at("."); levels++) {
      tokens.enter();
      value =
          switch (tokens.take().text()) {
            case "(" -> call(value, line);
            case "[" -> subscript(value);
            default -> new Attribute(value, tokens.name());
          };
    }
    tokens.leave(levels);
    return value;
  }

  /** Parses what follows the opening bracket of a call. */
  Expression call(Expression function, int line) {
    if (function instanceof Name name) {
      Refusals.checkCall(name.name(), line);
    } else if (function instanceof Attribute method
        && method.owner() instanceof Name owner
        && owner.name().equals("os")) {
      Refusals.checkCall("os." + method.name(), line);
    }
    List<Expression> arguments = new ArrayList<>();
    List<Entry> keywords = new ArrayList<>();
    while (!tokens.at(")")) {
      int at = tokens.line();
      if (tokens.accept("**")) {
        keywords.add(new Entry(null, single(), at));
      } else {
        Expression value = element();
        if (value instanceof Name name && tokens.accept("=")) {
          keywords.add(new Entry(new Literal(new Text(name.name())), single(), at));
        } else if (keywords.isEmpty() || value instanceof Starred) {
          arguments.add(tokens.at("for") ? comprehension(new Entry(null, value, at)) : value);
        } else {
          throw new ScriptError(
              at,
              "syntax error: a value without a keyword follows a keyword; are brackets missing around several values?");
        }
      }
      if (!tokens.accept(",") && !tokens.at(")")) {
        throw tokens.unexpected("',' or ')'");
      }
    }
    tokens.take();
    return new Call(function, arguments, keywords, line);
  }

  private Expression subscript(Expression owner) {
    Expression start = tokens.at(":") ? NONE : list();
    Expression result = new Item(owner, start);
    if (tokens.accept(":")) {
      Expression stop = atEnd() ? NONE : single();
      result = new Slice(owner, start, stop, tokens.accept(":") && !atEnd() ? single() : NONE);
    }
    tokens.expect("]");
    return result;
  }

  private Expression atom() {
    int line = tokens.line();
    if (tokens.at(Kind.NUMBER)) {
      return new Literal(Numbers.literal(tokens.take().text(), line));
    }
    if (tokens.at(Kind.STRING) || tokens.at(Kind.F_STRING)) {
      return strings();
    }
    if (tokens.at("(") || tokens.at("[") || tokens.at("{")) {
      tokens.enter();
      String open = tokens.take().text();
      Expression result = open.equals("{") ? mapping() : display(open.equals("["));
      tokens.expect(open.equals("{") ? "}" : open.equals("[") ? "]" : ")");
      tokens.leave(1);
      return result;
    }
    String name = tokens.name();
    return switch (name) {
      case "None" -> NONE;
      case "True", "False" -> new Literal(new Bool(name.equals("True")));
      default -> new Name(name, line);
    };
  }

  private Expression display(boolean isList) {
    if (atEnd()) {
      return new Display(List.of(), isList);
    }
    Expression first = element();
    if (tokens.at("for")) {
      return comprehension(new Entry(null, first, tokens.line()));
    }
    return isList ? new Display(items(first, this::element), true) : tuple(first, this::element);
  }

  private Expression mapping() {
    List<Entry> entries = new ArrayList<>();
    while (!tokens.at("}")) {
      int line = tokens.line();
      Expression key = tokens.accept("**") ? null : single();
      if (key != null) {
        tokens.expect(":");
      }
      Entry entry = new Entry(key, single(), line);
      if (key != null && entries.isEmpty() && tokens.at("for")) {
        return comprehension(entry);
      }
      entries.add(entry);
      if (!tokens.accept(",")) {
        break;
      }
    }
    return new Mapping(entries);
  }

  private Expression comprehension(Entry element) {
    List<Clause> clauses = new ArrayList<>();
    while (tokens.at("for") || tokens.at("if")) {
      tokens.enter();
      Expression target = tokens.take().text().equals("for") ? targets() : null;
      if (target != null) {
        tokens.expect("in");
      }
      clauses.add(new Clause(target, binary(OR)));
    }
    tokens.leave(clauses.size());
    return new Comprehension(element, clauses);
  }

  private Expression strings() {
    List<Expression> parts = new ArrayList<>();
    while (tokens.at(Kind.STRING) || tokens.at(Kind.F_STRING)) {
      Token token = tokens.take();
      parts.add(
          token.kind() == Kind.STRING
              ? new Literal(new Text(token.text()))
              : template(token.text(), token.line()));
    }
    return parts.size() == 1 ? parts.get(0) : new Joined(parts);
  }

  private Expression template(String text, int line) {
    tokens.enter();
    List<Expression> parts = new ArrayList<>();
    Template.scan(
        text,
        line,
        plain -> parts.add(new Literal(new Text(plain))),
        field -> {
          String source = field.source().stripTrailing();
          String conversion = field.conversion();
          if (source.endsWith("=")) {
            parts.add(new Literal(new Text(field.source())));
            source = source.substring(0, source.length() - 1);
            conversion = conversion.isEmpty() && field.format().isEmpty() ? "r" : conversion;
          }
          Expression value = new ExpressionParser(tokens.inner(source, line)).whole();
          parts.add(new Field(value, conversion, template(field.format(), line)));
        });
    tokens.leave(1);
    return new Joined(parts);
  }
}
