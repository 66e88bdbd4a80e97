package org.soilpoint.point;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Initial;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Material;

/** Materials and starts that the tests share. */
public final class Soils {
  /** The sand of code_aster's WTNV142 and SSNV232, at their confinement of 50 kPa. */
  public static final Case SAND =
      Case.of(
          Material.of(
              "mohr-coulomb",
              Map.of(
                  "bulk_modulus", 516.2e6,
                  "shear_modulus", 238.2e6,
                  "friction_angle", 33,
                  "dilatancy_angle", 27,
                  "cohesion", 1e3)),
          Initial.isotropic(50e3));

  /** The elasticity of code_aster's WTNV100, at 100 kPa. */
  public static final Case ELASTIC =
      Case.of(
          Material.of("linear-elastic", Map.of("young_modulus", 22.4e6, "poisson_ratio", 0.3)),
          Initial.isotropic(100e3));

  private Soils() {}

  /** Returns a case without stages for each example of each law that is declared. */
  public static Stream<Named<Case>> everyExample() {
    return Laws.all().stream()
        .flatMap(
            law ->
                law.declaration().examples().stream()
                    .map(e -> Named.of(law.declaration().id() + ", " + e, Case.of(law, e))));
  }
}
