package org.soilpoint.cube.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.soilpoint.cube.medium.Field.PORE_PRESSURE;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.cube.medium.Saturated;
import org.soilpoint.cube.mesh.Mesh;
import org.soilpoint.cube.settings.Element;
import org.soilpoint.cube.settings.Integration;

/**
 * Terzaghi's and Mandel's series. Values that belong to a mesh and its steps are those of an
 * independent prototype of the same element.
 */
class ConsolidationTest {
  private static final double LOAD = 1e5, OEDOMETRIC = 12e6, MOBILITY = 1e-9, STORAGE = 1.5e-10;
  private static final double UNDRAINED = LOAD / (1 + STORAGE * OEDOMETRIC);

  /** The roots of tan β = 3β, for ν = 1/4. */
  private static final double[] ROOTS =
      IntStream.range(0, 100)
          .mapToDouble(
              j ->
                  new BrentSolver(1e-14)
                      .solve(
                          100,
                          b -> Math.sin(b) - 3 * b * Math.cos(b),
                          j * Math.PI + 0.1,
                          (j + 0.5) * Math.PI))
          .toArray();

  @ParameterizedTest
  @CsvSource({
    "FULL, 5, 25, 77719.44", "FULL, 10, 100, 77250.00", "REDUCED, 5, 25, 77719.44",
    "REDUCED, 10, 100, 77250.00", "SELECTIVE, 5, 25, 76771.76", "SELECTIVE, 10, 100, 77021.54",
    "LUMPED, 5, 25, 76771.76", "LUMPED, 10, 100, 77021.54", "FULL, 20, 400, 77131.84"
  })
  void terzaghiAtTheBase(Integration integration, int elements, int steps, double expected) {
    Bench column = terzaghi(integration, elements, 0.2, steps);

    assertThat(column.values(PORE_PRESSURE)[0]).isCloseTo(expected, within(0.01));
  }

  @Test
  void terzaghiConvergesAtSecondOrderToTheSeries() {
    double exact = UNDRAINED * Bench.leftAtBase(0.2);
    Bench coarse = terzaghi(Integration.FULL, 5, 0.2, 25);
    Bench fine = terzaghi(Integration.FULL, 10, 0.2, 100);

    assertThat((coarse.values(PORE_PRESSURE)[0] - exact) / (fine.values(PORE_PRESSURE)[0] - exact))
        .isCloseTo(4, within(0.05));
    assertThat(fine.block.value(fine.block.displacementDof(fine.mesh.farCorner(), 2)))
        .isCloseTo(-4.208157e-3, withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource({"FULL, 1.26518", "REDUCED, 1.26518", "SELECTIVE, 1", "LUMPED, 1"})
  void onlyGaussStorageOvershoots(Integration integration, double expected) {
    double[] pressures = terzaghi(integration, 10, 1e-5, 1).values(PORE_PRESSURE);

    assertThat(Arrays.stream(pressures).max().orElseThrow() / UNDRAINED)
        .isCloseTo(expected, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({ // the pressure at the centre at τ = 0.01, 0.05 and 0.1
    "FULL, 51937.61, 54373.82, 53967.38",
    "REDUCED, 51937.61, 54373.82, 53967.38",
    "SELECTIVE, 51937.57, 54242.93, 53704.84"
  })
  void mandelsPressureRisesBeforeItFalls(Integration rule, double early, double mid, double late) {
    double c = OEDOMETRIC * MOBILITY;
    var mesh = new Mesh(Element.HEXA20, new double[] {1, 0.1, 0.1}, new int[] {10, 1, 1}, 0);
    var slab = new Bench(mesh, new Saturated(1, 0, MOBILITY), rule);
    slab.boundary
        .symmetryPlanes()
        .move(1, slab.far(1), t -> 0)
        .move(2, slab.far(2), t -> 0.1 * mandelStrain(c * t))
        .set(PORE_PRESSURE, slab.far(0), t -> 0);

    double[] tau = {0, 0.01, 0.05, 0.1}, expected = {early, mid, late};
    for (int i = 0; i < 3; i++) {
      double now = tau[i + 1];
      slab.run(tau[i] / c, now / c, (int) Math.round((now - tau[i]) / 0.001));
      double exact = LOAD * mandelSum(now, b -> Math.sin(b) * (1 - Math.cos(b)));
      assertThat(slab.values(PORE_PRESSURE)[0])
          .isCloseTo(expected[i], within(0.01))
          .isCloseTo(exact, withinPercentage(0.35));
      double reaction =
          slab.block.points().stream()
              .mapToDouble(p -> p.volume() * (p.old.porePressure - p.old.state.stress()[2]) / 0.01)
              .sum();
      assertThat(reaction).as("with the mesh's error").isCloseTo(LOAD, withinPercentage(0.35));
      if (rule == Integration.FULL) {
        assertThat(reaction / LOAD)
            .isCloseTo(new double[] {0.999569, 0.999777, 0.999817}[i], within(1e-6));
      }
    }
  }

  private static double mandelStrain(double tau) {
    return -LOAD / 8e6 * (0.75 - mandelSum(tau, b -> Math.sin(b) * Math.cos(b)));
  }

  private static double mandelSum(double tau, DoubleUnaryOperator numerator) {
    return Arrays.stream(ROOTS)
        .map(
            b ->
                numerator.applyAsDouble(b)
                    / (b - Math.sin(b) * Math.cos(b))
                    * Math.exp(-b * b * tau))
        .sum();
  }

  private static Bench terzaghi(Integration integration, int elements, double tau, int steps) {
    var column =
        new Bench(Bench.column(elements), new Saturated(1, STORAGE, MOBILITY), integration);
    column
        .boundary
        .symmetryPlanes()
        .move(0, column.far(0), t -> 0)
        .move(1, column.far(1), t -> 0)
        .pull(2, t -> -LOAD)
        .set(PORE_PRESSURE, column.far(2), t -> 0);
    column.run(0, tau * (STORAGE + 1 / OEDOMETRIC) / MOBILITY, steps);
    return column;
  }
}
