package org.soilpoint.cube.element;

import static org.soilpoint.cube.mesh.Shape.VERTICES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.soilpoint.cube.medium.Medium;
import org.soilpoint.cube.mesh.Mesh;
import org.soilpoint.cube.mesh.Rule;
import org.soilpoint.cube.mesh.Site;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Status;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.tensor.Mandel;

/**
 * A mesh of elements with their state. Its degrees of freedom are the three displacements of each
 * node, then the fields of each vertex. A vector of <i>nodal values</i> holds the increments of the
 * displacements over the step, and the fields themselves at its end.
 */
public final class Block {
  private final Mesh mesh;
  private final Medium medium;
  private final Integration integration;
  private final int fields;
  private final List<Hexahedron> elements = new ArrayList<>();
  private final List<SoilPoint> points = new ArrayList<>();

  /** The displacements and the fields after the last converged step. */
  private final double[] converged;

  private final double[] affineStrain = new double[6];

  /**
   * Makes a block in a uniform initial state.
   *
   * @param usesSuction whether the law is given the suction
   */
  public Block(
      Mesh mesh, Medium medium, Integration integration, Specimen initial, boolean usesSuction) {
    this.mesh = mesh;
    this.medium = medium;
    this.integration = integration;
    fields = medium.fields().size();
    for (int e = 0; e < mesh.elementCount(); e++) {
      List<SoilPoint> soil =
          mesh.sites(e, Rule.forStress(mesh.element(), integration)).stream()
              .map(site -> new SoilPoint(site, medium, initial, usesSuction))
              .toList();
      List<Site> storage =
          fields == 0 ? List.of() : mesh.sites(e, Rule.forStorage(mesh.element(), integration));
      List<PorePoint> pores = storage.stream().map(site -> new PorePoint(site, medium)).toList();
      elements.add(new Hexahedron(dofsOf(mesh.nodesOf(e)), fields, soil, pores));
      points.addAll(soil);
    }
    converged = new double[displacements() + fields * mesh.vertexCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      System.arraycopy(medium.initialPore().values, 0, converged, fieldDof(vertex, 0), fields);
    }
  }

  public Mesh mesh() {
    return mesh;
  }

  public Medium medium() {
    return medium;
  }

  public Integration integration() {
    return integration;
  }

  public List<SoilPoint> points() {
    return points;
  }

  /** Returns the number of degrees of freedom. */
  public int size() {
    return converged.length;
  }

  /** Returns how many of them are displacements. */
  public int displacements() {
    return 3 * mesh.nodeCount();
  }

  public int displacementDof(int node, int axis) {
    return 3 * node + axis;
  }

  public int fieldDof(int vertex, int field) {
    return displacements() + fields * vertex + field;
  }

  /** Returns a displacement or a field after the last converged step. */
  public double value(int dof) {
    return converged[dof];
  }

  /** Calls the law at every point, from its last converged state; returns a failure, or success. */
  public Status update(double[] nodal, Integrator law) {
    for (Hexahedron element : elements) {
      Status status = element.update(nodal, law);
      if (!status.succeeded()) {
        return status;
      }
    }
    return Status.OK;
  }

  /** Writes the internal forces and the balances, after an {@link #update}. */
  public void residual(double dt, Residual residual) {
    residual.clear();
    elements.forEach(element -> element.addResidual(dt, residual));
  }

  /** Returns what a unit stress, or a unit gain, would put in each row. */
  public double[] reference() {
    double[] reference = new double[size()];
    elements.forEach(element -> element.addReference(reference));
    return reference;
  }

  /** Gives each element's degrees of freedom and Jacobian, after an {@link #update}. */
  public void jacobians(double dt, double modulus, BiConsumer<int[], double[][]> assembler) {
    elements.forEach(element -> assembler.accept(element.dofs, element.matrix(dt, modulus)));
  }

  /** Gives each element's stiffness for a uniform D, under full integration. */
  public void fullStiffnesses(double[] D, BiConsumer<int[], double[][]> assembler) {
    for (int e = 0; e < elements.size(); e++) {
      int[] dofs = elements.get(e).dofs;
      double[][] K = new double[dofs.length][dofs.length];
      for (Site site : mesh.sites(e, Rule.forStress(mesh.element(), Integration.FULL))) {
        Hexahedron.addStiffness(site, D, K);
      }
      assembler.accept(dofs, K);
    }
  }

  /** Returns the largest component of strain that nodal displacements give at any point. */
  public double largestStrain(double[] nodal) {
    double largest = 0;
    for (Hexahedron element : elements) {
      for (SoilPoint point : element.soilPoints) {
        double[][] B = point.pore.site.B;
        for (int c = 0; c < 6; c++) {
          double strain = 0;
          for (int j = 0; j < B.length; j++) {
            strain += B[j][c] * nodal[element.dofs[j]];
          }
          largest = Math.max(largest, Math.abs(strain) / Mandel.weight(c));
        }
      }
    }
    return largest;
  }

  /** Returns the strain of the affine field that a tied boundary has followed so far. */
  public double[] affineStrain() {
    return affineStrain.clone();
  }

  /** Adds to the {@link #affineStrain}. */
  public void addAffineStrain(double[] increment) {
    for (int c = 0; c < 6; c++) {
      affineStrain[c] += increment[c];
    }
  }

  /** Returns the largest stress or fluid pressure at any point, at either end of the step. */
  public double stressLevel() {
    return points.stream().mapToDouble(SoilPoint::stressLevel).max().orElseThrow();
  }

  /** Accepts the nodal values of the last {@link #update}. */
  public void commit(double[] nodal) {
    for (int dof = 0; dof < size(); dof++) {
      converged[dof] = nodal[dof] + (dof < displacements() ? converged[dof] : 0);
    }
    elements.forEach(Hexahedron::commit);
  }

  private int[] dofsOf(int[] nodes) {
    return IntStream.concat(
            IntStream.range(0, 3 * nodes.length).map(i -> displacementDof(nodes[i / 3], i % 3)),
            IntStream.range(0, fields * VERTICES).map(i -> fieldDof(nodes[i / fields], i % fields)))
        .toArray();
  }
}
