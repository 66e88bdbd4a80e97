package org.soilpoint.point.casefile;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Material;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.Range;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.wording.Words;

/** Reads {@code [material]} and its changes, and tells the other readers what the law declares. */
final class Soil {
  /** Beyond the usual range by this factor, a parameter draws a warning. */
  private static final double FAR = 8;

  private final StressUnit unit;
  private final boolean lawKnown;
  private final Law law;
  private final @Nullable Material first;

  /** After the changes so far; null once any part of it is wrong. */
  private @Nullable Material current;

  Soil(Section table, StressUnit unit) {
    this.unit = unit;
    List<String> ids = Laws.all().stream().map(each -> each.declaration().id()).toList();
    if (table.isPresent()) {
      table.require("law", "give " + Words.list(ids, "or"));
    }
    Optional<Law> named = table.get("law").word(ids).map(Laws::named);
    lawKnown = named.isPresent();
    law = named.orElse(Laws.named("linear-elastic"));
    first = current = build(table, values(table), all -> Material.of(law, all), true);
  }

  /** Returns the material of the first stage, if nothing is wrong with it. */
  Optional<Material> material() {
    return Optional.ofNullable(first);
  }

  boolean isLawKnown() {
    return lawKnown;
  }

  Declaration declaration() {
    return law.declaration();
  }

  /** Reads the parameters that a stage changes. Returns none if they cannot be applied. */
  Map<String, Double> changes(Section table) {
    table.refuse("law", "a stage may change parameters, but not the law");
    Map<String, Double> values = values(table);
    if (!values.isEmpty()) {
      Material before = current;
      current =
          before == null
              ? build(table, values, some -> Material.of(law, some), false)
              : build(table, values, before::with, true);
    }
    return current == null ? Map.of() : values;
  }

  /** Returns a case without stages that the law accepts, to stand in for a wrong one. */
  Case example() {
    return Case.of(law, declaration().examples().get(0));
  }

  /** Returns the columns that results of this law may have, by name. */
  Map<String, Dimension> columns() {
    Map<String, Dimension> columns = new LinkedHashMap<>();
    new Plan(example().then(LabTests.cyclicTriaxialOfStrain(1, 1)))
        .table()
        .columns()
        .forEach(column -> columns.put(column.name(), column.dimension()));
    declaration().stateVariables().forEach(v -> columns.put(v.name(), v.dimension()));
    columns.put("void_ratio", Dimension.NONE);
    return columns;
  }

  /** A value that cannot be read is NaN, so that it is given, but never accepted. */
  private Map<String, Double> values(Section table) {
    Map<String, Double> values = new LinkedHashMap<>();
    if (!lawKnown) {
      if (table.has("law") || table.keys().stream().noneMatch(Soil::isLawMisspelt)) {
        table.skipRest();
      } else {
        table.keys().stream().filter(key -> !isLawMisspelt(key)).forEach(table::get);
      }
      return values;
    }
    declaration().parameters().forEach(parameter -> table.get(parameter.name()));
    for (String key : table.keys()) {
      if (!key.equals("law")) {
        Optional<Parameter> parameter = declaration().parameter(key);
        values.put(key, parameter.flatMap(p -> value(table.get(key), p)).orElse(Double.NaN));
      }
    }
    return values;
  }

  /** A value far from those of soils is more often a slip of unit than a choice. */
  private Optional<Double> value(Setting setting, Parameter parameter) {
    Optional<Double> read = setting.quantity(parameter.dimension(), unit);
    double value = read.orElse(0.0);
    Range usual = parameter.usualRange().orElse(parameter.range());
    if (value > 0
        && usual.upper() > 0
        && parameter.range().contains(value)
        && parameter.dimension() != Dimension.ANGLE
        && (value > FAR * usual.upper() || value < usual.lower() / FAR)) {
      String symbol = " " + parameter.dimension().unit();
      setting.warn(
          "%s = %s is far outside the usual %s to %s; check it, and its unit"
              .formatted(
                  setting.key(),
                  Words.number(value),
                  (Words.number(usual.lower()) + symbol).strip(),
                  (Words.number(usual.upper()) + symbol).strip()));
    }
    return read;
  }

  private static boolean isLawMisspelt(String key) {
    return Words.nearest(key, List.of("law")).isPresent();
  }

  /**
   * Makes a material, or reports why not.
   *
   * @param whole whether parameters that are not among the values may be complained of
   */
  private @Nullable Material build(
      Section table,
      Map<String, Double> values,
      Function<Map<String, Double>, Material> maker,
      boolean whole) {
    if (!lawKnown) {
      return null;
    }
    try {
      return maker.apply(values);
    } catch (InputException e) {
      Set<String> meant = new HashSet<>();
      for (Problem problem : e.problems()) {
        String key = problem.subject();
        Double value = values.get(key);
        if (declaration().parameter(key).isEmpty()) {
          // Without a suggestion, the table says where the key belongs, or lists the valid ones.
          for (Parameter parameter : declaration().parameters()) {
            if (problem.message().endsWith("'" + parameter.name() + "'?")) {
              table.refuse(key, problem.message());
              meant.add(parameter.name());
            }
          }
        } else if (value != null && !value.isNaN()) {
          table.get(key).reject(problem.message());
        } else if (value == null && whole && !meant.contains(key)) {
          table.missing(List.of(key), problem.message());
        }
      }
      return null;
    }
  }
}
