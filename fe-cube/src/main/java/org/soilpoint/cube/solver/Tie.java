package org.soilpoint.cube.solver;

/**
 * Six conditions that decide the strain E of an affine field u = E x, to which the boundary is
 * tied. Row i reads Σ_j stress[i][j] ⟨σ⟩_j + Σ_j strain[i][j] E_j + pressure[i] ⟨p⟩ = load(i, t),
 * on Mandel vectors, where ⟨σ⟩ is the mean total stress and E counts from the initial state.
 */
public final class Tie {
  /** The right-hand sides. */
  public interface Load {
    double at(int row, double t);
  }

  final double[][] stress;
  final double[][] strain;
  final double[] pressure;
  final Load load;

  /** Takes rows that are scaled to be stresses, in Pa. */
  public Tie(double[][] stress, double[][] strain, double[] pressure, Load load) {
    this.stress = stress;
    this.strain = strain;
    this.pressure = pressure;
    this.load = load;
  }
}
