package org.soilpoint.experiment;

import org.soilpoint.input.InputException;

/**
 * Prescribes an {@link Expression} through a stage. It goes linearly from its value at the start to
 * each of the given values in turn, one leg for each. A single value is reached in the stage's
 * first leg, and then kept. Values are in Pa, or strains as fractions.
 */
public final class Condition {
  private final Expression expression;
  private final boolean relative;
  private final double[] values;

  private Condition(Expression expression, boolean relative, double[] values) {
    if (values.length == 0) {
      throw new InputException(expression.toString(), expression + " has no value; give one");
    }
    for (double value : values) {
      Require.finite(expression.toString(), value);
    }
    this.expression = expression;
    this.relative = relative;
    this.values = values.clone();
  }

  /** Takes an expression to these values. */
  public static Condition to(Expression expression, double... values) {
    return new Condition(expression, false, values);
  }

  /** Takes an expression, given as text, to these values. */
  public static Condition to(String expression, double... values) {
    return to(Expression.parse(expression), values);
  }

  /** Changes an expression by these amounts, all counted from the start of the stage. */
  public static Condition by(Expression expression, double... amounts) {
    return new Condition(expression, true, amounts);
  }

  /** Changes an expression, given as text, by these amounts, all counted from the stage's start. */
  public static Condition by(String expression, double... amounts) {
    return by(Expression.parse(expression), amounts);
  }

  /** Keeps an expression at its value at the start of the stage. */
  public static Condition held(String expression) {
    return by(expression, 0);
  }

  /** Returns what is prescribed. */
  public Expression expression() {
    return expression;
  }

  /** Tells whether the values are added to the expression's value at the start of the stage. */
  public boolean isRelative() {
    return relative;
  }

  /** Returns the number of values. */
  public int legs() {
    return values.length;
  }

  /** Returns the value given for the end of a leg, counted from 0. */
  public double value(int leg) {
    return values[values.length == 1 ? 0 : leg];
  }
}
