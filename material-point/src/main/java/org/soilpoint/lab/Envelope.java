package org.soilpoint.lab;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.RowReader;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.result.Row;
import org.soilpoint.tensor.Mandel;

/** Response envelopes: the stresses that equal strains in all triaxial directions give. */
public final class Envelope {
  private static final int SUB_STEPS = 20;
  private static final double LAW_TOLERANCE = 1e-3;

  /**
   * One probe, in the plane whose lengths are those of the tensors; compression is positive.
   *
   * @param angle of the strain, in degrees, from ε_v/√3 towards √(3/2) ε_q
   * @param isotropic the change of √3 p, in Pa
   * @param deviatoric the change of √(2/3) q, in Pa
   */
  public record Probe(double angle, double isotropic, double deviatoric) {}

  private Envelope() {}

  /**
   * Probes a state in evenly spaced directions, restoring it before each.
   *
   * @param state any row of a run of this case
   * @param strain the norm of each probe, as a fraction
   * @throws InputException if a number is out of range, or the law fails on so large a probe
   */
  public static List<Probe> about(Case test, Row state, double strain, int directions) {
    if (!(strain > 0 && strain <= 0.1)) {
      throw new InputException("strain", "expected a strain above 0, and of at most 10 %");
    } else if (directions < 3 || directions > 3600) {
      throw new InputException("directions", directions + ", expected from 3 to 3600");
    }
    var plan = new Plan(test);
    Specimen start = plan.initialSpecimen();
    new RowReader(plan).read(state, start);
    int stage = (int) state.get("stage");
    Material soil = stage == 0 ? test.material() : plan.stages().get(stage - 1).material();
    Integrator law = soil.model().integrator(LAW_TOLERANCE);
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < directions; i++) {
      probes.add(probe(law, start.state, strain, 360.0 * i / directions));
    }
    return probes;
  }

  private static Probe probe(Integrator law, State start, double strain, double angle) {
    double a = -1 / Math.sqrt(3), b = 1 / Math.sqrt(6);
    double[] isotropic = Mandel.of(a, a, a, 0, 0, 0), deviatoric = Mandel.of(b, b, -2 * b, 0, 0, 0);
    double cos = Math.cos(Math.toRadians(angle)), sin = Math.sin(Math.toRadians(angle));
    double[] step = new double[6];
    for (int c = 0; c < 3; c++) {
      step[c] = strain / SUB_STEPS * (cos * isotropic[c] + sin * deviatoric[c]);
    }
    State state = start.copy(), next = start.copy();
    for (int i = 0; i < SUB_STEPS; i++) {
      Status status = law.integrate(state, step, 0, next, null);
      if (!status.succeeded()) {
        throw new InputException(
            "strain", "the law fails a probe: " + status + "; try less strain");
      }
      state.copyFrom(next);
    }
    return new Probe(
        angle,
        Mandel.dot(isotropic, state.stress()) - Mandel.dot(isotropic, start.stress()),
        Mandel.dot(deviatoric, state.stress()) - Mandel.dot(deviatoric, start.stress()));
  }
}
