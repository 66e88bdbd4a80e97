package org.soilpoint.law.hujeux;

import static org.soilpoint.law.hujeux.Hujeux.STATE;

import org.soilpoint.law.Elasticity;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.Start;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** A Hujeux material: its parameters under their symbols, and the functions of them alone. */
final class Soil implements Model {
  /** A restart may be outside its surfaces by the drift of the scheme. */
  private static final double DRIFT = 1e-4;

  final double pRef, pC0, beta, d, b, M, sinPsi, alpha, pT, pMin;
  final double cM, cC, rE, rhoE, zE, zetaE, rHys;
  final double bulkOverShear;
  private final double gRef, n, a0, a1, xM, perRamp, perPRef, perPC0;

  Soil(Parameters given) {
    Elasticity elasticity = Elasticity.of(given);
    gRef = elasticity.shear();
    bulkOverShear = elasticity.bulk() / gRef;
    n = given.get(Hujeux.EXPONENT);
    pRef = given.get(Hujeux.REFERENCE_PRESSURE);
    pC0 = given.get(Hujeux.CRITICAL_PRESSURE);
    beta = given.get(Hujeux.COMPRESSIBILITY);
    d = given.get(Hujeux.LIMIT_RATIO);
    b = given.get(Hujeux.SHAPE);
    M = Math.sin(given.radians(Hujeux.FRICTION_ANGLE));
    sinPsi = Math.sin(given.radians(Hujeux.DILATANCY_ANGLE));
    alpha = given.get(Hujeux.DILATANCY_FACTOR);
    a0 = given.get(Hujeux.SMALL_STRAIN);
    a1 = given.get(Hujeux.LARGE_STRAIN);
    cM = given.get(Hujeux.MONOTONIC);
    cC = given.get(Hujeux.CYCLIC);
    rE = given.get(Hujeux.PLANE_RADIUS);
    rhoE = given.get(Hujeux.PLANE_CYCLIC_RADIUS);
    zE = given.get(Hujeux.ISOTROPIC_RADIUS);
    zetaE = given.get(Hujeux.ISOTROPIC_CYCLIC_RADIUS);
    rHys = given.get(Hujeux.HYSTERETIC_RADIUS);
    perRamp = 1 / (given.get(Hujeux.MOBILISED_RADIUS) - rHys);
    xM = given.get(Hujeux.MOBILISATION_EXPONENT);
    pT = given.get(Hujeux.TENSILE_SHIFT);
    pMin = 2e-6 * pRef;
    perPRef = 1 / pRef;
    perPC0 = 1 / pC0;
  }

  /** G of equation (1), with the guards for a vanishing pressure. */
  double shearModulus(double p) {
    double pressure = Math.max(Math.max(p, 0.1 * (p + pT)), pMin / 2);
    return Math.min(gRef * Math.pow(pressure * perPRef, n), 1e6 * Math.max(p + pT, pMin / 2));
  }

  /** Returns ln(P/p_c), by equation (2). */
  double logOverCritical(double P, double plasticVolume) {
    return Math.log(P * perPC0) + beta * plasticVolume;
  }

  /** ξ(r) of equation (4). */
  double mobilisation(double r) {
    double x = (r - rHys) * perRamp;
    return x <= 0 ? 0 : x >= 1 ? 1 : xM == 1 ? x : Math.pow(x, xM);
  }

  /** h(r) of equation (4). */
  double hardening(double r, double xi) {
    return (1 - r) * (1 - r) / (a0 + xi * (a1 - a0));
  }

  @Override
  public Integrator integrator(double tolerance) {
    return new SubSteps(this, Math.min(0.1, Math.sqrt(tolerance)));
  }

  @Override
  public void elasticStiffness(State state, double[] stiffness) {
    double G = shearModulus(Mandel.pressure(state.stress()));
    Mandel.isotropicStiffness(bulkOverShear * G, G, stiffness);
  }

  /** The surfaces of failure: the others are memory, which follows the stress. */
  @Override
  public double yieldFunction(State state) {
    Skeleton at = skeleton(state);
    double excess = at.z - 1;
    for (PlaneStress plane : at.planes) {
      double tension = -plane.P / (Mandel.norm(at.stress) + pMin);
      excess = Math.max(excess, Math.max(plane.mobilised() - 1, tension));
    }
    return excess;
  }

  @Override
  public double failureFunction(State state) {
    return yieldFunction(state);
  }

  /** The stress is taken as reached by virgin loading. */
  @Override
  public void initialize(Start start) {
    Skeleton at = skeleton(start.state());
    for (int k = 0; k < 3; k++) {
      Variables.OfPlane names = STATE.planes().get(k);
      String plane = "plane " + Mandel.COMPONENTS.get(5 - k);
      double y = at.planes[k].mobilised();
      if (at.planes[k].P < 0) {
        start.refuse(plane + " starts in tension; give a compression, or raise tensile_shift");
      } else if (y >= 1) {
        start.refuse(
            "the initial stress is outside the yield surface: the shear stress of %s is %s times its strength"
                .formatted(plane, Words.number(y, 3)));
      }
      startRadius(start, names.radius(), rE, y);
      start.byDefault(names.cycle().radius(), rhoE);
      start.byDefault(names.yielding(), y >= start.state().get(names.radius()) ? 1 : 0);
    }
    if (at.z >= 1) {
      start.refuse(
          "the initial pressure is beyond isotropic_limit_ratio times the critical pressure;"
              + " raise initial_critical_pressure");
    }
    Variables.Isotropic names = STATE.isotropic();
    startRadius(start, names.radius(), zE, at.z);
    start.byDefault(names.cyclicRadius(), zetaE);
    double onSurface = at.z >= start.state().get(names.radius()) ? 1 : 0;
    start.byDefault(names.direction(), onSurface);
    start.byDefault(names.yielding(), onSurface);
  }

  private static void startRadius(
      Start start, StateVariable radius, double elastic, double needed) {
    start.byDefault(radius, Math.max(elastic, needed));
    double given = start.state().get(radius);
    if (start.isGiven(radius) && !(given > 0 && given >= needed - DRIFT && given <= 1)) {
      start.refuse(
          "%s = %s, expected from %s, which holds the initial stress, to 1"
              .formatted(radius, Words.number(given), Words.number(needed)));
    }
  }

  Skeleton skeleton(State state) {
    var skeleton = new Skeleton(this);
    skeleton.load(state);
    skeleton.updateModuli();
    return skeleton;
  }
}
