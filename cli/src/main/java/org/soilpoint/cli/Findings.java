package org.soilpoint.cli;

import java.util.List;
import java.util.OptionalDouble;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Stage;
import org.soilpoint.lab.Cycle;
import org.soilpoint.lab.Cycling;
import org.soilpoint.lab.StageResults;
import org.soilpoint.lab.Strength;
import org.soilpoint.point.plan.Shearing;
import org.soilpoint.wording.Words;

/** Words the derived results of each stage. */
record Findings(Case test) {
  private static final int DIGITS = 4;
  private static final int CYCLES_AT_EACH_END = 4;

  String text(List<StageResults> stages) {
    var text = new StringBuilder();
    for (StageResults results : stages) {
      Stage stage = test.stages().get(results.stage() - 1);
      var grid = new Grid("  ");
      if (results.cycling().isPresent()) {
        describe(results.cycling().get(), stage.drainage(), grid);
      } else if (isSheared(results.strength()) && !Shearing.isCompression(stage)) {
        describe(results.strength(), Shearing.of(stage), grid);
      } else {
        continue;
      }
      text.append("Results of stage " + results.stage() + "\n" + grid);
      results.cycling().ifPresent(cycling -> text.append(table(cycling.cycles())));
      text.append('\n');
    }
    return text.toString();
  }

  private static boolean isSheared(Strength strength) {
    return strength.peakStress() != 0 && strength.frictionAngle().orElse(90) > 1e-4;
  }

  private void describe(Strength strength, Shearing shearing, Grid grid) {
    String name =
        switch (shearing) {
          case AXIAL -> "q";
          case SIMPLE -> "sig_xz";
          case GENERAL -> "von_mises";
        };
    grid.add("peak " + name, stress(strength.peakStress()));
    grid.add("final " + name, stress(strength.finalStress()));
    strength
        .frictionAngle()
        .ifPresent(a -> grid.add("mobilised friction angle", number(a) + " deg"));
    String modulus =
        shearing == Shearing.AXIAL ? "E50" : shearing == Shearing.SIMPLE ? "G50" : "3 G50";
    strength.secantModulus().ifPresent(value -> grid.add(modulus, stress(value)));
    strength.dilatancy().ifPresent(value -> grid.add("largest dilatancy", number(value)));
  }

  private static void describe(Cycling cycling, Drainage drainage, Grid grid) {
    grid.add("cyclic stress ratio", number(cycling.stressRatio()));
    // "Not reached" would pass for a verdict on a sample that cannot liquefy.
    if (drainage == Drainage.UNDRAINED) {
      grid.add("liquefaction by ru", after(cycling.cyclesToPorePressure()));
      grid.add("liquefaction by strain", after(cycling.cyclesToStrain()));
    }
  }

  private String table(List<Cycle> cycles) {
    var grid = new Grid("  ");
    grid.add("cycle", "amplitude", "double-amplitude strain", "modulus ratio", "damping", "ru");
    for (Cycle cycle : cycles) {
      int n = cycle.number();
      if (n <= CYCLES_AT_EACH_END || n > cycles.size() - CYCLES_AT_EACH_END) {
        grid.add(
            String.valueOf(n),
            stress(cycle.stressAmplitude()),
            number(100 * cycle.doubleAmplitude()) + " %",
            number(cycle.modulusRatio()),
            number(100 * cycle.damping()) + " %",
            number(cycle.porePressureRatio()));
      } else if (n == CYCLES_AT_EACH_END + 1) {
        grid.add("...");
      }
    }
    return cycles.isEmpty() ? "" : "\n" + grid;
  }

  private static String after(OptionalDouble cycles) {
    return cycles.isPresent() ? "after " + number(cycles.getAsDouble()) + " cycles" : "not reached";
  }

  private String stress(double value) {
    return number(value / test.stressUnit().pascals()) + " " + test.stressUnit().symbol();
  }

  private static String number(double value) {
    // A soil without stress has no stress ratio, and no loop.
    return Double.isFinite(value) ? Words.number(Math.abs(value) < 1e-9 ? 0 : value, DIGITS) : "-";
  }
}
