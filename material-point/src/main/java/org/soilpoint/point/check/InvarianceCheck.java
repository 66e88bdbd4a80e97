package org.soilpoint.point.check;

import static org.soilpoint.point.check.Finding.Check.ROTATION;
import static org.soilpoint.point.check.Finding.Check.UNITS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.soilpoint.experiment.Initial;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Material;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.State;
import org.soilpoint.law.StateTensor;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;
import org.soilpoint.tensor.Mandel;

/**
 * Replays a path in other axes, or in another unit of stress, and expects the same stresses.
 *
 * @param given the state variables that the user set at the start
 */
record InvarianceCheck(Material material, StrainPath path, List<StateVariable> given) {
  private static final double LIMIT = 1e-6;

  /** A power of two changes no digit, so that only a hidden unit can change the result. */
  private static final double UNIT = 1024;

  static InvarianceCheck of(Material material, StrainPath path, Initial initial) {
    List<StateVariable> given =
        material.stateVariables().stream()
            .filter(
                v ->
                    initial.state().containsKey(v.name())
                        || (v.name().equals("void_ratio") && initial.voidRatio().isPresent()))
            .toList();
    return new InvarianceCheck(material, path, given);
  }

  Finding rotation() {
    boolean isotropic = material.declaration().has(Trait.ISOTROPIC);
    if (!isotropic && !given.isEmpty()) {
      return Finding.skipped(ROTATION, "the law is tied to the axes, and so is its given state");
    }
    Rotation rotation = isotropic ? Rotation.GENERAL : Rotation.PERMUTATION;
    State turned = path.start().copy();
    Map<String, Double> variables = new HashMap<>();
    given.forEach(variable -> variables.put(variable.name(), turned.get(variable)));
    for (StateTensor tensor : material.declaration().stateTensors()) {
      if (tensor.components().stream().anyMatch(given::contains)) {
        double[] value = new double[6];
        turned.get(tensor, value);
        turned.set(tensor, rotation.apply(value));
        tensor.components().forEach(c -> variables.put(c.name(), turned.get(c)));
      }
    }
    double gap = gap(material, variables, rotation::apply, rotation::apply, 1);
    return new Finding(ROTATION, gap, LIMIT, isotropic ? "axes turned" : "axes permuted");
  }

  Finding units() {
    Map<String, Double> values = new HashMap<>();
    for (Parameter parameter : material.declaration().parameters()) {
      Double value = material.values().get(parameter.name());
      if (value != null || parameter.defaultValue().isPresent()) {
        double inPa = value != null ? value : parameter.defaultValue().getAsDouble();
        values.put(parameter.name(), inPa * factor(parameter.dimension()));
      }
    }
    Map<String, Double> variables = new HashMap<>();
    given.forEach(v -> variables.put(v.name(), path.start().get(v) * factor(v.dimension())));
    UnaryOperator<double[]> scale = stress -> Arrays.stream(stress).map(s -> UNIT * s).toArray();
    double gap = gap(Material.of(material.law(), values), variables, scale, e -> e, UNIT);
    return new Finding(UNITS, gap, LIMIT, "every stress multiplied by 1024");
  }

  private double gap(
      Material other,
      Map<String, Double> variables,
      UnaryOperator<double[]> onStress,
      UnaryOperator<double[]> onStrain,
      double onSuction) {
    State start = path.start();
    var image =
        new StrainPath(
            other
                .start(onStress.apply(start.stress()), onSuction * start.suction(), variables)
                .state(),
            path.increments().stream()
                .map(step -> new Increment(onStrain.apply(step.strain), onSuction * step.suction))
                .toList());
    return stressGap(path.replay(material, 1), onStress, image.replay(other, 1));
  }

  /** Returns the largest gap between two runs' stresses, over the largest stress. */
  static double stressGap(List<State> first, UnaryOperator<double[]> map, List<State> second) {
    double gap = 0, level = Double.MIN_NORMAL;
    for (int row = 0; row < first.size(); row++) {
      double[] expected = map.apply(first.get(row).stress());
      level = Math.max(level, Mandel.largestComponent(expected));
      for (int i = 0; i < 6; i++) {
        gap = Math.max(gap, Math.abs(expected[i] - second.get(row).stress()[i]));
      }
    }
    return gap / level;
  }

  private static double factor(Dimension dimension) {
    return dimension == Dimension.STRESS
        ? UNIT
        : dimension == Dimension.INVERSE_STRESS ? 1 / UNIT : 1;
  }
}
