package org.soilpoint.cli.aster;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilpoint.experiment.Initial;
import org.soilpoint.law.Material;
import org.soilpoint.law.StateVariable;
import org.soilpoint.result.Row;
import org.soilpoint.tensor.Mandel;

/** V1 to Vn, from a law's state and back. Most follow from its declaration. */
final class InternalVariables {
  private static final List<String> PLANES = List.of("yz", "xz", "xy");

  /** A V that is a multiple of one of our state variables. */
  private record Link(String name, double factor) {}

  private final Relation relation;
  private final Material material;
  private final Materials given;
  private final Map<Integer, Link> links = new HashMap<>();

  /** How the others are computed. They come before a link of the same number. */
  private final Map<Integer, ToDoubleFunction<Row>> outputs = new HashMap<>();

  InternalVariables(Relation relation, Material material, Materials given) {
    this.relation = relation;
    this.material = material;
    this.given = given;
    for (StateVariable variable : material.stateVariables()) {
      variable
          .asterName()
          .ifPresent(
              name ->
                  link(
                      Integer.parseInt(name.replaceAll("\\D", "")),
                      variable.name(),
                      name.startsWith("-") ? -1 : 1));
    }
    switch (relation) {
      case ELAS -> outputs.put(1, row -> 0);
      case MOHR_COULOMB -> {}
      case CAM_CLAY -> {
        outputs.put(3, row -> row.get("p"));
        outputs.put(4, row -> row.get("von_mises"));
        link(6, "plastic_shear_strain", 1);
      }
      case CJS -> linkCjs();
      case HUJEUX -> linkHujeux();
    }
  }

  int count() {
    return relation.variables;
  }

  /** Returns the diagnostics that we do not compute, and give as 0. */
  Set<String> placeholders() {
    return IntStream.rangeClosed(1, count())
        .filter(v -> !links.containsKey(v) && !outputs.containsKey(v))
        .mapToObj(v -> "V" + v)
        .collect(Collectors.toSet());
  }

  ToDoubleFunction<Row> column(int number) {
    Link link = links.get(number);
    return outputs.getOrDefault(number, row -> link == null ? 0 : link.factor * row.get(link.name));
  }

  /**
   * Sets the initial state.
   *
   * @param values V1 to Vn, of which 0 means the law's default
   */
  Initial start(Initial initial, double[] values) {
    Map<String, Double> state = new LinkedHashMap<>();
    for (int v = 1; v <= values.length; v++) {
      Link link = links.get(v);
      if (link != null && values[v - 1] != 0) {
        state.put(link.name, values[v - 1] / link.factor);
      }
    }
    if (relation == Relation.CAM_CLAY && state.containsKey("void_ratio")) {
      state.put("initial_specific_volume", 1 / (1 - parameter("initial_porosity")));
    } else if (relation == Relation.CJS) {
      startCjs(initial, state);
    } else if (relation == Relation.HUJEUX) {
      startHujeux(values, state);
    }
    Initial result = initial;
    for (var variable : state.entrySet()) {
      result = result.withState(variable.getKey(), variable.getValue());
    }
    return result;
  }

  private void linkCjs() {
    double level = parameter("level");
    if (level == 1) {
      outputs.put(1, row -> 1e25 * given.value(relation, "PA"));
    }
    if (level != 2) {
      outputs.put(2, row -> parameter("cone_radius"));
    }
    for (int c = 0; c < 6; c++) {
      if (level == 3) {
        link(3 + c, "back_ratio_" + Mandel.COMPONENTS.get(c), -Mandel.weight(c));
      } else {
        outputs.put(3 + c, row -> 0);
      }
    }
  }

  private void startCjs(Initial initial, Map<String, Double> state) {
    if (parameter("level") == 2 && given.value(relation, "R_INIT") != 0) {
      state.putIfAbsent("yield_radius", given.value(relation, "R_INIT"));
    } else if (parameter("level") == 3 && Mandel.trace(initial.strain()) != 0) {
      // No V holds the critical pressure: it follows from the whole volume strain.
      state.put(
          "critical_pressure",
          parameter("initial_critical_pressure")
              * Math.exp(
                  -parameter("critical_pressure_exponent") * Mandel.trace(initial.strain())));
    }
  }

  private void linkHujeux() {
    for (int k = 0; k < 3; k++) {
      String plane = PLANES.get(k);
      linkCircle(9 + 4 * k, "anchor_" + plane, "anchor_normal_" + plane);
      linkCircle(36 + 5 * k, "parent_anchor_" + plane, "parent_normal_" + plane);
      link(40 + 5 * k, "parent_radius_" + plane, 1);
      outputs.put(
          40 + 5 * k,
          row ->
              row.get("parent_radius_" + plane) > 0
                  ? row.get("parent_radius_" + plane)
                  : parameter("deviatoric_cyclic_elastic_radius"));
    }
    for (int k = 0; k < 4; k++) {
      String cyclic = flag("cyclic", k), yielding = flag("yielding", k);
      outputs.put(24 + k, row -> row.get(cyclic) != 0 ? -1 : row.get(yielding));
      outputs.put(28 + k, row -> row.get(cyclic) * row.get(yielding));
    }
    outputs.put(22, row -> -row.get("isotropic_direction") * row.get("isotropic_cyclic"));
  }

  private void startHujeux(double[] values, Map<String, Double> state) {
    for (int k = 0; k < 4; k++) {
      if (values[23 + k] == -1) {
        state.put(flag("cyclic", k), 1.0);
      }
      if (values[23 + k] == 1 || values[27 + k] == 1) {
        state.put(flag("yielding", k), 1.0);
      }
      if (k < 3 && values[37 + 5 * k] == 0 && values[38 + 5 * k] == 0) {
        state.remove("parent_radius_" + PLANES.get(k)); // Without a normal, it is forgotten.
      }
    }
    if (values[26] == -1 || values[3] > parameter("isotropic_elastic_radius")) {
      state.put("isotropic_direction", values[26] == -1 ? -values[21] : 1);
    }
  }

  private static String flag(String name, int mechanism) {
    return mechanism == 3 ? "isotropic_" + name : name + "_" + PLANES.get(mechanism);
  }

  private void linkCircle(int first, String anchor, String normal) {
    link(first, anchor + "_1", -1);
    link(first + 1, anchor + "_2", -Mandel.SQRT2);
    link(first + 2, normal + "_1", -1);
    link(first + 3, normal + "_2", -Mandel.SQRT2);
  }

  private void link(int number, String name, double factor) {
    links.put(number, new Link(name, factor));
  }

  private double parameter(String name) {
    return requireNonNull(material.values().get(name));
  }
}
