package org.soilpoint.cube.mesh;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.cube.settings.Element;

/** The shape functions of a hexahedron on [−1, 1]³. Its eight vertices are its first nodes. */
public final class Shape {
  public static final int VERTICES = 8;

  static final Shape TRILINEAR = new Shape(0);
  private static final Shape SERENDIPITY = new Shape(1);

  /** The coordinates of the nodes: each is −1, 0 or 1. */
  private final List<int[]> nodes = new ArrayList<>();

  private Shape(int mostZeros) {
    for (int zeros = 0; zeros <= mostZeros; zeros++) {
      for (int i = 0; i < 27; i++) {
        int[] node = {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1};
        if (Math.abs(node[0]) + Math.abs(node[1]) + Math.abs(node[2]) == 3 - zeros) {
          nodes.add(node);
        }
      }
    }
  }

  static Shape of(Element element) {
    return element == Element.HEXA8 ? TRILINEAR : SERENDIPITY;
  }

  int size() {
    return nodes.size();
  }

  int[] node(int a) {
    return nodes.get(a);
  }

  /** Returns N_a(ξ), and writes ∂N_a/∂ξ. */
  double evaluate(int a, double[] xi, double[] gradient) {
    // N_a is a product of one factor for each axis, times (ξ·ξ_a − 2) at a HEXA20's vertex.
    int[] node = nodes.get(a);
    double[] factor = new double[3], slope = new double[3];
    boolean corrected = size() > VERTICES && a < VERTICES;
    double correction = corrected ? -2 : 1;
    for (int i = 0; i < 3; i++) {
      factor[i] = node[i] == 0 ? 1 - xi[i] * xi[i] : (1 + xi[i] * node[i]) / 2;
      slope[i] = node[i] == 0 ? -2 * xi[i] : node[i] / 2.0;
      correction += corrected ? xi[i] * node[i] : 0;
    }
    double product = factor[0] * factor[1] * factor[2];
    for (int i = 0; i < 3; i++) {
      double others = factor[(i + 1) % 3] * factor[(i + 2) % 3];
      gradient[i] = slope[i] * others * correction + (corrected ? product * node[i] : 0);
    }
    return product * correction;
  }
}
