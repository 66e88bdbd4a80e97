package org.soilpoint.law.clay;

import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.Dimension.STRESS;
import static org.soilpoint.law.StateVariable.Role.HISTORY;
import static org.soilpoint.law.StateVariable.Role.INDICATOR;

import org.soilpoint.law.Declaration;
import org.soilpoint.law.StateVariable;

/** The state variables that both laws have. */
record ClayVariables(
    StateVariable criticalPressure,
    StateVariable compaction,
    StateVariable shear,
    StateVariable mechanicalYield,
    StateVariable voidRatio,
    StateVariable specificVolume) {

  /** Declares them, with code_aster's names for those that it has in one law only. */
  static ClayVariables declare(Declaration.Builder law, String compaction, String voidRatio) {
    return new ClayVariables(
        law.state("critical_pressure", STRESS, "size h of the ellipse", HISTORY, "V1"),
        law.state(
            "plastic_compaction",
            STRAIN,
            "plastic volume strain, positive in compaction",
            HISTORY,
            compaction),
        law.state(
            "plastic_shear_strain", STRAIN, "sum of the plastic strain increments conjugate to q"),
        law.state(
            "mechanical_yield", NONE, "1 if the last step flowed on the ellipse", INDICATOR, "V2"),
        law.state("void_ratio", NONE, "void ratio", HISTORY, voidRatio),
        law.state("initial_specific_volume", NONE, "1 + the initial void ratio; constant"));
  }
}
