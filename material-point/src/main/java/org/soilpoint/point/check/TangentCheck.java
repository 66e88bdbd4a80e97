package org.soilpoint.point.check;

import static org.soilpoint.point.check.Finding.Check.TANGENT;

import java.util.List;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.law.Tangent;
import org.soilpoint.law.Trait;
import org.soilpoint.point.algebra.Vectors;
import org.soilpoint.tensor.Mandel;

/** Compares a law's tangent with differences of its stress, at each step of a path. */
final class TangentCheck {
  private static final double EXACT_LIMIT = 1e-5;
  private static final double APPROXIMATE_LIMIT = 1e-2;

  /** A perturbation changes the stress by this share of its level. */
  private static final double PERTURBATION = 1e-5;

  private final Material material;
  private final Probe probe;
  private double worst;
  private int compared;

  TangentCheck(Material material) {
    this.material = material;
    probe = new Probe(material);
  }

  Finding along(StrainPath path) {
    boolean exact = material.declaration().has(Trait.EXACT_TANGENT);
    List<State> states = path.replay(material, 1);
    for (int i = 0; i < path.increments().size(); i++) {
      if (exact) {
        compareColumns(states.get(i), path.increments().get(i));
      } else {
        compareOnward(states.get(i + 1), path.increments().get(i));
      }
    }
    if (compared == 0) {
      return Finding.skipped(TANGENT, "the response is nowhere smooth on this path");
    }
    return exact
        ? new Finding(TANGENT, worst, EXACT_LIMIT, compared + " columns against differences")
        : new Finding(
            TANGENT, worst, APPROXIMATE_LIMIT, compared + " tiny steps that continue the loading");
  }

  /** An exact tangent is the derivative of the whole step, in every direction. */
  private void compareColumns(State old, Increment increment) {
    var tangent = new Tangent();
    State end = probe.step(old, increment, tangent);
    double modulus = probe.modulus(end);
    double stress = PERTURBATION * stressLevel(end, increment, modulus);
    boolean suction = material.declaration().has(Trait.USES_SUCTION) && end.suction() > stress;
    for (int j = 0; j < (suction ? 7 : 6) && stress > 0; j++) {
      double h = j < 6 ? stress / modulus : stress;
      State above = probe.step(old, increment.plus(j, h), null);
      State below = probe.step(old, increment.plus(j, -h), null);
      double gap = 0, kink = 0;
      for (int i = 0; i < 6; i++) {
        double up = above.stress()[i] - end.stress()[i], down = end.stress()[i] - below.stress()[i];
        double claimed = h * (j < 6 ? tangent.byStrain()[6 * i + j] : tangent.bySuction()[i]);
        gap = Math.max(gap, Math.abs((up + down) / 2 - claimed) / stress);
        kink = Math.max(kink, Math.abs(up - down) / stress);
      }
      // There is no derivative across a change of regime, nor where a kink explains the gap.
      boolean smooth = !(gap > EXACT_LIMIT && gap <= kink);
      if (above.regime() == end.regime() && below.regime() == end.regime() && smooth) {
        count(gap);
      }
    }
  }

  /** An approximate tangent must still be right in the limit of a tiny step onward. */
  private void compareOnward(State reached, Increment last) {
    double modulus = probe.modulus(reached), length = Mandel.norm(last.strain);
    double stress = PERTURBATION * stressLevel(reached, last, modulus);
    if (length == 0 || stress == 0) {
      return;
    }
    Increment tiny = new Increment(last.strain, 0).times(stress / modulus / length);
    State before = probe.step(reached, tiny, null);
    var tangent = new Tangent();
    State after = probe.step(before, tiny, tangent);
    double[] miss = new double[6];
    Mandel.multiply(tangent.byStrain(), tiny.strain, miss);
    Vectors.addScaled(6, -1, after.stress(), miss);
    Vectors.addScaled(6, 1, before.stress(), miss);
    if (after.regime() == before.regime()) {
      count(Mandel.largestComponent(miss) / stress);
    }
  }

  private static double stressLevel(State state, Increment increment, double modulus) {
    return Math.max(Mandel.norm(state.stress()), 1e-3 * modulus * Mandel.norm(increment.strain));
  }

  private void count(double gap) {
    worst = Double.isNaN(gap) ? Double.POSITIVE_INFINITY : Math.max(worst, gap);
    compared++;
  }
}
