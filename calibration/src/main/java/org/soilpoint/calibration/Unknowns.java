package org.soilpoint.calibration;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.soilpoint.experiment.Initial;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Material;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.StateVariable;
import org.soilpoint.wording.Words;

/** Turns a point of the unit box into a material and initial states. */
final class Unknowns {
  private final Calibration problem;
  final List<Unknown> all;

  /**
   * Checks the unknowns against the law.
   *
   * @throws InputException with a parameter's or a variable's name as each subject
   */
  Unknowns(Calibration problem) {
    this.problem = problem;
    all = problem.unknowns;
    Set<String> seen = new HashSet<>(problem.fixed.keySet());
    for (Unknown unknown : all) {
      dimension(unknown);
      if (!seen.add(unknown.isState ? "initial " + label(unknown) : unknown.name)) {
        throw new InputException(unknown.name, unknown.name + " is given twice; keep one");
      } else if (unknown.test != null
          && problem.measurements.stream().noneMatch(test -> test.name().equals(unknown.test))) {
        throw new InputException(unknown.name, "no test is named '" + unknown.test + "'");
      }
      problem
          .law
          .declaration()
          .parameter(unknown.name)
          .filter(any -> !unknown.isState && !problem.ratios.containsKey(unknown.name))
          .ifPresent(parameter -> checkBounds(unknown, parameter));
    }
    problem.ratios.forEach(
        (name, to) -> {
          if (!seen.contains(name) || !seen.contains(to) || problem.ratios.containsKey(to)) {
            throw new InputException(
                name,
                "%s is a ratio to %s, so give both; %s cannot be a ratio itself"
                    .formatted(name, to, to));
          }
        });
  }

  String label(Unknown unknown) {
    String to = unknown.isState ? null : problem.ratios.get(unknown.name);
    return unknown.name
        + (to != null ? "/" + to : unknown.test != null ? " in " + unknown.test : "");
  }

  Dimension dimension(Unknown unknown) {
    Map<String, Dimension> known = new LinkedHashMap<>();
    Declaration law = problem.law.declaration();
    if (unknown.isState) {
      law.stateVariables().stream()
          .filter(v -> v.role() == StateVariable.Role.HISTORY)
          .forEach(v -> known.put(v.name(), v.dimension()));
    } else {
      law.parameters()
          .forEach(
              p ->
                  known.put(
                      p.name(),
                      problem.ratios.containsKey(p.name()) ? Dimension.NONE : p.dimension()));
    }
    Dimension dimension = known.get(unknown.name);
    if (dimension == null) {
      throw new InputException(
          unknown.name,
          "%s has no '%s' to fit; %s"
              .formatted(law.id(), unknown.name, Words.suggestion(unknown.name, known.keySet())));
    }
    return dimension;
  }

  /**
   * Returns the user's start, with the middle of the range where there is none; if any is given.
   */
  Optional<double[]> start() {
    return all.stream().allMatch(unknown -> Double.isNaN(unknown.start))
        ? Optional.empty()
        : Optional.of(
            all.stream()
                .mapToDouble(u -> Double.isNaN(u.start) ? 0.5 : u.placeOf(u.start))
                .toArray());
  }

  Material material(double[] u) {
    Map<String, Double> values = new LinkedHashMap<>(problem.fixed);
    for (int i = 0; i < u.length; i++) {
      if (!all.get(i).isState) {
        values.put(all.get(i).name, all.get(i).valueAt(u[i]));
      }
    }
    problem.ratios.forEach(
        (name, to) ->
            values.merge(name, requireNonNull(values.get(to)), (ratio, base) -> ratio * base));
    return Material.of(problem.law, values);
  }

  /** A test's own unknown comes last, so that it replaces a shared one. */
  Initial initial(double[] u, Measurement test) {
    Initial initial = test.initial();
    for (boolean own : new boolean[] {false, true}) {
      for (int i = 0; i < u.length; i++) {
        Unknown unknown = all.get(i);
        if (unknown.isState && (own ? test.name().equals(unknown.test) : unknown.test == null)) {
          double value = unknown.valueAt(u[i]);
          initial =
              unknown.name.equals("void_ratio")
                  ? initial.withVoidRatio(value)
                  : initial.withState(unknown.name, value);
        }
      }
    }
    return initial;
  }

  private static void checkBounds(Unknown unknown, Parameter parameter) {
    if (parameter.isWhole()) {
      throw new InputException(
          unknown.name, unknown.name + " is a whole number, and cannot be fitted; give its value");
    } else if (unknown.lower < parameter.range().lower()
        || unknown.upper > parameter.range().upper()) {
      throw new InputException(
          unknown.name, "the bounds of %s must be %s".formatted(unknown.name, parameter.range()));
    }
  }
}
