package org.soilpoint.calibration.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.soilpoint.calibration.Calibration;
import org.soilpoint.calibration.Unknown;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Range;
import org.soilpoint.law.StateVariable;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.wording.Words;

/** Reads parameters and state variables, each of which is fixed or to be fitted. */
final class Values {
  private static final String FIT = "fit";

  final Map<String, String> locations;
  private final StressUnit unit;
  private final Optional<Law> law;
  private final Map<String, Double> fixed = new LinkedHashMap<>();
  private final Map<String, String> ratios = new LinkedHashMap<>();
  private final List<Unknown> unknowns = new ArrayList<>();

  /**
   * Reads {@code [material]}.
   *
   * @param locations takes the file and line of each name
   */
  Values(Section table, StressUnit unit, Map<String, String> locations) {
    this.unit = unit;
    this.locations = locations;
    List<String> ids = Laws.all().stream().map(each -> each.declaration().id()).toList();
    law = table.require("law", "give " + Words.list(ids, "or")).word(ids).map(Laws::named);
    if (law.isEmpty()) {
      table.skipRest();
      return;
    }
    Declaration declaration = law.get().declaration();
    declaration.parameters().forEach(parameter -> table.get(parameter.name()));
    table
        .keys()
        .forEach(
            key ->
                declaration
                    .parameter(key)
                    .ifPresent(parameter -> readParameter(table.get(key), parameter)));
  }

  Calibration calibration() {
    Calibration problem = Calibration.of(law.orElse(Laws.all().get(0)), fixed);
    for (var ratio : ratios.entrySet()) {
      problem = problem.withRatio(ratio.getKey(), ratio.getValue());
    }
    return unknowns.stream().reduce(problem, Calibration::with, (a, b) -> b);
  }

  /**
   * Reads a table of state variables, and returns the fixed ones.
   *
   * @param tests those that each get their own unknowns; none for unknowns that all tests share
   */
  Map<String, Double> readState(Section table, List<String> tests) {
    Map<String, Double> values = new LinkedHashMap<>();
    if (law.isEmpty()) {
      table.skipRest();
      return values;
    }
    for (StateVariable variable : law.get().declaration().stateVariables()) {
      String name = variable.name();
      if (variable.role() == StateVariable.Role.DERIVED) {
        continue;
      }
      Setting setting = table.get(name);
      if (!isToFit(setting)) {
        setting.quantity(variable.dimension(), unit).ifPresent(value -> values.put(name, value));
      } else if (tests.isEmpty()) {
        readUnknown(
            setting,
            variable.dimension(),
            Optional.empty(),
            (lower, upper) -> Unknown.initialState(name, lower, upper));
      } else {
        tests.forEach(
            test ->
                readUnknown(
                    setting,
                    variable.dimension(),
                    Optional.empty(),
                    (lower, upper) -> Unknown.initialState(name, lower, upper, test)));
      }
    }
    return values;
  }

  private void readParameter(Setting setting, Parameter parameter) {
    String name = parameter.name();
    locations.put(name, setting.location());
    if (setting.isTable()) {
      List<String> others =
          law.orElseThrow().declaration().parameters().stream()
              .filter(p -> p.dimension() == parameter.dimension() && p != parameter)
              .map(Parameter::name)
              .toList();
      setting.section().get("ratio_to").word(others).ifPresent(to -> ratios.put(name, to));
    }
    boolean ratio = setting.isTable() && setting.section().has("ratio_to");
    Dimension dimension = ratio ? Dimension.NONE : parameter.dimension();
    if (ratio && setting.section().has("value")) {
      setting.section().get("value").number().ifPresent(value -> fixed.put(name, value));
    } else if (isToFit(setting)) {
      readUnknown(
          setting,
          dimension,
          parameter.usualRange().filter(any -> !ratio),
          (lower, upper) -> Unknown.parameter(name, lower, upper));
    } else if (setting.isList()) {
      setting.error(setting + "; write its bounds as " + name + " = { fit = [lower, upper] }");
    } else {
      setting.quantity(dimension, unit).ifPresent(value -> fixed.put(name, value));
    }
  }

  private static boolean isToFit(Setting setting) {
    return setting.isTable() || setting.is(FIT);
  }

  private void readUnknown(
      Setting setting,
      Dimension dimension,
      Optional<Range> usual,
      BiFunction<Double, Double, Unknown> maker) {
    locations.put(setting.key(), setting.location());
    Optional<double[]> bounds = usual.map(range -> new double[] {range.lower(), range.upper()});
    if (setting.isTable() && setting.section().has(FIT)) {
      Setting fit = setting.section().get(FIT);
      bounds = fit.quantities(dimension, unit);
      if (bounds.filter(both -> both.length != 2).isPresent()) {
        fit.error(fit + ", expected the two bounds, as in fit = [lower, upper]");
      }
    } else if (bounds.isEmpty()) {
      setting.error(
          setting.key() + " has no usual range; give its bounds, as in { fit = [lower, upper] }");
    }
    Optional<Unknown> unknown =
        bounds
            .filter(both -> both.length == 2)
            .flatMap(both -> setting.attempt(() -> maker.apply(both[0], both[1])));
    if (setting.isTable()) {
      setting.section().get(FIT);
      Setting start = setting.section().get("start"), scale = setting.section().get("scale");
      Optional<Double> first = start.quantity(dimension, unit);
      Optional<Boolean> logarithmic = scale.word(List.of("linear", "log")).map("log"::equals);
      unknown =
          unknown
              .map(u -> start.apply(u, first, Unknown::withStart))
              .map(u -> scale.apply(u, logarithmic, Unknown::withLogarithmicScale));
    }
    unknown.ifPresent(unknowns::add);
  }
}
