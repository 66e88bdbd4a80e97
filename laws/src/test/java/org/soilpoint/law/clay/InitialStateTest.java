package org.soilpoint.law.clay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.law.clay.CamClay.VARIABLES;
import static org.soilpoint.law.clay.Specimens.CLAY;
import static org.soilpoint.law.clay.Specimens.SILT;
import static org.soilpoint.law.clay.Specimens.start;
import static org.soilpoint.law.clay.Specimens.step;
import static org.soilpoint.law.clay.Specimens.strain;
import static org.soilpoint.law.clay.Specimens.stress;

import java.util.HashMap;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable.Role;

class InitialStateTest {
  private static final Material NO_POROSITY = Specimens.without(CLAY, "initial_porosity");

  @Test
  void textbookTermsGiveTheSameSoil() {
    Material aster = CLAY.with(Map.of("tensile_limit", -2e4));
    Material textbook =
        NO_POROSITY.with(Map.of("tensile_limit", -2e4, "preconsolidation_pressure", 5.8e5));
    State start = textbook.start(stress(5e5, 0), 0, Map.of("void_ratio", 0.66 / 0.34)).state();
    double[] strain = strain(0.01, 0.02);

    assertThat(step(textbook, start, strain, 0).stress())
        .containsExactly(step(aster, start(aster, 5e5, 0), strain, 0).stress(), within(1e-6));
  }

  @Test
  void aRestartFromTheSurfaceContinuesTheTest() {
    double[] strain = strain(0.01, 0.02);
    State reached = step(SILT, start(SILT, 5e5, 2e5), strain, -1e5);
    Map<String, Double> history = new HashMap<>();
    SILT.stateVariables().stream()
        .filter(v -> v.role() == Role.HISTORY)
        .forEach(v -> history.put(v.name(), reached.get(v)));

    State resumed = SILT.start(reached.stress(), 1e5, history).state();

    assertThat(reached.regime()).isOne();
    assertThat(step(SILT, resumed, strain, 0))
        .usingRecursiveComparison()
        .isEqualTo(step(SILT, reached, strain, 0));
  }

  @Test
  void theVoidRatioIsGivenOnceOrAgrees() {
    assertThat(given("void_ratio", 1.94).get(VARIABLES.specificVolume()))
        .isCloseTo(2.94, within(1e-15));
    refused(() -> given("void_ratio", 0.66), "disagrees with initial_porosity", "1.9412");
    refused(() -> given("void_ratio", -1), "void_ratio = -1, expected > 0");
    refused(() -> given("initial_specific_volume", 1), "expected > 1");
    refused(() -> start(NO_POROSITY, 1e5, 0), "void_ratio", "initial_porosity");
  }

  @Test
  void slopesInTheWrongOrderAreRefused() {
    refused(
        () -> CLAY.with(Map.of("compression_slope", 0.05)),
        "compression_slope = 0.05",
        "swelling_slope = 0.05");
    refused(() -> SILT.with(Map.of("swelling_slope", 0.3)), "compression_slope", "swelling_slope");
    refused(() -> SILT.with(Map.of("suction_swelling_slope", 0.1)), "suction_compression_slope");
    refused(() -> SILT.with(Map.of("compression_slope_ratio", 0.05)), "compression_slope = 0.1");
  }

  @Test
  void aStartWithoutStiffnessIsRefused() {
    refused(() -> start(CLAY, 0, 0), "no stiffness", "bulk_modulus_offset");
    refused(() -> start(SILT, 0, 1e5), "no stiffness");
    Material weak = CLAY.with(Map.of("bulk_modulus_offset", 1e6, "tensile_limit", -1e5));
    refused(() -> start(weak, 0, 0), "tensile_limit", "bulk_modulus_offset above");
  }

  // By f = 0: 600 + 100²/(0.81 × 600) = 620.5761 kPa, and by (B2) 100 × 7^(0.1341042/0.18) kPa.
  @Test
  void aStartOutsideIsToldWhatWouldHoldIt() {
    refused(() -> CLAY.initialState(stress(6e5, 1e5)), "outside", "at least 620577 Pa");
    refused(() -> start(SILT, 7e5, 2e5), "preconsolidation_pressure of at least 426");
    refused(() -> given("critical_pressure", 1e4), "critical_pressure of at least 50000 Pa");
    refused(() -> given("critical_pressure", 0), "> 0");
    Material offset = CLAY.with(Map.of("bulk_modulus_offset", 1e6));
    refused(() -> start(offset, -1, 0), "start from a pressure above 0 Pa");

    Material exact = CLAY.with(Map.of("preconsolidation_pressure", 6e5 + 1e10 / (0.81 * 6e5)));
    assertThat(exact.model().yieldFunction(exact.initialState(stress(6e5, 1e5))))
        .isCloseTo(0, within(1e-14));
  }

  @Test
  void suctionOutOfRangeIsRefused() {
    refused(() -> start(SILT, 1e5, -1), "expected >= 0");
    refused(() -> start(SILT, 1e5, 3.1e5), "above initial_suction_threshold = 300000 Pa");
    refused(() -> start(CLAY, 1e5, 1e3), "ignores suction");
  }

  @Test
  void doubtfulSoilsDrawWarnings() {
    assertThat(CLAY.start(stress(1e5, 0), 0, Map.of()).warnings()).isEmpty();
    assertThat(CLAY.start(stress(1e4, 0), 0, Map.of()).warnings().toString())
        .contains("negative Poisson's ratio");
    assertThat(SILT.warnings()).isEmpty();
    assertThat(SILT.with(Map.of("reference_pressure", 5e5)).warnings().toString())
        .contains("it is drying that makes it collapse");
  }

  private static State given(String variable, double value) {
    return CLAY.start(stress(1e5, 0), 0, Map.of(variable, value)).state();
  }

  private static void refused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }
}
