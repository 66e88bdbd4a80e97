package org.soilpoint.law.cjs;

import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable;
import org.soilpoint.tensor.Mandel;

/** Level 1: linear elasticity inside a fixed cone. The other levels share its constants. */
record Cone(Elasticity elasticity, double Rm, double gamma, double beta, double pt)
    implements Model {
  /** Returns p̄, the pressure measured from the apex. */
  double pressure(double[] stress) {
    return pt - Mandel.trace(stress) / 3;
  }

  @Override
  public Integrator integrator(double tolerance) {
    return new ConeReturn(this);
  }

  @Override
  public void elasticStiffness(State state, double[] stiffness) {
    elasticity.stiffness(stiffness);
  }

  @Override
  public double yieldFunction(State state) {
    double[] stress = state.stress();
    double f = new Lode(gamma).of(stress).size() - 3 * Rm * pressure(stress); // (3)
    return f / Math.max(Mandel.norm(stress) + pt, Double.MIN_NORMAL);
  }

  @Override
  public double failureFunction(State state) {
    return yieldFunction(state);
  }

  @Override
  public boolean has(StateVariable variable) {
    return false;
  }
}
