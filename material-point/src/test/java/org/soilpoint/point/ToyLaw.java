package org.soilpoint.point;

import java.util.Map;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Initial;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Example;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Law;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.State;
import org.soilpoint.law.Trait;
import org.soilpoint.tensor.Mandel;

/** A law made from one lambda, for a behaviour or a fault that no real law shows so plainly. */
public record ToyLaw(Declaration declaration, Integrator step) implements Law, Model {
  /** Its elastic stiffness is this times the identity. */
  public static final double MODULUS = 1e7;

  public static Case start(Declaration.Builder law, Initial initial, Integrator step) {
    return Case.of(
        Material.of(new ToyLaw(law.build(Example.of("toy", 0)), step), Map.of()), initial);
  }

  public static Declaration.Builder declare(Trait... traits) {
    return Declaration.builder("toy", "A toy", traits);
  }

  public static void stiffness(double modulus, double[] matrix) {
    Mandel.isotropicStiffness(modulus / 3, modulus / 2, matrix);
  }

  @Override
  public Model model(Parameters parameters) {
    return this;
  }

  @Override
  public Integrator integrator(double tolerance) {
    return step;
  }

  @Override
  public void elasticStiffness(State state, double[] stiffness) {
    stiffness(MODULUS, stiffness);
  }
}
