package org.soilpoint.cube.run;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.soilpoint.cube.element.SoilPoint;
import org.soilpoint.law.StateVariable;
import org.soilpoint.point.plan.Leg;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.tensor.Mandel;

/** The volume average of the integration points, and how far they have strayed from it. */
final class Average {
  final Specimen specimen;

  private final List<SoilPoint> points;
  private final List<StateVariable> variables;
  private final double volume;
  private double stressSpread, strainSpread;
  private double stressLevel = Double.MIN_NORMAL, strainLevel;
  private final double modulus;

  Average(Plan plan, List<SoilPoint> points) {
    this.points = points;
    specimen = plan.initialSpecimen();
    variables = plan.test().material().stateVariables();
    volume = points.stream().mapToDouble(SoilPoint::volume).sum();
    modulus = plan.bulkModulus();
  }

  /** Takes the average after a step. Indicators are those of the first point. */
  void update(Leg leg, double t) {
    specimen.copyFrom(points.get(0).old);
    for (int i = 0; i < 6; i++) {
      int c = i;
      specimen.strain[c] = mean(point -> point.strain[c]);
      specimen.state.stress()[c] = mean(point -> point.state.stress()[c]);
    }
    specimen.porePressure = mean(point -> point.porePressure);
    specimen.state.setSuction(mean(point -> point.state.suction()));
    for (StateVariable variable : variables) {
      if (variable.role() == StateVariable.Role.HISTORY) {
        specimen.state.set(variable, mean(point -> point.state.get(variable)));
      }
    }
    leg.stamp(specimen, t);
    for (SoilPoint point : points) {
      leg.stamp(point.old, t);
      measure(point.old);
    }
  }

  /** Returns the largest departure so far, over the run's largest stress or strain. */
  double spread() {
    double strain = Math.max(strainLevel, stressLevel / modulus);
    return Math.max(stressSpread / stressLevel, strainSpread / Math.max(strain, Double.MIN_NORMAL));
  }

  private void measure(Specimen point) {
    stressSpread = Math.max(stressSpread, Math.abs(point.porePressure - specimen.porePressure));
    for (int c = 0; c < 6; c++) {
      double stress = point.state.stress()[c] - specimen.state.stress()[c];
      double strain = point.strain[c] - specimen.strain[c];
      stressSpread = Math.max(stressSpread, Math.abs(stress) / Mandel.weight(c));
      strainSpread = Math.max(strainSpread, Math.abs(strain) / Mandel.weight(c));
    }
    stressLevel = Math.max(stressLevel, Mandel.largestComponent(point.state.stress()));
    stressLevel = Math.max(stressLevel, Math.abs(point.porePressure));
    strainLevel = Math.max(strainLevel, Mandel.largestComponent(point.strain));
  }

  /** From differences, so that a uniform value comes out exactly. */
  private double mean(ToDoubleFunction<Specimen> quantity) {
    double first = quantity.applyAsDouble(points.get(0).old), sum = 0;
    for (SoilPoint point : points) {
      sum += point.volume() * (quantity.applyAsDouble(point.old) - first);
    }
    return first + sum / volume;
  }
}
