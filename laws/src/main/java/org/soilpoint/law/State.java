package org.soilpoint.law;

import org.soilpoint.tensor.Mandel;

/**
 * All that a law knows of one point of material: stress, suction and state variables. It is mutable
 * storage, owned by the caller; {@link Material#initialState} and {@link #copy} make one.
 */
public final class State {
  private final double[] stress = new double[6];
  private final double[] variables;
  private double suction;
  private int regime;

  State(int variableCount) {
    variables = new double[variableCount];
  }

  /** Returns the stress itself, not a copy: a Mandel vector in Pa, tension positive. */
  public double[] stress() {
    return stress;
  }

  /** Returns the suction in Pa. */
  public double suction() {
    return suction;
  }

  /** Sets the suction in Pa. */
  public void setSuction(double suction) {
    this.suction = suction;
  }

  /**
   * Returns a label for the mechanisms that were active in the last step. Solvers only compare it
   * for equality, and take a fresh tangent when it changes.
   */
  public int regime() {
    return regime;
  }

  /** Sets the {@link #regime}. A law whose tangent serves only as a first guess leaves it alone. */
  public void setRegime(int regime) {
    this.regime = regime;
  }

  /** Returns the value of a state variable. */
  public double get(StateVariable variable) {
    return variables[variable.index()];
  }

  /** Writes the value of a tensor to {@code mandel}. */
  public void get(StateTensor tensor, double[] mandel) {
    for (int i = 0; i < 6; i++) {
      mandel[i] = variables[tensor.index() + i] * Mandel.weight(i);
    }
  }

  /** Sets a state variable. */
  public void set(StateVariable variable, double value) {
    variables[variable.index()] = value;
  }

  /** Sets a tensor from a Mandel vector. */
  public void set(StateTensor tensor, double[] mandel) {
    for (int i = 0; i < 6; i++) {
      variables[tensor.index() + i] = Mandel.component(mandel, i);
    }
  }

  /** Adds to a state variable. */
  public void add(StateVariable variable, double increment) {
    variables[variable.index()] += increment;
  }

  /** Tells whether the stress and every variable are finite. */
  public boolean isFinite() {
    double sum = Mandel.dot(stress, stress);
    for (double value : variables) {
      sum += value;
    }
    return Double.isFinite(sum);
  }

  /** Makes this state equal to another of the same law. */
  public void copyFrom(State other) {
    System.arraycopy(other.stress, 0, stress, 0, 6);
    System.arraycopy(other.variables, 0, variables, 0, variables.length);
    suction = other.suction;
    regime = other.regime;
  }

  /** Returns a new state equal to this one. */
  public State copy() {
    State copy = new State(variables.length);
    copy.copyFrom(this);
    return copy;
  }
}
