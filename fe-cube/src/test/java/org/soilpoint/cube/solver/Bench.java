package org.soilpoint.cube.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.medium.Field;
import org.soilpoint.cube.medium.Medium;
import org.soilpoint.cube.mesh.Mesh;
import org.soilpoint.cube.settings.Criterion;
import org.soilpoint.cube.settings.Element;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.point.plan.Plan;

/** An unstressed elastic block, E = 10 MPa and ν = 0.25, for boundary-value problems. */
final class Bench {
  static final Material ELASTIC =
      Material.of("linear-elastic", Map.of("young_modulus", 10e6, "poisson_ratio", 0.25));
  static final IntPredicate EVERYWHERE = node -> true;

  final Mesh mesh;
  final Block block;
  final Boundary boundary;
  private Newton newton;

  Bench(Mesh mesh, Medium medium, Integration integration) {
    this.mesh = mesh;
    var plan = new Plan(Case.of(ELASTIC, Initial.isotropic(0)).then(Stage.of()));
    block = new Block(mesh, medium, integration, plan.initialSpecimen(), false);
    boundary = new Boundary(block);
  }

  /** A column of 0.1 × 0.1 × 1 m. */
  static Mesh column(int elements) {
    return new Mesh(Element.HEXA20, new double[] {0.1, 0.1, 1}, new int[] {1, 1, elements}, 0);
  }

  static Mesh cube(Element element, int divisions, double distortion) {
    int[] counts = {divisions, divisions, divisions};
    return new Mesh(element, new double[] {1, 1, 1}, counts, distortion);
  }

  /** Φ(0, τ) of one-dimensional diffusion: the share of the initial value left at the base. */
  static double leftAtBase(double tau) {
    return IntStream.range(0, 200)
        .mapToDouble(j -> (j + 0.5) * Math.PI)
        .map(m -> 2 / m * Math.sin(m) * Math.exp(-m * m * tau))
        .sum();
  }

  IntPredicate far(int axis) {
    return node -> mesh.isOnFarFace(node, axis);
  }

  void fixDisplacements() {
    IntStream.range(0, 3).forEach(axis -> boundary.move(axis, EVERYWHERE, t -> 0));
  }

  /** Takes equal steps from one time to another; the load parameter is the time. */
  void run(double from, double to, int steps) {
    boolean first = newton == null;
    if (first) {
      newton =
          new Newton(
              boundary,
              ELASTIC.model(),
              ELASTIC.model().integrator(Model.DEFAULT_TOLERANCE),
              Criterion.PER_FIELD,
              1);
    }
    double dt = (to - from) / steps;
    for (int i = 1; i <= steps; i++) {
      assertThat(newton.step(from + i * dt, dt, first && i <= 2 ? 0 : 1)).as("step %d", i).isTrue();
    }
  }

  /** Returns a field at each vertex; the first is the origin. */
  double[] values(Field field) {
    int f = block.medium().fields().indexOf(field);
    double[] values = new double[mesh.vertexCount()];
    Arrays.setAll(values, vertex -> block.value(block.fieldDof(vertex, f)));
    return values;
  }
}
