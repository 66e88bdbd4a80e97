package org.soilpoint.law;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilpoint.input.Problem;
import org.soilpoint.wording.Words;

/** Holds given values to a declaration: none unknown, none missing, each within its range. */
final class ParameterRules {
  private final Declaration law;
  private final Map<String, Double> given;
  private final Parameters parameters;

  private ParameterRules(Declaration law, Map<String, Double> given) {
    this.law = law;
    this.given = given;
    this.parameters = new Parameters(given);
  }

  /** Returns the values, with the errors and warnings that they draw. */
  static Parameters check(Declaration law, Map<String, Double> given) {
    var rules = new ParameterRules(law, given);
    given.keySet().forEach(rules::checkName);
    law.choices().forEach(rules::checkChoice);
    law.parameters().forEach(rules::checkParameter);
    return rules.parameters;
  }

  private void checkName(String name) {
    if (law.parameter(name).isPresent()) {
      return;
    }
    List<String> candidates =
        law.parameters().stream()
            .filter(p -> p.symbol().equals(name) || p.asterKeyword().equals(Optional.of(name)))
            .map(Parameter::name)
            .toList();
    String advice =
        candidates.isEmpty()
            ? Words.suggestion(name, law.parameters().stream().map(Parameter::name).toList())
            : Words.suggestion(candidates.get(0), candidates);
    error(name, law.id() + " has no parameter '" + name + "'; " + advice);
  }

  private void checkChoice(Choice choice) {
    List<List<Parameter>> begun =
        choice.options().stream().filter(set -> set.stream().anyMatch(this::isGiven)).toList();
    if (begun.size() > 1) {
      Parameter second = begun.get(1).stream().filter(this::isGiven).findFirst().orElseThrow();
      error(second.name(), "'" + second + "' is one too many: give " + choice);
    } else if (begun.size() == 1) {
      for (Parameter parameter : begun.get(0)) {
        if (!isGiven(parameter)) {
          error(parameter.name(), "missing parameter '" + parameter + "': give " + choice);
        }
      }
    } else if (!choice.options().contains(List.<Parameter>of())) {
      error(choice.options().get(0).get(0).name(), "missing parameters: give " + choice);
    }
  }

  private void checkParameter(Parameter parameter) {
    if (isGiven(parameter)) {
      checkValue(parameter);
    }
    Parameter.Variant variant = parameter.variant().orElse(null);
    if (variant != null) {
      Parameter selector = variant.selector();
      if (!parameters.has(selector) || !isValid(selector)) {
        return;
      }
      if (!variant.values().contains((int) parameters.get(selector))) {
        if (isGiven(parameter)) {
          parameters.warn(parameter, "has no effect with " + parameters.quote(selector));
        }
        return;
      }
    }
    if (!isGiven(parameter)
        && !parameter.isOptional()
        && law.choices().stream().noneMatch(choice -> choice.contains(parameter))) {
      error(
          parameter.name(),
          "missing parameter '%s' (%s); add it".formatted(parameter, parameter.meaning()));
    }
  }

  private void checkValue(Parameter parameter) {
    double value = parameters.get(parameter);
    if (!Double.isFinite(value)) {
      parameters.refuse(parameter, "a finite number");
    } else if (!isValid(parameter)) {
      parameters.refuse(
          parameter, (parameter.isWhole() ? "a whole number " : "") + parameter.range());
    } else if (parameter.dimension() == Dimension.ANGLE && value > 0 && value < Math.PI / 2) {
      String degrees = Words.number(Math.toDegrees(value), 3);
      parameters.warn(
          parameter,
          "looks like radians, but angles are in degrees; did you mean " + degrees + "?");
    }
  }

  private boolean isValid(Parameter parameter) {
    double value = parameters.get(parameter);
    return parameter.range().contains(value) && (!parameter.isWhole() || value == Math.rint(value));
  }

  private boolean isGiven(Parameter parameter) {
    return given.containsKey(parameter.name());
  }

  private void error(String subject, String message) {
    parameters.errors.add(new Problem(subject, message));
  }
}
