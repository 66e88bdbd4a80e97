package org.soilpoint.law.elastic;

import static org.soilpoint.law.Elasticity.POISSON_RATIO;
import static org.soilpoint.law.Elasticity.YOUNG_MODULUS;

import org.soilpoint.law.Declaration;
import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Example;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Law;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Trait;

/** Hooke's law: Δσ = K tr Δε I + 2G dev Δε. */
public final class LinearElastic implements Law {
  private static final Declaration DECLARATION = declare();

  private static Declaration declare() {
    var law =
        Declaration.builder(
            "linear-elastic", "Isotropic linear elasticity", Trait.ISOTROPIC, Trait.EXACT_TANGENT);
    law.choice(Elasticity.CHOICE);
    return law.build(
        Example.of("an elastic soil", 100e3).with(YOUNG_MODULUS, 50e6).with(POISSON_RATIO, 0.3));
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Model model(Parameters parameters) {
    return new Hooke(Elasticity.of(parameters));
  }

  private record Hooke(Elasticity elasticity) implements Model {
    @Override
    public Integrator integrator(double tolerance) {
      return (old, strainIncrement, suctionIncrement, next, tangent) -> {
        next.copyFrom(old);
        elasticity.trial(old.stress(), strainIncrement, next.stress());
        if (tangent != null) {
          elasticity.stiffness(tangent.byStrain());
        }
        return Status.OK;
      };
    }

    @Override
    public void elasticStiffness(State state, double[] stiffness) {
      elasticity.stiffness(stiffness);
    }
  }
}
