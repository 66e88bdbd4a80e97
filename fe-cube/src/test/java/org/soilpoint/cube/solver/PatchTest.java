package org.soilpoint.cube.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.cube.element.Residual;
import org.soilpoint.cube.medium.Dry;
import org.soilpoint.cube.settings.Element;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.law.Model;
import org.soilpoint.tensor.Mandel;

/** The element alone, against Hooke's law and the theory of beams. */
class PatchTest {
  @ParameterizedTest
  @CsvSource({
    "HEXA8, FULL, true",
    "HEXA20, FULL, true",
    "HEXA20, REDUCED, true",
    "HEXA20, LUMPED, false"
  })
  void aDistortedPatchHasAUniformStress(Element element, Integration rule, boolean passes) {
    double[][] gradient = {{1, 2, 3}, {4, -5, 6}, {-7, 8, 9}};
    var patch = new Bench(Bench.cube(element, 2, 0.3), new Dry(), rule);
    for (int dof = 0; dof < patch.block.size(); dof++) {
      int node = dof / 3;
      double[] x = patch.mesh.position(node), row = gradient[dof % 3];
      double u = 1e-3 * (row[0] * x[0] + row[1] * x[1] + row[2] * x[2]);
      patch.boundary.move(dof % 3, n -> n == node && patch.mesh.isOnBoundary(n), t -> u);
    }

    patch.run(0, 1, 1);

    double[] exact = Mandel.of(28e3, -20e3, 92e3, 24e3, -16e3, 56e3);
    double error =
        patch.block.points().stream()
            .flatMapToDouble(
                p -> IntStream.range(0, 6).mapToDouble(c -> p.old.state.stress()[c] - exact[c]))
            .map(gap -> Math.abs(gap) / 92e3)
            .max()
            .orElseThrow();
    assertThat(error).isBetween(passes ? 0 : 0.01, passes ? 1e-10 : 10);
  }

  @ParameterizedTest
  @CsvSource({ // the energy over the exact E χ²/24
    "HEXA20, FULL, 1",
    "HEXA20, REDUCED, 1",
    "HEXA8, FULL, 1.5",
    "HEXA20, LUMPED, 3"
  })
  void pureBendingHasItsEnergy(Element element, Integration rule, double ratio) {
    var cube = new Bench(Bench.cube(element, 1, 0), new Dry(), rule);
    double[] u = new double[cube.block.size()];
    for (int node = 0; node < cube.mesh.nodeCount(); node++) {
      double[] at = Arrays.stream(cube.mesh.position(node)).map(c -> c - 0.5).toArray();
      double x = at[0], y = at[1], z = at[2];
      u[3 * node] = 1e-3 * x * z;
      u[3 * node + 1] = -1e-3 * 0.25 * y * z;
      u[3 * node + 2] = -1e-3 * (x * x + 0.25 * (z * z - y * y)) / 2;
    }

    cube.block.update(u, Bench.ELASTIC.model().integrator(Model.DEFAULT_TOLERANCE));
    var forces = new Residual(u.length);
    cube.block.residual(0, forces);

    double energy = IntStream.range(0, u.length).mapToDouble(i -> u[i] * forces.value[i] / 2).sum();
    assertThat(energy).isCloseTo(ratio * 10.0 / 24, within(1e-12));
  }
}
