package org.soilpoint.law.sanisand;

import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.State;
import org.soilpoint.law.StateTensor;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.tensor.Mandel;

/** Takes an increment as exact elastic stretches and explicit plastic sub-steps ("Scheme"). */
final class SubSteps implements Integrator {
  private static final double TOLERANCE = 1e-6;
  private static final double SMALLEST_SIZE = 1e-14;
  private static final int MOST_SUB_STEPS = 1_000_000;

  /** A pressure on the floor comes back from the stored stress with this much error. */
  private static final double ROUND_OFF = 1e-12;

  private static final Status NO_VOIDS = Status.failure("the void ratio would fall to 0");
  private static final Status TOO_LOOSE =
      Status.failure("the void ratio would reach 1 / hardening_void_factor, or 2.97");
  private static final Status STALLED =
      Status.failure("its sub-steps became too small or too many");

  private final Sand sand;
  private final StrainPath path = new StrainPath();
  private final Density density;
  private final ElasticStretch elastic;
  private final Deviator alphaIn = new Deviator();
  private final Variables d = new Variables();
  private final Rates f2, f3;
  private final double[] mandel = new double[6], other = new double[6];

  /** An accepted sub-step swaps y with y*, and f₁ with f₄. */
  private Variables y = new Variables(), yStar = new Variables();

  private Rates f1, f4;
  private double t;
  private int subSteps, guards;

  SubSteps(Sand sand) {
    this.sand = sand;
    density = new Density(sand);
    elastic = new ElasticStretch(sand, path);
    f1 = new Rates(sand, path, density);
    f2 = new Rates(sand, path, density);
    f3 = new Rates(sand, path, density);
    f4 = new Rates(sand, path, density);
  }

  @Override
  public Status integrate(
      State old,
      double[] strainIncrement,
      double suctionIncrement,
      State next,
      @Nullable Tangent tangent) {
    subSteps = 0;
    path.begin(old, strainIncrement);
    double e = path.voidRatio(1);
    if (!(e > 0 && e < sand.eMax)) {
      return e > 0 ? TOO_LOOSE : NO_VOIDS;
    }
    read(old);
    boolean yielding = false;
    while (t < 1) {
      ElasticStretch.End end = elastic.advance(t, y);
      t = elastic.t;
      guards |= elastic.held ? Guards.FLOOR : 0;
      if (end == ElasticStretch.End.CONE && !flow()) {
        return STALLED;
      }
      yielding = end == ElasticStretch.End.CONE && f1.N > 0;
    }
    next.copyFrom(old);
    write(next, e, yielding);
    if (tangent != null && yielding) {
      f1.tangent(mandel, other, tangent.byStrain());
    } else if (tangent != null) {
      double G = sand.stiffness(e) * Math.sqrt(y.p);
      Mandel.isotropicStiffness(elastic.held ? 0 : sand.k * G, G, tangent.byStrain());
    }
    return Guards.status(guards);
  }

  @Override
  public int work() {
    return subSteps;
  }

  /** Takes plastic sub-steps until the path ends or unloads; false if they stall. */
  private boolean flow() {
    f1.evaluate(t, y, alphaIn);
    noteReversal();
    double delta = longest();
    while (t < 1) {
      if (++subSteps > MOST_SUB_STEPS || !(delta >= SMALLEST_SIZE || delta == 1 - t)) {
        return false;
      }
      double error = attempt(delta);
      if (!(error <= 1)) {
        delta = resized(delta, error, delta);
      } else if (f1.x > TOLERANCE && f4.x < -TOLERANCE) {
        delta *= f1.x / (f1.x - f4.x); // locates a reversal during yielding
      } else {
        accept(delta);
        if (f1.N <= 0) {
          break;
        }
        noteReversal();
        delta = resized(delta, error, longest());
      }
    }
    return true;
  }

