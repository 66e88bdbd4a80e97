package org.soilpoint.law.sanisand;

import java.util.Arrays;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.Start;
import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

/** One sand: its constants, under the symbols of the page, and the functions of state alone. */
final class Sand implements Model {
  static final double SQRT_2_3 = Math.sqrt(2.0 / 3), SQRT_6 = Math.sqrt(6);

  /** The void ratio at which the moduli (1) vanish. */
  private static final double NO_STIFFNESS = 2.97;

  final double M, c, e0, lambda, xi, m, h0, ch, nb, A0, nd, zMax, cz, pa;

  /** G₀ √p_a, K/G, (1 − c)/c and √(2/3) m. */
  final double G0RootPa, k, w, mBar;

  /** The pressure floor, and the void ratio below which the sand has stiffness and hardens. */
  final double pMin, eMax;

  Sand(Parameters parameters) {
    M = parameters.get(Sanisand.CRITICAL_SLOPE);
    c = parameters.get(Sanisand.EXTENSION_RATIO);
    e0 = parameters.get(Sanisand.CRITICAL_VOID_RATIO);
    lambda = parameters.get(Sanisand.LINE_SLOPE);
    xi = parameters.get(Sanisand.LINE_EXPONENT);
    m = parameters.get(Sanisand.OPENING);
    h0 = parameters.get(Sanisand.HARDENING);
    ch = parameters.get(Sanisand.VOID_FACTOR);
    nb = parameters.get(Sanisand.BOUNDING_EXPONENT);
    A0 = parameters.get(Sanisand.DILATANCY);
    nd = parameters.get(Sanisand.DILATANCY_EXPONENT);
    zMax = parameters.get(Sanisand.FABRIC_LIMIT);
    cz = parameters.get(Sanisand.FABRIC_RATE);
    pa = parameters.get(Sanisand.ATMOSPHERE);
    double nu = parameters.get(Sanisand.POISSON_RATIO);
    G0RootPa = parameters.get(Sanisand.SHEAR_NUMBER) * Math.sqrt(pa);
    k = 2 * (1 + nu) / (3 * (1 - 2 * nu));
    w = (1 - c) / c;
    mBar = SQRT_2_3 * m;
    pMin = 1e-4 * pa;
    eMax = ch * NO_STIFFNESS > 1 ? 1 / ch : NO_STIFFNESS;
  }

  /** Returns G/√p, from (1). */
  double stiffness(double e) {
    return G0RootPa * (NO_STIFFNESS - e) * (NO_STIFFNESS - e) / (1 + e);
  }

  /** Returns λ (p/p_a)^ξ, by which the critical void ratio is below e₀ in (3). */
  double criticalFall(double p) {
    return lambda * Math.pow(p / pa, xi);
  }

  /** Equation (4). */
  double g(double cos3Theta) {
    return 2 * c / (1 + c - (1 - c) * cos3Theta);
  }

  static double pressure(State state) {
    return Mandel.pressure(state.stress());
  }

  @Override
  public Integrator integrator(double tolerance) {
    return new SubSteps(this);
  }

  @Override
  public void elasticStiffness(State state, double[] stiffness) {
    double G =
        stiffness(state.get(Sanisand.VOID_RATIO)) * Math.sqrt(Math.max(pressure(state), pMin));
    Mandel.isotropicStiffness(k * G, G, stiffness);
  }

  /** Equation (2), times p. */
  @Override
  public double yieldFunction(State state) {
    double p = pressure(state);
    double[] X = new double[6];
    state.get(Sanisand.BACK_RATIO, X);
    Arrays.setAll(X, i -> state.stress()[i] - p * X[i]);
    return (Mandel.deviatorNorm(X) - mBar * p) / Math.max(Mandel.norm(state.stress()), pMin);
  }

  /** The critical state, q = g M p. */
  @Override
  public double failureFunction(State state) {
    Deviator s = new Deviator(), square = new Deviator();
    s.read(state.stress());
    square.setSquare(s);
    double norm = Math.sqrt(s.dot(s));
    double cos3Theta = norm > 0 ? -SQRT_6 * s.dot(square) / (norm * norm * norm) : 1;
    return (norm - SQRT_2_3 * g(cos3Theta) * M * pressure(state))
        / Math.max(Mandel.norm(state.stress()), pMin);
  }

  @Override
  public void initialize(Start start) {
    InitialState.complete(this, start);
  }

  @Override
  public void derive(State state) {
    double fall = criticalFall(Math.max(pressure(state), pMin));
    state.set(Sanisand.STATE_PARAMETER, state.get(Sanisand.VOID_RATIO) - e0 + fall);
  }
}
