package org.soilpoint.cube.mesh;

import static org.soilpoint.cube.mesh.Shape.VERTICES;
import static org.soilpoint.tensor.Mandel.SQRT2;

import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The geometry at one integration point. Its arrays must not be changed. */
public final class Site {
  /** The columns of B: the strain, as a Mandel vector, of each nodal displacement 3a + i. */
  public final double[][] B;

  /** The trilinear functions L_a of the vertices. */
  public final double[] L = new double[VERTICES];

  public final double[][] gradL = new double[VERTICES][];

  /** The point's share of the volume, in m³. */
  public final double volume;

  Site(Shape shape, double[][] nodes, double[] xi, double weight) {
    double[][] natural = new double[shape.size()][3];
    for (int a = 0; a < natural.length; a++) {
      shape.evaluate(a, xi, natural[a]);
    }
    var jacobian = new LUDecomposition(jacobian(natural, nodes));
    volume = weight * jacobian.getDeterminant();
    if (!(volume > 0)) {
      throw new IllegalArgumentException("an element is inside out");
    }
    RealMatrix inverse = jacobian.getSolver().getInverse();
    B = new double[3 * shape.size()][];
    for (int a = 0; a < natural.length; a++) {
      double[] gradN = inverse.operate(natural[a]);
      for (int i = 0; i < 3; i++) {
        B[3 * a + i] = symmetricProduct(i, gradN);
      }
    }
    for (int a = 0; a < VERTICES; a++) {
      L[a] = Shape.TRILINEAR.evaluate(a, xi, natural[a]);
      gradL[a] = inverse.operate(natural[a]);
    }
  }

  /** Returns sym(e_i ⊗ v) as a Mandel vector. */
  public static double[] symmetricProduct(int i, double[] v) {
    double[] product = new double[6];
    for (int j = 0; j < 3; j++) {
      product[i == j ? i : i + j + 2] = i == j ? v[j] : v[j] / SQRT2;
    }
    return product;
  }

  /** Returns ∂x_j/∂ξ_i. */
  static RealMatrix jacobian(double[][] naturalGradients, double[][] nodes) {
    return MatrixUtils.createRealMatrix(naturalGradients)
        .transposeMultiply(MatrixUtils.createRealMatrix(nodes));
  }
}
