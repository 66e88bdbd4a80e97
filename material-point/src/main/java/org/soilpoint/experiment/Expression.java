package org.soilpoint.experiment;

import java.util.Set;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Dimension;

/**
 * A linear combination of stresses, strains and the pore pressure, such as {@code sig_xx - sig_yy}
 * or {@code q - 3 * p}; or {@code suction}, alone.
 *
 * <p>Its names are {@code eps_*}, {@code sig_*} (effective) and {@code total_*}, tension positive,
 * and {@code p}, {@code q}, {@code eps_a}, {@code eps_v}, {@code eps_q} and {@code pore_pressure},
 * compression positive. Components are numbered 0 to 5 for xx, yy, zz, xy, xz, yz.
 */
public final class Expression {
  private final String text;
  private final double[] coefficients;

  private Expression(String text, double[] coefficients) {
    this.text = text;
    this.coefficients = coefficients;
  }

  /** As {@link #parse(String, StressUnit)}, with stresses in Pa. */
  public static Expression parse(String text) {
    return parse(text, StressUnit.PA);
  }

  /**
   * Reads an expression. Its value is in Pa if it holds any stress, and otherwise a strain.
   *
   * @param unit the unit of the moduli that multiply strains, where stresses and strains are mixed
   * @throws InputException if it is malformed, not linear, or has an unknown name
   */
  public static Expression parse(String text, StressUnit unit) {
    double[] term = Term.BY_NAME.get(text);
    if (term != null) {
      return new Expression(text, term);
    }
    var expression = new Expression(text.strip(), ExpressionParser.parse(text));
    if (expression.dimension() == Dimension.STRESS) {
      for (int i = Term.STRAIN; i < Term.SIZE; i++) {
        expression.coefficients[i] *= unit.pascals();
      }
    }
    if (expression.isSuction() && !expression.isOnly(Term.SUCTION)) {
      throw new InputException(text, "suction is a history of its own; give it alone");
    }
    return expression;
  }

  /** Returns the names that expressions are made of. */
  public static Set<String> names() {
    return Term.BY_NAME.keySet();
  }

  /** Returns {@link Dimension#STRESS} if it holds any stress, else {@link Dimension#STRAIN}. */
  public Dimension dimension() {
    for (int i = 0; i < Term.STRAIN; i++) {
      if (coefficients[i] != 0) {
        return Dimension.STRESS;
      }
    }
    return Dimension.STRAIN;
  }

  /** Returns the coefficient of a tensor component of the effective stress. */
  public double stress(int component) {
    return coefficients[Term.STRESS + component];
  }

  /** Returns the coefficient of a tensor component of the total stress. */
  public double totalStress(int component) {
    return coefficients[Term.TOTAL + component];
  }

  /** Returns the coefficient of a tensor component of the strain. */
  public double strain(int component) {
    return coefficients[Term.STRAIN + component];
  }

  /** Returns the coefficient of the pore pressure, apart from its share in total stresses. */
  public double porePressure() {
    return coefficients[Term.PORE_PRESSURE];
  }

  /** Tells whether this is the suction. */
  public boolean isSuction() {
    return coefficients[Term.SUCTION] != 0;
  }

  /** Returns the text that it was read from. */
  @Override
  public String toString() {
    return text;
  }

  private boolean isOnly(int index) {
    for (int i = 0; i < Term.SIZE; i++) {
      if (coefficients[i] != (i == index ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }
}
