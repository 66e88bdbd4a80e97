package org.soilpoint.law.cjs;

import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.Start;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable;
import org.soilpoint.tensor.Mandel;

/** Levels 2 and 3: pressure-dependent elasticity, inside a hardening cone closed by a plane cap. */
record CappedCone(Cone cone, double Pa, double n, double Kp, double Rc, Hardening hardening)
    implements Model {
  double K() {
    return cone.elasticity().bulk();
  }

  double mu() {
    return cone.elasticity().shear();
  }

  /** Returns the factor on the moduli at the pressure p̄, equation (9). */
  double k(double p) {
    return Math.pow(p / Pa, n);
  }

  /** Returns p̄_min. */
  double floor() {
    return 1e-6 * Pa;
  }

  boolean tilts() {
    return hardening instanceof Hardening.Tilting;
  }

  @Override
  public Integrator integrator(double tolerance) {
    return new Subdivision(this);
  }

  @Override
  public void elasticStiffness(State state, double[] stiffness) {
    double k = k(Math.max(cone.pressure(state.stress()), floor()));
    Mandel.isotropicStiffness(k * K(), k * mu(), stiffness);
  }

  @Override
  public double yieldFunction(State state) {
    var point = new Point(this);
    point.read(state);
    double f = Math.max(point.coneFunction(new Lode(cone.gamma())), point.p - point.py);
    return f / Math.max(point.p, floor());
  }

  @Override
  public void initialize(Start start) {
    new InitialState(this, start).complete();
  }

  @Override
  public boolean has(StateVariable variable) {
    return variable.equals(Cjs.YIELD_PRESSURE) || variable.equals(Cjs.YIELD_RADIUS) != tilts();
  }
}
