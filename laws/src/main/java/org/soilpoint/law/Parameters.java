package org.soilpoint.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.soilpoint.input.Problem;
import org.soilpoint.wording.Words;

/** The values that a {@link Law} makes its model from, and its means of objecting to them. */
public final class Parameters {
  private final Map<String, Double> values;
  final List<Problem> errors = new ArrayList<>();
  final List<Problem> warnings = new ArrayList<>();

  Parameters(Map<String, Double> values) {
    this.values = values;
  }

  /** Tells whether the parameter has a value, given or by default. */
  public boolean has(Parameter parameter) {
    return values.containsKey(parameter.name()) || parameter.defaultValue().isPresent();
  }

  /** Returns the value of a parameter that {@link #has} one, in the unit of its dimension. */
  public double get(Parameter parameter) {
    Double value = values.get(parameter.name());
    return value != null ? value : parameter.defaultValue().orElseThrow();
  }

  /** Returns the value of an angle in radians. */
  public double radians(Parameter angle) {
    return Math.toRadians(get(angle));
  }

  /** Returns "name = value unit", for a message about another parameter. */
  public String quote(Parameter parameter) {
    String value = Words.number(get(parameter)) + " " + parameter.dimension().unit();
    return parameter.name() + " = " + value.strip();
  }

  /** Refuses the material. The message is "name = value, expected " and then {@code expected}. */
  public void refuse(Parameter parameter, String expected) {
    errors.add(new Problem(parameter.name(), quote(parameter) + ", expected " + expected));
  }

  /** Accepts a doubtful value. The message is "name = value " and then {@code doubt}. */
  public void warn(Parameter parameter, String doubt) {
    warnings.add(new Problem(parameter.name(), quote(parameter) + " " + doubt));
  }
}
