package org.soilpoint.law.cjs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Example;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** The published sand of a level, with one integrator. */
final class Sand {
  final Material material;
  final State initial;
  Status status = Status.OK;
  private final Integrator integrator;

  Sand(int level) {
    this(level, Map.of());
  }

  Sand(int level, Map<String, Double> changes) {
    Example example = new Cjs().declaration().examples().get(level - 1);
    material = Material.of("cjs", example.parameters()).with(changes);
    initial = material.initialState(tensor("-1 -1 -1 0 0 0", example.pressure()));
    integrator = material.model().integrator(Model.DEFAULT_TOLERANCE);
  }

  State step(State old, double[] strain) {
    return step(old, strain, null);
  }

  State step(State old, double[] strain, @Nullable Tangent tangent) {
    State next = old.copy();
    status = integrator.integrate(old, strain, 0, next, tangent);
    assertThat(status.succeeded()).as("%s", status).isTrue();
    return next;
  }

  /** Returns the end of a short random path. */
  State wander(Random random) {
    State state = initial;
    for (int i = random.nextInt(6); i > 0; i--) {
      state = step(state, increment(random, 1e-4, 5e-3));
    }
    return state;
  }

  /** Returns a strain in any direction, with a norm log-uniform between the bounds. */
  static double[] increment(Random random, double least, double most) {
    double[] direction = new double[6];
    Arrays.setAll(direction, i -> random.nextGaussian());
    double factor = least * Math.pow(most / least, random.nextDouble()) / Mandel.norm(direction);
    return Arrays.stream(direction).map(e -> factor * e).toArray();
  }

  static double[] tensor(String components, double unit) {
    return Mandel.of(
        Arrays.stream(components.split(" ", -1))
            .mapToDouble(c -> unit * Double.parseDouble(c))
            .toArray());
  }
}
