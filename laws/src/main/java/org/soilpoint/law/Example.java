package org.soilpoint.law;

import java.util.HashMap;
import java.util.Map;

/**
 * A realistic soil and a start that suits it. New case files begin from a law's first example, and
 * the law tests run on all of them.
 */
public final class Example {
  private final String description;
  private final double pressure;
  private final double suction;
  private final Map<String, Double> parameters;
  private final Map<String, Double> state;

  private Example(
      String description,
      double pressure,
      double suction,
      Map<String, Double> parameters,
      Map<String, Double> state) {
    this.description = description;
    this.pressure = pressure;
    this.suction = suction;
    this.parameters = Map.copyOf(parameters);
    this.state = Map.copyOf(state);
  }

  /** Begins an example that starts from an isotropic pressure, in Pa, compression positive. */
  public static Example of(String description, double pressure) {
    return new Example(description, pressure, 0, Map.of(), Map.of());
  }

  /** Returns a copy with the value of a parameter. */
  public Example with(Parameter parameter, double value) {
    return new Example(
        description, pressure, suction, plus(parameters, parameter.name(), value), state);
  }

  /** Returns a copy with the initial value of a state variable. */
  public Example with(StateVariable variable, double value) {
    return new Example(
        description, pressure, suction, parameters, plus(state, variable.name(), value));
  }

  /** Returns a copy with an initial suction, in Pa. */
  public Example withSuction(double initialSuction) {
    return new Example(description, pressure, initialSuction, parameters, state);
  }

  /** Returns what soil this is. */
  public String description() {
    return description;
  }

  /** Returns the initial isotropic pressure in Pa, compression positive. */
  public double pressure() {
    return pressure;
  }

  /** Returns the initial suction in Pa. */
  public double suction() {
    return suction;
  }

  /** Returns the parameter values by name. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** Returns by name the initial state variables that differ from the law's defaults. */
  public Map<String, Double> state() {
    return state;
  }

  @Override
  public String toString() {
    return description;
  }

  private static Map<String, Double> plus(Map<String, Double> map, String name, double value) {
    Map<String, Double> copy = new HashMap<>(map);
    copy.put(name, value);
    return copy;
  }
}
