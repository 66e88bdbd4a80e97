package org.soilpoint.cube.element;

import org.soilpoint.cube.medium.Field;
import org.soilpoint.cube.medium.Medium;
import org.soilpoint.cube.mesh.Site;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.tensor.Mandel;

/** An integration point at which the law is called. */
public final class SoilPoint {
  static final Status OUTSIDE =
      Status.failure("the [fe] retention curve gives a saturation outside 0 to 1");
  private static final Status NOT_FINITE = Status.failure("it gave a value that is not finite");

  /** The last converged state, and the present iterate. */
  public final Specimen old, now;

  final PorePoint pore;
  final Tangent tangent = new Tangent();
  private final double[] mechanicalStrain = new double[6];
  private final double expansion;

  /** The positions of the fields that act on the skeleton; −1 for one that is absent. */
  private final int pressure, suction, temperature;

  private Status status = Status.OK;

  SoilPoint(Site site, Medium medium, Specimen initial, boolean usesSuction) {
    pore = new PorePoint(site, medium);
    old = initial.copy();
    now = initial.copy();
    expansion = medium.expansion();
    pressure = medium.fields().indexOf(Field.PORE_PRESSURE);
    suction = usesSuction ? medium.fields().indexOf(Field.SUCTION) : -1;
    temperature = medium.fields().indexOf(Field.TEMPERATURE);
  }

  /** Returns its share of the volume, in m³. */
  public double volume() {
    return pore.site.volume;
  }

  /** Returns what the law said in its last call. */
  public Status status() {
    return status;
  }

  /** Calls the law from the last converged state, for the element's unknowns. */
  Status update(double[] unknowns, Integrator law) {
    if (!pore.update(unknowns)) {
      return OUTSIDE;
    }
    double thermal = expansion * change(temperature);
    for (int i = 0; i < 6; i++) {
      now.strain[i] = old.strain[i] + pore.strainIncrement[i];
      mechanicalStrain[i] = pore.strainIncrement[i] - thermal * Mandel.identity(i);
    }
    status = law.integrate(old.state, mechanicalStrain, change(suction), now.state, tangent);
    now.porePressure = pressure < 0 ? 0 : pore.now.values[pressure];
    now.state.setSuction(suction < 0 ? 0 : pore.now.values[suction]);
    return status.succeeded() && !now.state.isFinite() ? NOT_FINITE : status;
  }

  /** Writes σ′ − π I. */
  void totalStress(double[] total) {
    for (int i = 0; i < 6; i++) {
      total[i] = now.state.stress()[i] - pore.now.share * Mandel.identity(i);
    }
  }

  /** Writes the derivative of the total stress by a field. */
  void totalStressSlope(int field, double[] slope) {
    double[] D = tangent.byStrain();
    for (int i = 0; i < 6; i++) {
      slope[i] = -pore.shareSlope[field] * Mandel.identity(i);
      if (field == suction) {
        slope[i] += tangent.bySuction()[i];
      } else if (field == temperature) {
        slope[i] -= expansion * (D[6 * i] + D[6 * i + 1] + D[6 * i + 2]);
      }
    }
  }

  /** Returns the largest stress or fluid pressure, at either end of the step. */
  double stressLevel() {
    double level = Mandel.largestComponent(old.state.stress());
    for (int f = 0; f < pore.now.values.length; f++) {
      level = Math.max(level, f == pressure || f == suction ? Math.abs(pore.now.values[f]) : 0);
    }
    level = Math.max(level, Math.abs(pore.now.share));
    return Math.max(level, Mandel.largestComponent(now.state.stress()));
  }

  void commit() {
    old.copyFrom(now);
    pore.old.copyFrom(pore.now);
  }

  private double change(int field) {
    return field < 0 ? 0 : pore.now.values[field] - pore.old.values[field];
  }
}
