package org.soilpoint.law.clay;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Backward Euler on the flow direction, with elasticity and hardening integrated exactly. */
final class ReturnMapping implements Integrator {
  /** The largest change of ln(p + p_k) in an elastic trial. */
  private static final double LONGEST_STEP = 20;

  private static final double ROUND_OFF = 1e-9;
  private static final double ON_THE_THRESHOLD = 1e-12;

  private static final Status NEGATIVE_SUCTION =
      Status.failure("the suction would be negative; wet the soil to a suction of 0 at most");
  private static final Status TOO_LONG =
      Status.failure("the change of volume is too large for one step");
  private static final Status NO_STIFFNESS =
      Status.failure("the soil is in tension, where it has no stiffness");
  private static final Status NO_RETURN =
      Status.failure("the return to the yield surface did not converge");
  private static final Status FLOORED =
      Status.warning(
          "the soil has lost all its pressure; each step starts from 1e-14 critical_pressure");
  private static final Status NO_VOIDS =
      Status.warning("the void ratio has fallen below 0; the soil is beyond the range of the law");

  private final Clay clay;
  private final ClayVariables variables;
  private final @Nullable Suction suction;
  private final Ellipse end;

  /** 1/κ, 1/3G and 3/2M². */
  private final double perKappa, per3G, yPerSquare;

  private final double[] deviator = new double[6];

  // Of the present step: v, s, λ(s) − κ, and the surfaces that flow.
  private double v, s, slope;
  private boolean onEllipse, onThreshold;

  ReturnMapping(Clay clay) {
    this.clay = clay;
    variables = clay.variables();
    suction = clay.suction();
    end = new Ellipse(clay);
    perKappa = 1 / clay.kappa();
    per3G = 1 / (3 * clay.G());
    yPerSquare = 1.5 / (clay.M() * clay.M());
  }

