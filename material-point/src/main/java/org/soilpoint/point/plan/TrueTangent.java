package org.soilpoint.point.plan;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.point.algebra.Vectors;
import org.soilpoint.tensor.Mandel;

/**
 * A law whose tangent is replaced by forward differences of the whole step. A solver turns to it
 * when it converges slowly, since a continuum tangent can be far from that derivative.
 */
public final class TrueTangent implements Integrator {

  /** The perturbation over the increment, which counts as at least 1 % of the elastic strain. */
  private static final double PERTURBATION = 1e-6;

  private final Model model;
  private final Integrator law;
  private final State moved;
  private final double[] strain = new double[6], stiffness = new double[36];

  /** Takes any state of the law, as a pattern for its working storage. */
  public TrueTangent(Model model, Integrator law, State pattern) {
    this.model = model;
    this.law = law;
    moved = pattern.copy();
  }

  @Override
  public Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent) {
    Status status = law.integrate(old, strainIncrement, suctionIncrement, next, tangent);
    if (tangent == null || !status.succeeded()) {
      return status;
    }
    model.elasticStiffness(old, stiffness);
    double elasticStrain = Mandel.norm(old.stress()) / Vectors.largest(36, stiffness);
    double h = PERTURBATION * Math.max(Mandel.norm(strainIncrement), 0.01 * elasticStrain);
    for (int j = 0; j < 6 && h > 0; j++) {
      System.arraycopy(strainIncrement, 0, strain, 0, 6);
      strain[j] += h;
      // Across a failure or a change of regime there is no derivative: the law's column stays.
      if (law.integrate(old, strain, suctionIncrement, moved, null).succeeded()
          && moved.isFinite()
          && moved.regime() == next.regime()) {
        for (int i = 0; i < 6; i++) {
          tangent.byStrain()[6 * i + j] = (moved.stress()[i] - next.stress()[i]) / h;
        }
      }
    }
    return status;
  }
}
