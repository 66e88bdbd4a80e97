package org.soilpoint.cube.element;

import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.Status;
import org.soilpoint.tensor.Mandel;

/** Stand-ins for a law. */
public final class Response {
  private Response() {}

  /** Returns the elastic extrapolation from the old state, which predicts a step at a corner. */
  public static Integrator elastic(Model model) {
    double[] stiffness = new double[36], change = new double[6];
    return (old, strainIncrement, suctionIncrement, next, tangent) -> {
      model.elasticStiffness(old, stiffness);
      Mandel.multiply(stiffness, strainIncrement, change);
      next.copyFrom(old);
      for (int i = 0; i < 6; i++) {
        next.stress()[i] += change[i];
      }
      if (tangent != null) {
        System.arraycopy(stiffness, 0, tangent.byStrain(), 0, 36);
      }
      return Status.OK;
    };
  }
}
