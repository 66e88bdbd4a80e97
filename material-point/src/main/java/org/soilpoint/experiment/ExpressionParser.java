package org.soilpoint.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilpoint.input.InputException;
import org.soilpoint.wording.Words;

/**
 * Reads a linear expression by recursive descent. A value is a vector of {@link Term} coefficients
 * followed by a constant.
 */
final class ExpressionParser {
  private static final int CONSTANT = Term.SIZE;
  private static final int MAX_DEPTH = 32;
  private static final Pattern TOKEN =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*|[^\\s\\h]");

  private final String text;
  private final List<String> tokens = new ArrayList<>();
  private int position;

  private ExpressionParser(String text) {
    this.text = text;
    Matcher matcher = TOKEN.matcher(text.replace('−', '-'));
    while (matcher.find()) {
      tokens.add(matcher.group());
    }
  }

  static double[] parse(String text) {
    var parser = new ExpressionParser(text);
    double[] value = parser.sum(0);
    if (!parser.peek().isEmpty()) {
      throw parser.error("has an unexpected '" + parser.peek() + "'");
    }
    if (!Arrays.stream(value).allMatch(Double::isFinite)) {
      throw parser.error("has a coefficient that is not finite");
    }
    if (isConstant(value)) {
      throw parser.error("depends on no stress or strain");
    }
    if (value[CONSTANT] != 0) {
      throw parser.error("has a constant term; move it to the value");
    }
    return Arrays.copyOf(value, Term.SIZE);
  }

  private double[] sum(int depth) {
    double[] sum = new double[CONSTANT + 1];
    do {
      double[] product = product(depth);
      Arrays.setAll(sum, i -> sum[i] + product[i]);
    } while (peek().equals("+") || peek().equals("-"));
    return sum;
  }

  private double[] product(int depth) {
    double[] product = factor(depth);
    while (true) {
      if (accept("/")) {
        product = scale(product, 1 / constant(factor(depth)));
      } else if (accept("*") || (isConstant(product) && (isName(peek()) || peek().equals("(")))) {
        double[] factor = factor(depth);
        product =
            isConstant(product)
                ? scale(factor, product[CONSTANT])
                : scale(product, constant(factor));
      } else {
        return product;
      }
    }
  }

  private double[] factor(int depth) {
    if (depth > MAX_DEPTH) {
      throw error("is nested too deeply");
    } else if (accept("-")) {
      return scale(factor(depth + 1), -1);
    } else if (accept("+")) {
      return factor(depth + 1);
    } else if (accept("(")) {
      double[] inner = sum(depth + 1);
      if (!accept(")")) {
        throw error("lacks a ')'");
      }
      return inner;
    }
    String token = peek();
    position++;
    if (isName(token)) {
      double[] term = Term.BY_NAME.get(token);
      if (term == null) {
        String advice = Words.suggestion(token, Term.BY_NAME.keySet());
        throw new InputException(text, "unknown quantity '" + token + "'; " + advice);
      }
      return Arrays.copyOf(term, CONSTANT + 1);
    }
    try {
      double[] number = new double[CONSTANT + 1];
      number[CONSTANT] = Double.parseDouble(token);
      return number;
    } catch (NumberFormatException e) {
      throw error(token.isEmpty() ? "ends too soon" : "has an unexpected '" + token + "'");
    }
  }

  private double constant(double[] value) {
    if (!isConstant(value)) {
      throw error("is not linear; write a ratio such as q/p = 1.2 as \"q - 1.2 * p\" = 0");
    }
    return value[CONSTANT];
  }

  private static boolean isConstant(double[] value) {
    return Arrays.stream(value, 0, CONSTANT).allMatch(coefficient -> coefficient == 0);
  }

  private static boolean isName(String token) {
    return !token.isEmpty() && Character.isLetter(token.charAt(0));
  }

  private static double[] scale(double[] value, double factor) {
    return Arrays.stream(value).map(coefficient -> factor * coefficient).toArray();
  }

  private String peek() {
    return position < tokens.size() ? tokens.get(position) : "";
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    position += found ? 1 : 0;
    return found;
  }

  private InputException error(String fault) {
    return new InputException(text, "the expression '" + text + "' " + fault);
  }
}
