package org.soilpoint.point.plan;

import org.soilpoint.experiment.Expression;
import org.soilpoint.tensor.Mandel;

/** One row C₁·σ′ + C₂·ε + c p, on Mandel vectors. Its arrays must not be changed. */
public final class LinearForm {
  /** C₁. */
  public final double[] stress = new double[6];

  /** C₂. */
  public final double[] strain = new double[6];

  /** c. */
  public final double porePressure;

  private final String name;

  /** The total stress is σ′ − b p I. */
  LinearForm(Expression expression, double b) {
    double c = expression.porePressure();
    for (int i = 0; i < 6; i++) {
      stress[i] = (expression.stress(i) + expression.totalStress(i)) / Mandel.weight(i);
      strain[i] = expression.strain(i) / Mandel.weight(i);
      c -= b * expression.totalStress(i) * Mandel.identity(i);
    }
    porePressure = c;
    name = expression.toString();
  }

  /** The water content, b tr ε + N p. */
  LinearForm(double b, double storage) {
    strain[0] = strain[1] = strain[2] = b;
    porePressure = storage;
    name = "water content";
  }

  public double valueAt(Specimen specimen) {
    return Mandel.dot(stress, specimen.state.stress())
        + Mandel.dot(strain, specimen.strain)
        + porePressure * specimen.porePressure;
  }

  /** Returns the size that its value could have at this specimen's levels of stress and strain. */
  public double levelAt(Specimen specimen) {
    double stressLevel = Mandel.norm(specimen.state.stress()) + Math.abs(specimen.porePressure);
    return (Mandel.norm(stress) + Math.abs(porePressure)) * stressLevel
        + Mandel.norm(strain) * Mandel.norm(specimen.strain);
  }

  /** Tells whether it holds the stress or the strain of a component. */
  public boolean mentions(int component) {
    return stress[component] != 0 || strain[component] != 0;
  }

  public boolean holdsStress() {
    return Mandel.norm(stress) > 0;
  }

  @Override
  public String toString() {
    return name;
  }
}