  /** Makes y* and f₄ by the Bogacki-Shampine pair (15), and returns the error over its limit. */
  private double attempt(double delta) {
    yStar.set(y, delta / 2, f1.dy);
    f2.evaluate(t + delta / 2, yStar, alphaIn);
    yStar.set(y, 0.75 * delta, f2.dy);
    f3.evaluate(t + 0.75 * delta, yStar, alphaIn);
    double a = delta / 9, b = delta / 72;
    yStar.set(1, y, 2 * a, f1.dy, 3 * a, f2.dy, 4 * a, f3.dy);
    f4.evaluate(t + delta, yStar, alphaIn);

    d.set(-5 * b, f1.dy, 6 * b, f2.dy, 8 * b, f3.dy, -9 * b, f4.dy);
    double dp = d.p / y.p, z = 1 + sand.zMax;
    double error =
        Math.sqrt(dp * dp + d.r.dot(d.r) + d.alpha.dot(d.alpha) + d.z.dot(d.z) / (z * z));
    double drift = endsOnCone() ? 0.1 * Math.abs(f4.radius - sand.mBar) : 0;
    return Math.max(error, drift) * (1 / TOLERANCE);
  }

  private boolean endsOnCone() {
    return f4.N > 0 || f4.radius > sand.mBar;
  }

  private void accept(double delta) {
    guards |= f1.guards | f2.guards | f3.guards | f4.guards;
    if (yStar.p < sand.pMin) {
      yStar.p = sand.pMin;
      guards |= Guards.FLOOR;
    }
    if (endsOnCone()) {
      yStar.alpha.set(1, yStar.r, -sand.mBar, f4.n);
    }
    t = delta == 1 - t ? 1 : t + delta;
    Variables spare = y;
    y = yStar;
    yStar = spare;
    Rates first = f1;
    f1 = f4;
    f4 = first;
  }

  private void noteReversal() {
    if (f1.x < 0) {
      alphaIn.set(1, y.alpha);
      f1.evaluate(t, y, alphaIn);
    }
  }

  /** Returns the rest of the path, or the stability bound 2/κ of (16) if that is less. */
  private double longest() {
    return f1.turning * (1 - t) > 2 * sand.mBar ? 2 * sand.mBar / f1.turning : 1 - t;
  }

  /**
   * Returns δ min(4, max(0.2, 0.8 err^(−1/3))), at most the limit, which mostly spares the root.
   */
  private static double resized(double delta, double error, double limit) {
    double most = Math.min(4 * delta, limit), safe = 0.8 * delta;
    if (error * most * most * most <= safe * safe * safe) {
      return most;
    }
    return Math.min(most, error < 64 ? safe * Math.pow(error, -1.0 / 3) : 0.2 * delta);
  }

  private void read(State old) {
    t = 0;
    guards = 0;
    density.forget();
    double p = Sand.pressure(old);
    y.p = p > sand.pMin * (1 + ROUND_OFF) ? p : sand.pMin;
    y.r.read(old.stress());
    y.r.set(1 / y.p, y.r);
    read(old, Sanisand.BACK_RATIO, y.alpha);
    read(old, Sanisand.REVERSAL_RATIO, alphaIn);
    read(old, Sanisand.FABRIC, y.z);
  }

  private void read(State state, StateTensor tensor, Deviator value) {
    state.get(tensor, mandel);
    value.read(mandel);
  }

  private void write(State next, double e, boolean yielding) {
    y.r.write(y.p, -y.p, next.stress());
    next.set(Sanisand.VOID_RATIO, e);
    next.set(Sanisand.YIELDING, yielding ? 1 : 0);
    write(next, Sanisand.BACK_RATIO, y.alpha);
    write(next, Sanisand.REVERSAL_RATIO, alphaIn);
    write(next, Sanisand.FABRIC, y.z);
  }

  private void write(State state, StateTensor tensor, Deviator value) {
    value.write(1, 0, mandel);
    state.set(tensor, mandel);
  }
}
