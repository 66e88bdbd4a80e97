package org.soilpoint.law.hujeux;

import static org.soilpoint.law.hujeux.Complementarity.ISOTROPIC;

import org.soilpoint.tensor.Mandel;

/**
 * Sizes a sub-step beforehand, from the rates. With no test of acceptance, the result varies
 * continuously with the increment, and events are reached by a few shrinking sub-steps.
 */
final class SubStepSize {
  private final Soil soil;
  private final double eta;
  private final Skeleton at;
  private final Complementarity rates;

  /** The largest fraction of the increment that every limit so far allows. */
  double t;

  SubStepSize(Soil soil, double eta, Skeleton at, Complementarity rates) {
    this.soil = soil;
    this.eta = eta;
    this.at = at;
    this.rates = rates;
  }

  void begin(double remaining) {
    t = remaining;
    limit(soil.beta * Math.abs(rates.plasticVolume), eta);
  }

  /** Requires t × rate ≤ room, if the rate is positive. */
  void limit(double rate, double room) {
    if (rate > 0 && t * rate > room) {
      t = room / rate;
    }
  }

  void limitBy(Plane plane, int k, boolean justUnloaded) {
    PlaneStress y = at.planes[k];
    double pressureRate = y.pressure(rates.stress);
    double strengthRate = y.byPressure * pressureRate - y.byDilation * rates.plasticVolume;
    // The rate of y = s/F.
    double rate1 = (y.s1(rates.stress) - y.y1 * strengthRate) / y.F;
    double rate2 = (y.s2(rates.stress) - y.y2 * strengthRate) / y.F;
    limit(Math.abs(pressureRate), eta * Math.max(y.pTilde, soil.pMin));
    limit(Math.abs(strengthRate), eta * y.F);

    Circle circle = plane.current();
    double r = circle.radius;
    if (!plane.yielding) {
      double speed = Math.sqrt(rate1 * rate1 + rate2 * rate2);
      double least = Math.max(Plane.BAND, justUnloaded ? Math.min(r, soil.rhoE) / 2 : 0);
      limit(speed, Math.max(circle.exit(y, rate1 / speed, rate2 / speed), least));
      return;
    }
    // By (6), dρ = h dλ/(1 − n·n_A), which is singular at the anchor. For r_m the divisor is 1.
    double masing = Math.max(1 - circle.normalDot(y, circle.normal1, circle.normal2), 0.25);
    double growth = rates.rows[k].h * rates.lambda[k] / masing;
    // h changes fastest near failure, and near r_hys, where ξ sets in.
    limit(growth, eta * Math.min(1 - r, 0.02 + Math.abs(r - soil.rHys)));
    limit(Math.abs(circle.normalDot(y, rate2, -rate1)), eta * r); // the normal turns
    limit(at.G * rates.lambda[k], y.F * r); // stability
    if (plane.cyclic) {
      limitByEvent(plane.monotonic, y, rate1, rate2); // D2
      if (plane.wouldResumeParent(y)) {
        limitByEvent(plane.parent, y, rate1, rate2); // D3
      }
    }
  }

  void limitBy(IsotropicMechanism isotropic) {
    double rate = normalisedPressureRate(), g = isotropic.gap(at.z);
    if (isotropic.yielding) {
      limit(rates.rows[ISOTROPIC].h * rates.lambda[ISOTROPIC], eta * (1 - isotropic.radius()));
    } else if (isotropic.direction != 0) {
      double room = isotropic.direction * rate > 0 ? -g : soil.zetaE + g;
      limit(Math.abs(rate), Math.max(room, IsotropicMechanism.BAND));
    }
    if (isotropic.cyclic || !isotropic.yielding) { // I2
      limit(rate, Math.max(isotropic.monotonicRadius - at.z, IsotropicMechanism.BAND));
    }
  }

  /** Returns ż. */
  double normalisedPressureRate() {
    double pressureRate = Mandel.pressure(rates.stress);
    return (pressureRate + at.p * soil.beta * rates.plasticVolume) / (soil.d * at.pC);
  }

  private void limitByEvent(Circle outer, PlaneStress y, double rate1, double rate2) {
    limit(outer.normalDot(y, rate1, rate2), Math.max(-outer.gap(y), Plane.BAND));
  }
}
