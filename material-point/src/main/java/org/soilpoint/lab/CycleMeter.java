package org.soilpoint.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.soilpoint.point.plan.Shearing;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.tensor.Mandel;

/** Measures the loops of a cyclic stage, row by row. */
final class CycleMeter {
  private final Shearing shearing;
  private final double ratioCriterion, strainCriterion;
  private final double elasticModulus, restingStress, reference;
  private final List<Cycle> cycles = new ArrayList<>();
  private OptionalDouble toRatio = OptionalDouble.empty(), toStrain = OptionalDouble.empty();
  private double largestChange, lastCycle, lastRatio, lastSwing;

  // The loop so far. Its area is counted from its first point, which closes it with a chord.
  private double stress0, strain0, leastStress, mostStress, leastStrain, mostStrain, area, ratio;

  CycleMeter(StagePlan stage, Specimen start, double ratioCriterion, double strainCriterion) {
    shearing = Shearing.of(stage.stage());
    this.ratioCriterion = ratioCriterion;
    this.strainCriterion = strainCriterion;
    double[] stiffness = new double[36], stress = new double[6];
    stage.material().model().elasticStiffness(start.state, stiffness);
    double[] strain = stage.control().elasticStrain(stiffness);
    Mandel.multiply(stiffness, strain, stress);
    elasticModulus = shearing.stress(stress) / shearing.strain(strain);
    restingStress = shearing.stress(start.state.stress());
    reference = (shearing == Shearing.SIMPLE ? 1 : 2) * shearing.confinement(start.state.stress());
    beginLoop(restingStress, shearing.strain(start.strain));
  }

  void add(Specimen before, Specimen now) {
    double stress = shearing.stress(now.state.stress()), strain = shearing.strain(now.strain);
    double mean = (stress + shearing.stress(before.state.stress())) / 2;
    area += (mean - stress0) * (strain - shearing.strain(before.strain));
    leastStress = Math.min(leastStress, stress);
    mostStress = Math.max(mostStress, stress);
    leastStrain = Math.min(leastStrain, strain);
    mostStrain = Math.max(mostStrain, strain);
    ratio = Math.max(ratio, now.porePressureRatio);
    largestChange = Math.max(largestChange, Math.abs(stress - restingStress));
    toRatio = crossing(toRatio, lastRatio, now.porePressureRatio, ratioCriterion, now.cycle);
    toStrain = crossing(toStrain, lastSwing, now.strainSwing, strainCriterion, now.cycle);
    lastCycle = now.cycle;
    lastRatio = now.porePressureRatio;
    lastSwing = now.strainSwing;

    if (now.cycle >= cycles.size() + 1) {
      double stressRange = mostStress - leastStress, strainRange = mostStrain - leastStrain;
      double closed = area - (stress - stress0) * (strain - strain0) / 2;
      cycles.add(
          new Cycle(
              cycles.size() + 1,
              stressRange / 2,
              strainRange,
              stressRange / strainRange / elasticModulus,
              closed / (Math.PI / 2 * stressRange * strainRange),
              ratio));
      beginLoop(stress, strain);
    }
  }

  Cycling result() {
    return new Cycling(List.copyOf(cycles), largestChange / reference, toRatio, toStrain);
  }

  private void beginLoop(double stress, double strain) {
    stress0 = leastStress = mostStress = stress;
    strain0 = leastStrain = mostStrain = strain;
    area = 0;
    ratio = Double.NEGATIVE_INFINITY;
  }

  private OptionalDouble crossing(
      OptionalDouble earlier, double before, double now, double criterion, double cycle) {
    return earlier.isPresent() || now < criterion
        ? earlier
        : OptionalDouble.of(
            lastCycle + (cycle - lastCycle) * (criterion - before) / (now - before));
  }
}
