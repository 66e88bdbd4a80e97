package org.soilpoint.cli.aster;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Material;
import org.soilpoint.law.Parameter;
import org.soilpoint.wording.Words;

/** DEFI_MATERIAU: a group for each model, of which a RELATION later chooses one. */
final class Materials implements Value.Host {
  private final Keywords command;

  /** The values of each group that we read, by keyword. */
  private final Map<String, Map<String, Double>> groups = new HashMap<>();

  Materials(Keywords command) {
    this.command = command;
    command.refuse("MATER", "write all the groups in one DEFI_MATERIAU");
    for (Relation relation : Relation.values()) {
      read(
          relation.name(),
          relation.law,
          relation == Relation.CJS ? List.of("Q_INIT", "R_INIT") : List.of());
    }
    read("BARCELONE", "barcelona", List.of());
    command.group("ELAS").ignore("RHO", "ALPHA", "AMOR_.*", "COEF_AMOR", "LONG_CARA");
    // Other groups act only under relations that are refused; but a slip in one of ours is a fault.
    command.keys().stream()
        .filter(
            key ->
                key.contains("THM")
                    || key.startsWith("ELAS_")
                    || key.equals("THER")
                    || Words.nearest(key, Stream.of(Relation.values()).map(Relation::name).toList())
                        .filter(near -> !key.startsWith(near + "_"))
                        .isEmpty())
        .forEach(command::has);
  }

  @Override
  public String describe() {
    return "a material";
  }

  /** Returns a keyword's value; 0 if it is absent. */
  double value(Relation relation, String keyword) {
    return groups.getOrDefault(relation.name(), Map.of()).getOrDefault(keyword, 0.0);
  }

  /**
   * Gives a relation's law its parameters, through its declaration.
   *
   * @param line that of the command which asks
   */
  Material material(Relation relation, int line) {
    Law law = Laws.named(relation.law);
    Map<String, Double> values = new LinkedHashMap<>();
    int level = value(relation, "N_CJS") == 0 ? 1 : value(relation, "A_CJS") != 0 ? 2 : 3;
    if (relation == Relation.CJS) {
      values.put("level", (double) level);
      values.put("tensile_strength", 0 - value(relation, "Q_INIT") / 3);
      if (level == 2 && value(relation, "B_CJS") != 0 && value(relation, "B_CJS") < 1e25) {
        throw command
            .group("CJS")
            .error("B_CJS", "is not supported together with A_CJS: the cone either opens or tilts");
      }
    }
    for (Parameter parameter : law.declaration().parameters()) {
      if (parameter.asterKeyword().isPresent()
          && parameter.variant().map(variant -> variant.values().contains(level)).orElse(true)) {
        String group = groupOf(parameter, relation), keyword = keyword(parameter);
        Double value = group(group, relation, line).get(keyword);
        boolean optional =
            parameter.defaultValue().isPresent()
                || (parameter.variant().isPresent() && !keyword.equals("PA"));
        if (value == null && !optional) {
          throw command.group(group).error(keyword, "is missing (" + parameter.meaning() + ")");
        }
        double given = value != null ? value : keyword.equals("B_CJS") ? 1e25 : 0;
        values.put(
            parameter.name(), parameter.asterKeyword().get().startsWith("-") ? 0 - given : given);
      }
    }
    try {
      return Material.of(law, values);
    } catch (InputException e) {
      throw locate(e.problems().get(0), law.declaration(), relation);
    }
  }

  private ScriptError locate(Problem problem, Declaration law, Relation relation) {
    Optional<Parameter> parameter =
        law.parameter(problem.subject()).filter(p -> p.asterKeyword().isPresent());
    String sign =
        parameter.flatMap(Parameter::asterKeyword).filter(word -> word.startsWith("-")).isPresent()
            ? "minus "
            : "";
    return command
        .group(parameter.map(p -> groupOf(p, relation)).orElse(relation.name()))
        .error(
            parameter.map(Materials::keyword).orElse("Q_INIT"),
            "is wrong. It gives " + sign + problem.subject() + ", and " + problem.message());
  }

  private Map<String, Double> group(String name, Relation relation, int line) {
    Map<String, Double> group = groups.get(name);
    if (group == null) {
      String other =
          command.keys().stream()
              .filter(key -> name.equals("ELAS") && key.startsWith("ELAS_"))
              .map(key -> "; " + key + " is not supported")
              .findFirst()
              .orElse("");
      throw new ScriptError(
          line,
          "RELATION='%s' needs the group %s in the DEFI_MATERIAU of line %s%s"
              .formatted(relation, name, command.line(), other));
    }
    return group;
  }

  private void read(String name, String law, List<String> others) {
    if (!command.has(name)) {
      return;
    }
    Keywords group = command.group(name);
    Stream<String> declared =
        Laws.named(law).declaration().parameters().stream()
            .filter(p -> p.asterKeyword().isPresent() && isElastic(p) == name.equals("ELAS"))
            .map(Materials::keyword);
    Map<String, Double> values = new HashMap<>();
    Stream.concat(declared, others.stream())
        .filter(group::has)
        .forEach(keyword -> values.put(keyword, group.real(keyword)));
    groups.put(name, values);
  }

  private static String groupOf(Parameter parameter, Relation relation) {
    return isElastic(parameter) ? "ELAS" : relation.name();
  }

  private static boolean isElastic(Parameter parameter) {
    return Elasticity.CHOICE.contains(parameter);
  }

  private static String keyword(Parameter parameter) {
    return parameter.asterKeyword().orElseThrow().replace("-", "");
  }
}
