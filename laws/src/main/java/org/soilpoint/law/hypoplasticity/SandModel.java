package org.soilpoint.law.hypoplasticity;

import static org.soilpoint.law.hypoplasticity.SandHypoplasticity.INTERGRANULAR_STRAIN;
import static org.soilpoint.law.hypoplasticity.SandHypoplasticity.MOBILISATION;
import static org.soilpoint.law.hypoplasticity.SandHypoplasticity.RELATIVE_VOID_RATIO;
import static org.soilpoint.law.hypoplasticity.SandHypoplasticity.VOID_RATIO;

import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.Start;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** What solvers ask of the law between its steps. */
record SandModel(Sand sand) implements Model {
  private static final double SUB_STEP_TOLERANCE = 1e-5;

  /** An initial value on a limit may be beyond it by the round-off of the digits typed. */
  private static final double TYPED = 1e-6;

  @Override
  public Integrator integrator(double tolerance) {
    return new SubSteps(sand, Math.min(SUB_STEP_TOLERANCE, tolerance / 100));
  }

  /** m_R 𝕃, of (P6). */
  @Override
  public void elasticStiffness(State state, double[] stiffness) {
    double[] stress = state.stress();
    double threeP = Math.max(sand.threeP(stress), Sand.FLOOR * sand.hs), u = sand.level(threeP);
    double norm = Mandel.deviatorNorm(stress), det = Ratio.determinant(stress);
    double c = -1 / threeP;
    c *= Ratio.withinTension(c * c * norm * norm, c * c * c * det);
    double ss = c * c * norm * norm, F = Sand.lodeFactor(ss, c * c * c * det);
    double scale = sand.mR * threeP * sand.stiffness(u, state.get(VOID_RATIO), Math.exp(-u), ss);
    double onIdentity = (1 - c * Mandel.trace(stress)) / 3;
    for (int i = 0; i < 6; i++) {
      double Ti = c * stress[i] + onIdentity * Mandel.identity(i);
      for (int j = 0; j < 6; j++) {
        double Tj = c * stress[j] + onIdentity * Mandel.identity(j);
        stiffness[6 * i + j] = scale * ((i == j ? F * F : 0) + sand.a * sand.a * (Ti * Tj));
      }
    }
  }

  /** At critical states F = a ‖S‖: the cone of Matsuoka and Nakai. */
  @Override
  public double failureFunction(State state) {
    double c = -1 / sand.threeP(state.stress());
    double norm = -c * Mandel.deviatorNorm(state.stress()),
        det = c * c * c * Ratio.determinant(state.stress());
    return c < 0 && Ratio.withinTension(norm * norm, det) == 1
        ? sand.a * norm / Sand.lodeFactor(norm * norm, det) - 1
        : 1;
  }

  @Override
  public void initialize(Start start) {
    State state = start.state();
    double threeP = sand.threeP(state.stress()), deviator = Mandel.deviatorNorm(state.stress());
    double ss = Math.pow(deviator / threeP, 2),
        det = Ratio.determinant(state.stress()) / Math.pow(-threeP, 3);
    if (threeP < 0 || (deviator > 0 && !(Ratio.withinTension(ss, det) > 1 - TYPED))) {
      start.refuse(
          "the initial stress is too near tension; each principal stress must be a compression of at least 3 % of the mean");
      return;
    }
    double shrink = Math.exp(-sand.level(threeP)), e = state.get(VOID_RATIO);
    double densest = sand.ed0 * shrink, loosest = sand.ei0 * shrink;
    if (!start.isGiven(VOID_RATIO) || e < densest * (1 - TYPED) || e > loosest * (1 + TYPED)) {
      String band =
          "from "
              + Words.number(densest, 4)
              + " to "
              + Words.number(loosest, 4)
              + " at this pressure";
      start.refuse(
          start.isGiven(VOID_RATIO)
              ? "void_ratio = " + Words.number(e) + ", expected " + band
              : "sand-hypoplasticity needs the specimen's void_ratio; give one " + band);
    }
    if (mobilisation(state) > 1 + TYPED) {
      start.refuse(
          "the intergranular strain is "
              + Words.number(mobilisation(state), 4)
              + " times intergranular_range, expected at most 1");
    }
  }

  @Override
  public void derive(State state) {
    double shrink = Math.exp(-sand.level(sand.threeP(state.stress())));
    state.set(RELATIVE_VOID_RATIO, sand.relativeVoidRatio(state.get(VOID_RATIO), shrink));
    if (sand.intergranular) {
      state.set(MOBILISATION, mobilisation(state));
    }
  }

  @Override
  public boolean has(StateVariable variable) {
    return sand.intergranular || variable == VOID_RATIO || variable == RELATIVE_VOID_RATIO;
  }

  private double mobilisation(State state) {
    double sum = 0;
    for (int i = 0; i < 6; i++) {
      double component = state.get(INTERGRANULAR_STRAIN.components().get(i)) * Mandel.weight(i);
      sum += component * component;
    }
    return Math.sqrt(sum) / sand.R;
  }
}