  @Override
  public Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent) {
    Status status = trial(old, strainIncrement, suctionIncrement);
    if (!status.succeeded()) {
      return status;
    }
    double qTrial = clay.M() * Math.sqrt(end.y);
    onEllipse = !end.holdsStress();
    if (onEllipse && !end.returnToSurface()) {
      return NO_RETURN;
    }
    next.copyFrom(old);
    if (suction != null) {
      limitSuction(suction, next);
    }

    double[] stress = next.stress();
    for (int i = 0; i < 3; i++) {
      deviator[i] *= end.theta;
      deviator[i + 3] *= end.theta;
      stress[i] = deviator[i] - end.p;
      stress[i + 3] = deviator[i + 3];
    }
    next.set(variables.criticalPressure(), end.h);
    next.add(variables.compaction(), end.x);
    next.add(variables.shear(), (1 - end.theta) * qTrial * per3G);
    next.add(variables.voidRatio(), v * Mandel.trace(strainIncrement));
    next.set(variables.mechanicalYield(), onEllipse ? 1 : 0);
    next.setRegime((onEllipse ? 1 : 0) + (onThreshold ? 2 : 0));
    if (!next.isFinite()) {
      return NO_RETURN;
    }
    if (tangent != null) {
      differentiate(tangent);
    }
    return next.get(variables.voidRatio()) < 0 ? NO_VOIDS : status;
  }

  /** The elastic trial state of (C4) and (B7). */
  private Status trial(State old, double[] strainIncrement, double suctionIncrement) {
    v = old.get(variables.specificVolume());
    s = old.suction() + suctionIncrement;
    slope = clay.lambda() - clay.kappa();
    double a = v * perKappa, pk = clay.K0() / a;
    double h = old.get(variables.criticalPressure());
    double shifted = Clay.pressure(old) + pk, floor = Clay.PRESSURE_FLOOR * h;
    if (shifted < -ROUND_OFF * (h + clay.cohesion(old.suction()))) {
      return NO_STIFFNESS;
    }
    double exponent = -a * Mandel.trace(strainIncrement);
    if (suction != null) {
      if (!(s >= -ROUND_OFF * suction.pr())) {
        return NEGATIVE_SUCTION;
      }
      s = Math.max(s, 0);
      slope = suction.plasticSlope(s);
      if (s != old.suction()) {
        exponent -= suction.kappaS() * perKappa * suction.logRatio(old.suction(), s);
        h = suction.alongCurve(h, suction.plasticSlope(old.suction()), slope);
      }
    }
    if (!(Math.abs(exponent) <= LONGEST_STEP)) {
      return TOO_LONG;
    }
    double y = yPerSquare * trialDeviator(old.stress(), strainIncrement);
    end.setConstants(a, v / slope, pk, clay.cohesion(s));
    end.setTrial(Math.max(shifted, floor) * Ellipse.exp(exponent), h, y);
    return shifted < floor ? FLOORED : Status.OK;
  }

  /** Sets S_t of (C4), and returns S_t:S_t. */
  private double trialDeviator(double[] stress, double[] strain) {
    double twoG = 2 * clay.G();
    double x = stress[0] + twoG * strain[0];
    double y = stress[1] + twoG * strain[1];
    double z = stress[2] + twoG * strain[2];
    double mean = (x + y + z) * (1. / 3);
    deviator[0] = x - mean;
    deviator[1] = y - mean;
    deviator[2] = z - mean;
    double xy = stress[3] + twoG * strain[3];
    double xz = stress[4] + twoG * strain[4];
    double yz = stress[5] + twoG * strain[5];
    deviator[3] = xy;
    deviator[4] = xz;
    deviator[5] = yz;
    double differences = (x - y) * (x - y) + ((y - z) * (y - z) + (z - x) * (z - x));
    return differences * (1. / 3) + (xy * xy + xz * xz + yz * yz);
  }

  /** The suction limit is a lower bound on x (B8). Dilation can cross it, as drying can. */
  private void limitSuction(Suction law, State next) {
    double bs = v / (law.lambdaS() - law.kappaS()), old = next.get(Barcelona.THRESHOLD);
    double threshold = old + (old + law.pr()) * (Ellipse.exp(bs * end.x) - 1); // (B5)
    onThreshold = s - threshold > ON_THE_THRESHOLD * (s + law.pr());
    if (onThreshold) {
      end.moveTo(law.logRatio(old, s) / bs, 0);
      onEllipse = !end.holdsStress();
      if (onEllipse) {
        end.returnAtFixedVolume();
      }
    }
    next.setSuction(s);
    next.set(Barcelona.THRESHOLD, onThreshold ? s : threshold);
    next.set(Barcelona.SUCTION_YIELD, onThreshold ? 1 : 0);
  }

  /** The consistent tangents, (C8) and (B9). */
  private void differentiate(Tangent tangent) {
    double K = end.K, xi = end.xi, gTheta = end.g * end.theta, gamma = gTheta / clay.alpha();
    double xz = 0, xw = 0, mz = 0, mw = 0;
    if (onEllipse && onThreshold) {
      mw = 1 / end.j22();
    } else if (onEllipse) {
      double j11 = end.j11(), j21 = end.j21(), j22 = end.j22();
      double inverse = 1 / (j11 * j22 + xi * j21);
      xz = end.mu * j22 * inverse;
      xw = xi * inverse;
      mz = -end.mu * j21 * inverse;
      mw = j11 * inverse;
    }

    double[] matrix = tangent.byStrain(), S = deviator;
    Mandel.isotropicStiffness(K * (1 - K * (xz + xi * xw)), clay.G() * end.theta, matrix);
    if (onEllipse) {
      double IS = K * gamma * xw, SI = gTheta * K * (mz + xi * mw), SS = -gTheta * gamma * mw;
      for (int i = 0; i < 3; i++) {
        addToRow(matrix, i, IS + SS * S[i], SI * S[i]);
        addToRow(matrix, i + 3, SS * S[i + 3], SI * S[i + 3]);
      }
    }

    if (suction != null) {
      double perSuction = 1 / (v * (s + suction.pr())), halfK = suction.k() / 2;
      double es = suction.kappaS() * perSuction;
      double hs = onEllipse ? suction.curveSlope(end.h, slope) : 0;
      double zs = -K * es - hs + halfK, ws = xi * zs - end.A * (hs + halfK);
      double dx =
          onThreshold ? (suction.lambdaS() - suction.kappaS()) * perSuction : xz * zs + xw * ws;
      double dMu = onThreshold ? mw * (ws - end.j21() * dx) : mz * zs + mw * ws;
      for (int i = 0; i < 6; i++) {
        tangent.bySuction()[i] = K * (es + dx) * Mandel.identity(i) - gTheta * dMu * S[i];
      }
    }
  }

  /** Adds multiples of S and I to a row of the tangent. */
  private void addToRow(double[] matrix, int row, double onS, double onI) {
    double[] S = deviator;
    matrix[6 * row] += onS * S[0] + onI;
    matrix[6 * row + 1] += onS * S[1] + onI;
    matrix[6 * row + 2] += onS * S[2] + onI;
    matrix[6 * row + 3] += onS * S[3];
    matrix[6 * row + 4] += onS * S[4];
    matrix[6 * row + 5] += onS * S[5];
  }
}
