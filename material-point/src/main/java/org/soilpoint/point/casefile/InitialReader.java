package org.soilpoint.point.casefile;

import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.Dimension.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.StateVariable;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;

/** Reads {@code [initial]} and {@code [initial.state]}. */
final class InitialReader {
  private static final List<String> STRESS_KEYS = List.of("pressure", "vertical_stress", "stress");

  private final Section table;
  private final StressUnit unit;
  private Initial initial = Initial.isotropic(0);
  private boolean sound = true;

  private InitialReader(Section table, StressUnit unit) {
    this.table = table;
    this.unit = unit;
  }

  /** Returns the initial state, if nothing is wrong with it. */
  static Optional<Initial> read(Setting setting, Soil soil, StressUnit unit) {
    var reader = new InitialReader(setting.section(), unit);
    reader.readStress();
    reader.readRest(soil);
    if (!setting.isPresent()) {
      setting.warn("there is no [initial] table, so the sample starts without stress");
    }
    return reader.sound ? Optional.of(reader.initial) : Optional.empty();
  }

  private void readStress() {
    Setting k0 = table.get("k0");
    Setting given = table.oneOf(STRESS_KEYS).orElse(null);
    if (given == null) {
      if (table.isPresent()) {
        table.missing(
            STRESS_KEYS,
            "missing initial stress; give pressure, vertical_stress and k0, or stress");
        sound = false;
      }
    } else if (given.key().equals("vertical_stress")) {
      table.require("k0", "give the ratio of the lateral stress to vertical_stress");
      Optional<Double> vertical = given.quantity(STRESS, unit);
      set(k0, k0.number(), (any, ratio) -> Initial.atRest(vertical.orElse(0.0), ratio));
      sound &= vertical.isPresent() && k0.isPresent();
    } else {
      if (k0.isPresent() && !table.has("vertical_stress")) {
        k0.error("k0 goes with vertical_stress, not with " + given.key());
      }
      if (given.key().equals("pressure")) {
        set(given, given.quantity(STRESS, unit), (any, p) -> Initial.isotropic(p));
      } else {
        set(given, given.quantities(STRESS, unit), (any, all) -> Initial.ofStress(all));
      }
    }
  }

  private void readRest(Soil soil) {
    table.refuse(
        "back_pressure",
        "stresses here are effective, and pore pressures count from the back pressure; remove it");
    Setting suction = table.get("suction");
    Setting strain = table.get("strain");
    Setting voidRatio = table.get("void_ratio");
    set(suction, suction.quantity(STRESS, unit), Initial::withSuction);
    set(strain, strain.quantities(STRAIN, unit), Initial::withStrain);
    set(voidRatio, voidRatio.quantity(NONE, unit), Initial::withVoidRatio);

    Section state = table.get("state").section();
    if (!soil.isLawKnown()) {
      state.skipRest();
    }
    for (StateVariable variable : soil.declaration().stateVariables()) {
      if (variable.role() != StateVariable.Role.DERIVED) {
        Setting value = state.get(variable.name());
        set(
            value,
            value.quantity(variable.dimension(), unit),
            (i, v) -> i.withState(value.key(), v));
      }
    }
  }

  private <V> void set(Setting setting, Optional<V> value, BiFunction<Initial, V, Initial> with) {
    Optional<Initial> next = value.flatMap(v -> setting.attempt(() -> with.apply(initial, v)));
    sound &= next.isPresent() || !setting.isPresent();
    initial = next.orElse(initial);
  }
}
