package org.soilpoint.point.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;

class QuantityTest {
  /** The values follow from the definitions of the units, and must be met to the last bit. */
  @ParameterizedTest
  @CsvSource({
    "1.001, STRESS, 1001",
    "516.2 MPa, STRESS, 516.2e6",
    "−2.5kN/m^2, STRESS, -2500",
    "3 N/mm², STRESS, 3e6",
    "2 kgf/cm2, STRESS, 196133",
    "4, INVERSE_STRESS, 0.004",
    "12.5 1/MPa, INVERSE_STRESS, 12.5e-6",
    "12.5 MPa⁻¹, INVERSE_STRESS, 12.5e-6",
    "0.2 m²/MN, INVERSE_STRESS, 2e-7",
    "0.012 %, STRAIN, 0.00012",
    "42.5 %, NONE, 0.425",
    "33°, ANGLE, 33",
    "3.14159265358979323846 rad, ANGLE, 180",
    "1.5 h, TIME, 5400"
  })
  void convertsExactly(String text, Dimension dimension, double si) {
    assertThat(Quantity.parse(text, dimension, StressUnit.KPA)).isEqualTo(si);
  }
}
