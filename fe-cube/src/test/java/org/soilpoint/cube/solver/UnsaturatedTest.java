package org.soilpoint.cube.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.cube.medium.Field.GAS_PRESSURE;
import static org.soilpoint.cube.medium.Field.SUCTION;
import static org.soilpoint.cube.medium.Field.TEMPERATURE;
import static org.soilpoint.cube.solver.Bench.EVERYWHERE;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilpoint.cube.medium.Unsaturated;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.settings.Element;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.cube.settings.Property;

/**
 * Water, gas and heat, with the fluids of WTNV123, against closed forms. Values that belong to a
 * mesh and its steps are those of an independent prototype of the same element.
 */
class UnsaturatedTest {
  private static final CubeSettings FLUIDS =
      CubeSettings.defaults()
          .with(Property.PERMEABILITY, 1e-18)
          .with(Property.SATURATION_SLOPE, 4.495e-9);

  @ParameterizedTest
  @CsvSource({ // the base at τ = 0.2, then the lowest temperature after one step of τ = 1e-5
    "FULL, 295.26110, 290.348",
    "SELECTIVE, 295.28398, 293",
    "LUMPED, 295.28398, 293"
  })
  void heatIsConducted(Integration integration, double base, double lowest) {
    assertThat(heated(integration, 0.2, 100)[0])
        .isCloseTo(base, within(1e-5))
        .isCloseTo(303 - 10 * Bench.leftAtBase(0.2), within(0.02));
    assertThat(Arrays.stream(heated(integration, 1e-5, 1)).min().orElseThrow())
        .isCloseTo(lowest, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"FULL, 202261.1", "SELECTIVE, 202284.0", "LUMPED, 202284.0"})
  void suctionDiffuses(Integration integration, double base) {
    var column = new Bench(Bench.column(10), medium(FLUIDS, 2e5, false), integration);
    column.fixDisplacements();
    column.boundary.set(GAS_PRESSURE, EVERYWHERE, t -> 1e5).set(SUCTION, column.far(2), t -> 2.1e5);

    column.run(0, 0.2 / 1.444576e-6, 100);

    assertThat(column.values(SUCTION)[0])
        .isCloseTo(base, within(0.1))
        .isCloseTo(2.1e5 - 1e4 * Bench.leftAtBase(0.2), within(20.0));
  }

  /** For a small change, c = κ p_g/(μ_g n (1 − S)); the water is too viscous to follow. */
  @Test
  void gasDiffuses() {
    var data = FLUIDS.with(Property.WATER_VISCOSITY, 1e6).with(Property.SATURATION, 0.5);
    var column = new Bench(Bench.column(10), medium(data, 0, false), Integration.FULL);
    column.fixDisplacements();
    column.boundary.set(GAS_PRESSURE, column.far(2), t -> 1e5 + 10);

    column.run(0, 0.2 * 1.8e-5 * 0.14 * 0.5 / (1e-18 * 1e5), 100);

    assertThat(column.values(GAS_PRESSURE)[0])
        .isCloseTo(1e5 + 10 * (1 - Bench.leftAtBase(0.2)), within(0.02));
  }

  /** The closed form keeps both masses constant. */
  @ParameterizedTest
  @EnumSource
  void aSealedCubeCompressesItsGas(Integration integration) {
    var cube = new Bench(Bench.cube(Element.HEXA20, 1, 0), medium(FLUIDS, 2e7, false), integration);
    cube.boundary.symmetryPlanes();
    for (int axis = 0; axis < 3; axis++) {
      cube.boundary.move(axis, cube.far(axis), t -> -1e-3);
    }

    cube.run(0, 1, 1);

    assertThat(cube.values(SUCTION)).containsOnly(new double[] {15989255.6}, within(0.05));
    assertThat(cube.values(GAS_PRESSURE)).containsOnly(new double[] {124660.897}, within(5e-4));
  }

  /** Free of load, the skeleton strains by α ΔT − b S Δs/(3K). */
  @Test
  void heatExpandsAndSuctionShrinksAFreeCube() {
    var data = FLUIDS.with(Property.SOLID_EXPANSION, 1e-5).with(Property.SATURATION_SLOPE, 0);
    var cube = new Bench(Bench.cube(Element.HEXA20, 1, 0), medium(data, 0, true), Integration.FULL);
    cube.boundary
        .symmetryPlanes()
        .set(SUCTION, EVERYWHERE, t -> 1e3)
        .set(GAS_PRESSURE, EVERYWHERE, t -> 1e5)
        .set(TEMPERATURE, cube.far(2), t -> 313);

    cube.run(0, 1e16, 2);

    assertThat(cube.block.value(cube.block.displacementDof(cube.mesh.farCorner(), 0)))
        .isCloseTo(20 * 1e-5 - 0.99 * 1e3 / 20e6, within(1e-12));
  }

  private static double[] heated(Integration integration, double tau, int steps) {
    var column = new Bench(Bench.column(10), medium(FLUIDS, 2e5, true), integration);
    column.fixDisplacements();
    column
        .boundary
        .set(SUCTION, EVERYWHERE, t -> 2e5)
        .set(GAS_PRESSURE, EVERYWHERE, t -> 1e5)
        .set(TEMPERATURE, column.far(2), t -> 303);
    column.run(0, tau * 2388047 / 1.5, steps);
    return column.values(TEMPERATURE);
  }

  private static Unsaturated medium(CubeSettings data, double suction, boolean heat) {
    return new Unsaturated(new Unsaturated.Soil(1, 0.14, 5e-10, 0, suction, false), data, heat);
  }
}
