package org.soilpoint.point.plan;

import org.soilpoint.law.State;

/** The sample at one instant, as a result row shows it. Mutable storage. */
public final class Specimen {
  /** A Mandel vector, the initial strain included. */
  public final double[] strain = new double[6];

  public final State state;

  /** In Pa, compression positive. */
  public double porePressure;

  /** In seconds. */
  public double time;

  /** In a cyclic stage: the cycles done, ru, and the strain since the last reversal. Else 0. */
  public double cycle, porePressureRatio, strainSwing;

  Specimen(State state) {
    this.state = state;
  }

  public void copyFrom(Specimen other) {
    System.arraycopy(other.strain, 0, strain, 0, 6);
    state.copyFrom(other.state);
    porePressure = other.porePressure;
    time = other.time;
    cycle = other.cycle;
    porePressureRatio = other.porePressureRatio;
    strainSwing = other.strainSwing;
  }

  public Specimen copy() {
    var copy = new Specimen(state.copy());
    copy.copyFrom(this);
    return copy;
  }
}
