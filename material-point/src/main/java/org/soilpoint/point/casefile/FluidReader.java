package org.soilpoint.point.casefile;

import static org.soilpoint.law.Dimension.STRESS;

import java.util.List;
import java.util.Optional;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;

/** Reads {@code [fluid]}. */
public final class FluidReader {
  // Stand-ins for wrong values. Compressible water clashes with no condition.
  private static final double MODULUS = 2e9, POROSITY = 1e-9;

  private FluidReader() {}

  public static Fluid read(Section table, StressUnit unit) {
    Setting bulk = table.get("bulk_modulus");
    Setting biot = table.get("biot_modulus");
    Setting porosity = table.get("porosity");
    Setting b = table.get("biot_coefficient");
    Fluid fluid = Fluid.incompressible();
    if (biot.isPresent()) {
      table.oneOf(List.of("biot_modulus", bulk.isPresent() ? "bulk_modulus" : "porosity"));
      fluid =
          biot.quantity(STRESS, unit)
              .flatMap(m -> biot.attempt(() -> Fluid.ofBiotModulus(m)))
              .orElse(Fluid.ofBiotModulus(MODULUS));
    } else if (bulk.isPresent() || porosity.isPresent()) {
      table.require("bulk_modulus", "the water's bulk_modulus and the porosity go together");
      table.require("porosity", "give it with bulk_modulus, or biot_modulus in place of both");
      // Each is tried alone, so that neither hides the other.
      Optional<Double> modulus =
          bulk.quantity(STRESS, unit)
              .filter(k -> bulk.attempt(() -> Fluid.compressible(k, POROSITY)).isPresent());
      Optional<Double> n =
          porosity
              .number()
              .filter(v -> porosity.attempt(() -> Fluid.compressible(MODULUS, v)).isPresent());
      fluid = Fluid.compressible(modulus.orElse(MODULUS), n.orElse(POROSITY));
    }
    return b.apply(fluid, b.number(), Fluid::withBiotCoefficient);
  }
}
