package org.soilpoint.cube.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.element.Residual;
import org.soilpoint.cube.medium.Field;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Status;

/** The equations of a block under a boundary, in the unknowns x of one step. */
final class Balance {
  final Unknowns unknowns;

  /** The residual of the last {@link #evaluate}, one row for each unknown. */
  final Residual residual;

  /** The nodal values of the last {@link #evaluate}. */
  final double[] nodal;

  /** What a unit stress, or a unit gain, would put in each row. */
  final double[] reference;

  private final Block block;
  private final Boundary boundary;
  private final @Nullable Tie tie;
  private final Residual full;

  /** ∫ L_a dV of each pore pressure: on the degrees of freedom, and on the unknowns. */
  private final double[] pressureWeights, reducedPressureWeights;

  private final double volume;
  private double largestForce;

  Balance(Boundary boundary) {
    this.boundary = boundary;
    block = boundary.block;
    tie = boundary.tie;
    unknowns = new Unknowns(boundary);
    full = new Residual(block.size());
    residual = new Residual(unknowns.size());
    nodal = new double[block.size()];
    volume = block.mesh().size(0) * block.mesh().size(1) * block.mesh().size(2);

    pressureWeights = block.reference();
    reference = new double[unknowns.size()];
    unknowns.reduce(pressureWeights, reference);
    Arrays.fill(reference, 0, tie == null ? 0 : 6, volume);
    boolean saturated = block.medium().fields().contains(Field.PORE_PRESSURE);
    Arrays.fill(pressureWeights, 0, saturated ? block.displacements() : block.size(), 0);
    reducedPressureWeights = new double[unknowns.size()];
    unknowns.reduce(pressureWeights, reducedPressureWeights);
  }

  /** Sets the nodal values for x at the load parameter t, without calling the law. */
  void place(double[] x, double t) {
    unknowns.expand(x, nodal);
    for (int dof = block.displacements(); dof < nodal.length; dof++) {
      nodal[dof] += block.value(dof);
    }
    boundary.prescribed.forEach(
        (dof, value) ->
            nodal[dof] =
                value.applyAsDouble(t) - (dof < block.displacements() ? block.value(dof) : 0));
  }

  /** Calls the law for the values just placed and, if it succeeds, forms the residual. */
  Status evaluate(double[] x, double t, double dt, Integrator law) {
    Status status = block.update(nodal, law);
    if (!status.succeeded()) {
      return status;
    }
    block.residual(dt, full);
    largestForce = Arrays.stream(full.value).map(Math::abs).max().orElseThrow();
    boundary.subtractLoads(t, full.value);
    unknowns.reduce(full.value, residual.value);
    unknowns.reduce(full.magnitude, residual.magnitude);
    if (tie != null) {
      applyTie(tie, x, t);
    }
    return status;
  }

  /** Accepts the x of the last {@link #evaluate}. */
  void commit(double[] x) {
    block.commit(nodal);
    if (tie != null) {
      block.addAffineStrain(x);
    }
  }

  /** Tells whether a row is one of the conditions of a tie. */
  boolean isCondition(int row) {
    return tie != null && row < 6;
  }

  /** Returns the largest load or reaction of the last {@link #evaluate}. */
  double largestForce() {
    return largestForce;
  }

  /** Returns the derivative of the residual at the last {@link #evaluate}. */
  double[][] jacobian(double dt, double modulus) {
    double[][] J = new double[unknowns.size()][unknowns.size()];
    block.jacobians(dt, modulus, (dofs, element) -> unknowns.assemble(dofs, element, J));
    if (tie != null) {
      combineStressRows(tie, J);
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j < J.length; j++) {
          J[i][j] += tie.pressure[i] * reducedPressureWeights[j];
          J[i][j] += j < 6 ? volume * tie.strain[i][j] : 0;
        }
      }
    }
    return J;
  }

  /** Returns the stiffness for a uniform D under full integration, in the rows of the Jacobian. */
  double[][] fullStiffness(double[] D) {
    double[][] K = new double[unknowns.size()][unknowns.size()];
    block.fullStiffnesses(D, (dofs, element) -> unknowns.assemble(dofs, element, K));
    if (tie != null) {
      combineStressRows(tie, K);
    }
    return K;
  }

  /** The forces conjugate to E are V ⟨σ⟩. The conditions take the place of their rows. */
  private void applyTie(Tie conditions, double[] x, double t) {
    double[] forces = Arrays.copyOf(residual.value, 6);
    double[] E = block.affineStrain();
    double pressure = 0;
    for (int dof = block.displacements(); dof < nodal.length; dof++) {
      pressure += pressureWeights[dof] * nodal[dof];
    }
    for (int i = 0; i < 6; i++) {
      double load = volume * conditions.load.at(i, t);
      residual.value[i] = conditions.pressure[i] * pressure - load;
      residual.magnitude[i] = Math.abs(load);
      for (int j = 0; j < 6; j++) {
        double byStrain = volume * conditions.strain[i][j] * (E[j] + x[j]);
        residual.value[i] += conditions.stress[i][j] * forces[j] + byStrain;
        residual.magnitude[i] += Math.abs(byStrain);
      }
    }
  }

  private static void combineStressRows(Tie conditions, double[][] matrix) {
    double[][] forces = Arrays.copyOf(matrix, 6);
    for (int i = 0; i < 6; i++) {
      matrix[i] = new double[matrix.length];
      for (int j = 0; j < 6; j++) {
        for (int k = 0; k < matrix.length; k++) {
          matrix[i][k] += conditions.stress[i][j] * forces[j][k];
        }
      }
    }
  }
}
