package org.soilpoint.law.clay;

import static org.soilpoint.law.clay.ClayParameters.COMPRESSION_SLOPE;
import static org.soilpoint.law.clay.ClayParameters.CRITICAL_STATE_SLOPE;
import static org.soilpoint.law.clay.ClayParameters.POROSITY;
import static org.soilpoint.law.clay.ClayParameters.SHEAR_MODULUS;
import static org.soilpoint.law.clay.ClayParameters.SWELLING_SLOPE;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.Start;
import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

/** The model of both laws. Cam-Clay has α = 1 and no suction; Barcelona has K₀ = p_min = 0. */
record Clay(
    ClayVariables variables,
    OptionalDouble porosity,
    double G,
    double kappa,
    double lambda,
    double M,
    double h0,
    double K0,
    double pMin,
    double alpha,
    @Nullable Suction suction)
    implements Model {

  /** The least p + p_k at a step's start, over h. Below it, the deviator's round-off hides p. */
  static final double PRESSURE_FLOOR = 1e-14;

  static Clay of(
      Parameters parameters,
      ClayVariables variables,
      double K0,
      double pMin,
      double alpha,
      @Nullable Suction suction) {
    ClayParameters.requireSteeper(parameters, COMPRESSION_SLOPE, SWELLING_SLOPE);
    return new Clay(
        variables,
        parameters.has(POROSITY)
            ? OptionalDouble.of(parameters.get(POROSITY))
            : OptionalDouble.empty(),
        parameters.get(SHEAR_MODULUS),
        parameters.get(SWELLING_SLOPE),
        parameters.get(COMPRESSION_SLOPE),
        parameters.get(CRITICAL_STATE_SLOPE),
        ClayParameters.criticalPressure(parameters, pMin),
        K0,
        pMin,
        alpha,
        suction);
  }

  static double pressure(State state) {
    return Mandel.pressure(state.stress());
  }

  /** Returns k s, by which suction stretches the ellipse into tension (B3). */
  double cohesion(double s) {
    return suction == null ? 0 : suction.k() * s;
  }

  /** Returns a = v/κ. */
  double a(State state) {
    return state.get(variables.specificVolume()) / kappa;
  }

  /** Returns K of (C1). */
  double bulkModulus(State state) {
    return a(state) * pressure(state) + K0;
  }

  @Override
  public Integrator integrator(double tolerance) {
    return new ReturnMapping(this);
  }

  @Override
  public void elasticStiffness(State state, double[] stiffness) {
    double least = a(state) * PRESSURE_FLOOR * state.get(variables.criticalPressure());
    Mandel.isotropicStiffness(Math.max(bulkModulus(state), least), G, stiffness);
  }

  /**
   * Returns ρ − A of (C2) and (B3) over the size of the ellipse, or (s − s_y)/(s + p_r) if larger.
   */
  @Override
  public double yieldFunction(State state) {
    double s = state.suction(), h = state.get(variables.criticalPressure());
    double A = h + cohesion(s) / 2, xi = pressure(state) - (h + pMin - cohesion(s) / 2);
    double f = (Math.hypot(xi, Mandel.vonMises(state.stress()) / M) - A) / (A - pMin);
    return suction == null
        ? f
        : Math.max(f, (s - state.get(Barcelona.THRESHOLD)) / (s + suction.pr()));
  }

  /** The critical state line, which passes through the top of every ellipse. */
  @Override
  public double failureFunction(State state) {
    double strength = M * (pressure(state) - pMin + cohesion(state.suction()));
    return (Mandel.vonMises(state.stress()) - strength) / state.get(variables.criticalPressure());
  }

  @Override
  public void initialize(Start start) {
    new InitialState(this, start).complete();
  }

  @Override
  public void derive(State state) {
    if (suction != null) {
      double h = state.get(variables.criticalPressure());
      state.set(Barcelona.SATURATED, suction.saturated(h, state.suction()));
    }
  }
}
