package org.soilpoint.law.clay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** The soils of two published tests, and steps on them. */
final class Specimens {
  /** WTNV122. */
  static final Material CLAY =
      Material.of(
          "cam-clay",
          Map.of(
              "shear_modulus", 6e6,
              "initial_porosity", 0.66,
              "swelling_slope", 0.05,
              "compression_slope", 0.25,
              "critical_state_slope", 0.9,
              "initial_critical_pressure", 3e5));

  /** WTNV123. */
  static final Material SILT =
      Material.of(
          "barcelona",
          Map.ofEntries(
              Map.entry("shear_modulus", 2.76e6),
              Map.entry("initial_porosity", 0.14),
              Map.entry("swelling_slope", 0.02),
              Map.entry("compression_slope", 0.2),
              Map.entry("critical_state_slope", 1.0),
              Map.entry("initial_critical_pressure", 2e5),
              Map.entry("reference_pressure", 1e5),
              Map.entry("compression_slope_ratio", 0.75),
              Map.entry("compression_slope_decay", 12.5e-6),
              Map.entry("cohesion_slope", 0.6),
              Map.entry("initial_suction_threshold", 3e5),
              Map.entry("suction_swelling_slope", 0.008),
              Map.entry("suction_compression_slope", 0.08)));

  private Specimens() {}

  static Material without(Material soil, String parameter) {
    Map<String, Double> values = new HashMap<>(soil.values());
    values.remove(parameter);
    return Material.of(soil.law(), values);
  }

  static double[] stress(double p, double q) {
    return Mandel.of(q / 3 - p, q / 3 - p, -2 * q / 3 - p, 0, 0, 0);
  }

  /** Returns a triaxial strain from ε_v and ε_q, compression positive. */
  static double[] strain(double volume, double shear) {
    return stress(volume / 3, 1.5 * shear);
  }

  static State start(Material soil, double p, double suction) {
    return soil.start(stress(p, 0), suction, Map.of()).state();
  }

  static Status attempt(Material soil, State old, double[] strain, double ds) {
    return soil.model()
        .integrator(Model.DEFAULT_TOLERANCE)
        .integrate(old, strain, ds, old.copy(), null);
  }

  static State step(Material soil, State old, double[] strain, double ds) {
    return step(soil, old, strain, ds, new Tangent());
  }

  static State step(Material soil, State old, double[] strain, double ds, Tangent tangent) {
    State next = old.copy();
    Status status =
        soil.model().integrator(Model.DEFAULT_TOLERANCE).integrate(old, strain, ds, next, tangent);
    assertThat(status.succeeded()).as(status.message()).isTrue();
    soil.model().derive(next);
    return next;
  }
}
