package org.soilpoint.cube.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.medium.Field;
import org.soilpoint.cube.mesh.Site;

/**
 * The map T from the unknowns x of a step to the increments of the degrees of freedom. Prescribed
 * ones have no unknown. Under a {@link Tie} the first six unknowns are ΔE, every node follows ΔE x,
 * and an inner node has a displacement of its own on top. Mechanical unknowns come before fields.
 */
final class Unknowns {
  private record Link(int unknown, double weight) {}

  private final Block block;
  private final List<List<Link>> links = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private int mechanical;

  Unknowns(Boundary boundary) {
    block = boundary.block;
    boolean tied = boundary.tie != null;
    mechanical = tied ? 6 : 0;
    for (int dof = 0; dof < block.displacements(); dof++) {
      List<Link> row = new ArrayList<>();
      double[] byStrain = Site.symmetricProduct(dof % 3, block.mesh().position(dof / 3));
      for (int c = 0; c < 6 && tied; c++) {
        if (byStrain[c] != 0) {
          row.add(new Link(c, byStrain[c]));
        }
      }
      if (tied ? !block.mesh().isOnBoundary(dof / 3) : !boundary.prescribed.containsKey(dof)) {
        row.add(new Link(mechanical++, 1));
      }
      links.add(row);
    }
    List<Field> all = block.medium().fields();
    for (int dof = block.displacements(); dof < block.size(); dof++) {
      boolean free = !boundary.prescribed.containsKey(dof);
      links.add(free ? List.of(new Link(size(), 1)) : List.of());
      if (free) {
        fields.add(all.get((dof - block.displacements()) % all.size()));
      }
    }
  }

  int size() {
    return mechanical + fields.size();
  }

  int mechanical() {
    return mechanical;
  }

  /** Returns the field of an unknown that is not mechanical. */
  Field field(int unknown) {
    return fields.get(unknown - mechanical);
  }

  /** Writes T x. */
  void expand(double[] x, double[] nodal) {
    for (int dof = 0; dof < nodal.length; dof++) {
      nodal[dof] = 0;
      for (Link link : links.get(dof)) {
        nodal[dof] += link.weight() * x[link.unknown()];
      }
    }
  }

  /** Writes Tᵀ R. */
  void reduce(double[] nodal, double[] reduced) {
    Arrays.fill(reduced, 0);
    for (int dof = 0; dof < nodal.length; dof++) {
      for (Link link : links.get(dof)) {
        reduced[link.unknown()] += link.weight() * nodal[dof];
      }
    }
  }

  /** Adds Tᵀ J T of one element to a matrix. */
  void assemble(int[] dofs, double[][] element, double[][] matrix) {
    double[] row = new double[size()];
    for (int i = 0; i < dofs.length; i++) {
      if (links.get(dofs[i]).isEmpty()) {
        continue;
      }
      Arrays.fill(row, 0);
      for (int j = 0; j < dofs.length; j++) {
        for (Link link : links.get(dofs[j])) {
          row[link.unknown()] += element[i][j] * link.weight();
        }
      }
      for (Link link : links.get(dofs[i])) {
        double[] target = matrix[link.unknown()];
        for (int k = 0; k < row.length; k++) {
          target[k] += link.weight() * row[k];
        }
      }
    }
  }
}
