package org.soilpoint.point.check;

import static org.soilpoint.point.check.InvarianceCheck.stressGap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.law.Trait;
import org.soilpoint.point.algebra.Vectors;
import org.soilpoint.point.check.Finding.Check;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.tensor.Mandel;

/** Runs a case, then replays its strains through the case's first material, alone, to check it. */
public final class LawCheck {
  private static final double SETTLED = 1e-3;
  private static final double ADMISSIBLE = 1e-6;
  private static final int RANDOM_STEPS = 300;

  private final Material material;
  private final StrainPath path;
  private final InvarianceCheck invariance;

  private LawCheck(Case test) {
    material = test.material();
    path = StrainPath.of(new Plan(test));
    invariance = InvarianceCheck.of(material, path, test.initial());
  }

  /** Returns one finding for each {@link Check}. */
  public static List<Finding> of(Case test) {
    return Arrays.stream(Check.values()).map(new LawCheck(test)::run).toList();
  }

  private Finding run(Check check) {
    try {
      return switch (check) {
        case TANGENT -> new TangentCheck(material).along(path);
        case ROTATION -> invariance.rotation();
        case UNITS -> invariance.units();
        case REFINEMENT -> refinement();
        case ADMISSIBILITY -> admissibility();
        case REPEATABILITY -> repeatability();
      };
    } catch (Probe.Failure e) {
      return new Finding(check, Double.POSITIVE_INFINITY, 0, "the law failed: " + e.getMessage());
    } catch (InputException e) {
      String reason = e.problems().get(0).message();
      return new Finding(
          check, Double.POSITIVE_INFINITY, 0, "the law refused the changed data: " + reason);
    }
  }

  /** A first-order scheme divides the gap by four; ask for two, unless it is already small. */
  private Finding refinement() {
    List<State> middle = path.replay(material, 4);
    double coarse = stressGap(path.replay(material, 1), s -> s, middle);
    double fine = stressGap(middle, s -> s, path.replay(material, 16));
    return new Finding(
        Check.REFINEMENT, fine, Math.max(coarse / 2, SETTLED), "4 calls a row against 16");
  }

  private Finding admissibility() {
    List<State> onPath = path.replay(material, 1);
    List<State> states = new ArrayList<>(onPath);
    var probe = new Probe(material);
    var random = new Random(1);
    for (int i = 0; i < RANDOM_STEPS; i++) {
      var direction = new Increment(random.doubles(6, -1, 1).toArray(), 0);
      double length = Math.pow(10, random.nextDouble(-6, -2));
      Increment step = direction.times(length / Mandel.norm(direction.strain));
      states.add(probe.step(onPath.get(random.nextInt(onPath.size())), step, null));
    }
    double excess = states.stream().mapToDouble(material.model()::yieldFunction).max().orElse(0);
    excess = Math.max(excess, shortfall(onPath));
    return new Finding(
        Check.ADMISSIBILITY,
        Double.isNaN(excess) ? Double.POSITIVE_INFINITY : Math.max(0, excess),
        ADMISSIBLE,
        "yield function on the path, and after " + RANDOM_STEPS + " random steps of up to 1 %");
  }

  /**
   * Returns how far inside the yield surface a return has ended. A step is a return if the law has
   * an exact tangent, leaves regime 0 without a warning, and its elastic trial is outside.
   */
  private double shortfall(List<State> states) {
    Model model = material.model();
    Integrator law = model.integrator(Model.DEFAULT_TOLERANCE);
    double[] stiffness = new double[36], change = new double[6];
    double worst = 0;
    for (int i = 0; i + 1 < states.size() && material.declaration().has(Trait.EXACT_TANGENT); i++) {
      State old = states.get(i), trial = old.copy(), next = old.copy();
      Increment step = path.increments().get(i).from(old);
      model.elasticStiffness(old, stiffness);
      Mandel.multiply(stiffness, step.strain, change);
      Vectors.addScaled(6, 1, change, trial.stress());
      Status status = law.integrate(old, step.strain, step.suction, next, null);
      if (status == Status.OK && next.regime() != 0 && model.yieldFunction(trial) > 0) {
        worst = Math.max(worst, -model.yieldFunction(next));
      }
    }
    return worst;
  }

  /** Solvers call the law many times from one state, in any order, with and without a tangent. */
  private Finding repeatability() {
    List<State> states = path.replay(material, 1);
    var probe = new Probe(material);
    int differing = 0;
    for (int i = states.size() - 2; i >= 0; i--) {
      State old = states.get(i).copy();
      State again = probe.step(old, path.increments().get(i).from(old), new Tangent());
      differing += same(again, states.get(i + 1)) && same(old, states.get(i)) ? 0 : 1;
    }
    return new Finding(
        Check.REPEATABILITY,
        (double) differing / states.size(),
        0,
        "each step again, out of order and with the tangent");
  }

  private boolean same(State a, State b) {
    for (StateVariable variable : material.stateVariables()) {
      if (a.get(variable) != b.get(variable)) {
        return false;
      }
    }
    return Arrays.equals(a.stress(), b.stress()) && a.regime() == b.regime();
  }
}
