package org.soilpoint.experiment;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Ends a stage early, at the point within a step where a quantity reaches a threshold. The quantity
 * is an {@link Expression} or any column of the results; the threshold is in SI.
 */
public final class Until {
  private final String quantity;
  private final @Nullable Expression expression;
  private final boolean above;
  private final double threshold;

  private Until(String quantity, @Nullable Expression expression, boolean above, double threshold) {
    this.quantity = quantity;
    this.expression = expression;
    this.above = above;
    this.threshold = Require.finite("until", threshold);
  }

  /** Ends the stage once an expression is at or above the threshold. */
  public static Until above(Expression expression, double threshold) {
    return new Until(expression.toString(), expression, true, threshold);
  }

  /** Ends the stage once a column, or an expression given as text, is at or above the threshold. */
  public static Until above(String quantity, double threshold) {
    return new Until(quantity, parseUnlessColumn(quantity), true, threshold);
  }

  /** Ends the stage once an expression is at or below the threshold. */
  public static Until below(Expression expression, double threshold) {
    return new Until(expression.toString(), expression, false, threshold);
  }

  /** Ends the stage once a column, or an expression given as text, is at or below the threshold. */
  public static Until below(String quantity, double threshold) {
    return new Until(quantity, parseUnlessColumn(quantity), false, threshold);
  }

  /** Returns the name of the column, or the text of the expression. */
  public String quantity() {
    return quantity;
  }

  /** Returns the expression, unless the quantity is a column that expressions do not know. */
  public Optional<Expression> expression() {
    return Optional.ofNullable(expression);
  }

  /** Tells whether the stage ends above the threshold, rather than below it. */
  public boolean isAbove() {
    return above;
  }

  /** Returns the threshold, in SI. */
  public double threshold() {
    return threshold;
  }

  private static @Nullable Expression parseUnlessColumn(String quantity) {
    boolean column = quantity.matches("[A-Za-z]\\w*") && !Expression.names().contains(quantity);
    return column ? null : Expression.parse(quantity);
  }
}
