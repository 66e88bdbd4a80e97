package org.example;

import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.Dimension.STRESS;
import static org.soilpoint.law.Trait.EXACT_TANGENT;
import static org.soilpoint.law.Trait.ISOTROPIC;

import org.soilpoint.law.*;
import org.soilpoint.tensor.Mandel;

/** Drucker-Prager, perfectly plastic: yield f = q - M p - k, and potential g = q - N p. */
public final class DruckerPrager implements Law {
  private static final Declaration.Builder LAW =
      Declaration.builder("drucker-prager", "Perfectly plastic cone", ISOTROPIC, EXACT_TANGENT);

  static {
    LAW.choice(Elasticity.CHOICE);
  }

  private static final Parameter FRICTION =
      LAW.parameter(Parameter.of("friction_slope", "M", NONE, "dq/dp").above(0).usually(0.5, 2));
  private static final Parameter DILATANCY =
      LAW.parameter(Parameter.of("dilatancy", "N", NONE, "dilation rate").atLeast(0).usually(0, 1));
  private static final Parameter INTERCEPT =
      LAW.parameter(
          Parameter.of("intercept", "k", STRESS, "q at p = 0").atLeast(0).usually(0, 1e5));
  private static final StateVariable PLASTIC_SHEAR =
      LAW.state("plastic_shear_strain", STRAIN, "sum of the plastic increments of eps_q");

  private static final Declaration DECLARATION =
      LAW.build(
          Example.of("a dense sand", 100e3)
              .with(Elasticity.YOUNG_MODULUS, 50e6)
              .with(Elasticity.POISSON_RATIO, 0.3)
              .with(FRICTION, 1.2)
              .with(DILATANCY, 0.3)
              .with(INTERCEPT, 15e3));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters given) {
    if (given.get(DILATANCY) > given.get(FRICTION)) {
      given.refuse(DILATANCY, "at most " + given.quote(FRICTION));
    }
    return new Cone(
        Elasticity.of(given), given.get(FRICTION), given.get(DILATANCY), given.get(INTERCEPT));
  }

  private record Cone(Elasticity elasticity, double M, double N, double k) implements Model {
    private static final int ELASTIC = 0, CONE = 1, APEX = 2;

    /** Backward Euler. The numbers are those of the equations in docs/add-a-law.md. */
    private Status step(State old, double[] strainIncrement, State next) {
      double K = elasticity.bulk(), G = elasticity.shear();
      double[] stress = next.stress();

      elasticity.trial(old.stress(), strainIncrement, stress);
      double pTrial = Mandel.pressure(stress), qTrial = Mandel.vonMises(stress);
      double f = qTrial - M * pTrial - k; // (1)
      if (f <= 0) {
        next.setRegime(ELASTIC);
        return Status.OK;
      }
      double dLambda = f / (3 * G + K * M * N); // (3)
      boolean apex = 3 * G * dLambda >= qTrial;
      double p = apex ? -k / M : pTrial + K * N * dLambda; // (4), (5)
      double q = apex ? 0 : qTrial - 3 * G * dLambda;

      Mandel.setInvariants(stress, p, q);
      next.add(PLASTIC_SHEAR, (qTrial - q) / (3 * G));
      next.setRegime(apex ? APEX : CONE);
      return Status.OK;
    }

    @Override
    public Integrator integrator(double tolerance) {
      return Integrator.byDifferences(DECLARATION, this, this::step);
    }

    @Override
    public void elasticStiffness(State state, double[] stiffness) {
      elasticity.stiffness(stiffness);
    }

    /** Equation (1), over the stress level. */
    @Override
    public double yieldFunction(State state) {
      double p = Mandel.pressure(state.stress()), q = Mandel.vonMises(state.stress());
      double level = q + M * Math.abs(p) + k;
      return level == 0 ? 0 : (q - M * p - k) / level;
    }
  }
}
