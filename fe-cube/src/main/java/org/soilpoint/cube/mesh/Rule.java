package org.soilpoint.cube.mesh;

import org.soilpoint.cube.settings.Element;
import org.soilpoint.cube.settings.Integration;

/** A quadrature rule on [−1, 1], taken along each axis. */
public final class Rule {
  private static final Rule VERTEX = new Rule(new double[] {-1, 1}, new double[] {1, 1});
  private static final Rule GAUSS_2 =
      new Rule(new double[] {-1 / Math.sqrt(3), 1 / Math.sqrt(3)}, new double[] {1, 1});
  private static final Rule GAUSS_3 =
      new Rule(
          new double[] {-Math.sqrt(0.6), 0, Math.sqrt(0.6)},
          new double[] {5.0 / 9, 8.0 / 9, 5.0 / 9});

  final double[] points;
  final double[] weights;

  private Rule(double[] points, double[] weights) {
    this.points = points;
    this.weights = weights;
  }

  /** Returns the rule for the law, equilibrium and the fluxes. */
  public static Rule forStress(Element element, Integration integration) {
    return switch (integration) {
      case FULL -> element == Element.HEXA20 ? GAUSS_3 : GAUSS_2;
      case REDUCED, SELECTIVE -> GAUSS_2;
      case LUMPED -> VERTEX;
    };
  }

  public static Rule forStorage(Element element, Integration integration) {
    return integration == Integration.SELECTIVE ? VERTEX : forStress(element, integration);
  }

  /** Under the vertex rule, a uniform stress balances only pressures that are lumped too. */
  public static Rule forFaces(Integration integration) {
    return integration == Integration.LUMPED ? VERTEX : GAUSS_3;
  }
}
