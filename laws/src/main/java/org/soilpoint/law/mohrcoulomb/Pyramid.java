package org.soilpoint.law.mohrcoulomb;

import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;

/**
 * A Mohr-Coulomb material.
 *
 * @param s sin φ
 * @param t sin ψ
 * @param k 2c cos φ, in Pa
 */
record Pyramid(Elasticity elasticity, double s, double t, double k) implements Model {
  /** The yield function (1) over the stress level, for the major and minor principal stresses. */
  double relativeYield(double sigma1, double sigma3) {
    return yieldValue(sigma1, sigma3) / stressLevel(sigma1, sigma3);
  }

  /** Equation (1). */
  double yieldValue(double sigma1, double sigma3) {
    return (1 + s) * sigma1 - (1 - s) * sigma3 - k;
  }

  double stressLevel(double sigma1, double sigma3) {
    return Math.abs(sigma1) + Math.abs(sigma3) + k + Double.MIN_NORMAL;
  }

  @Override
  public double yieldFunction(State state) {
    var axes = new PrincipalAxes();
    axes.decompose(state.stress());
    return relativeYield(axes.value(0), axes.value(2));
  }

  @Override
  public double failureFunction(State state) {
    return yieldFunction(state);
  }

  @Override
  public Integrator integrator(double tolerance) {
    return new ReturnMapping(this);
  }

  @Override
  public void elasticStiffness(State state, double[] stiffness) {
    elasticity.stiffness(stiffness);
  }
}
