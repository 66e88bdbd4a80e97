package org.soilpoint.cube.element;

import static org.soilpoint.cube.mesh.Shape.VERTICES;

import java.util.List;
import org.soilpoint.cube.mesh.Site;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Status;
import org.soilpoint.tensor.Mandel;

/**
 * The element routine of every variant: equation (7) and its derivative, for any list of fields and
 * any two quadrature rules. Its unknowns are the displacements, then the fields at each vertex.
 */
final class Hexahedron {
  /** Where each of its unknowns is among those of the block. */
  final int[] dofs;

  final List<SoilPoint> soilPoints;
  private final List<PorePoint> storagePoints;
  private final int displacements;
  private final int fields;
  private final double[] unknowns;
  private final double[] stress = new double[6];

  Hexahedron(int[] dofs, int fields, List<SoilPoint> soilPoints, List<PorePoint> storagePoints) {
    this.dofs = dofs;
    this.fields = fields;
    this.soilPoints = soilPoints;
    this.storagePoints = storagePoints;
    displacements = dofs.length - VERTICES * fields;
    unknowns = new double[dofs.length];
  }

  /** Brings every point to the block's nodal values; returns the first failure, or success. */
  Status update(double[] nodal, Integrator law) {
    for (int i = 0; i < dofs.length; i++) {
      unknowns[i] = nodal[dofs[i]];
    }
    for (SoilPoint point : soilPoints) {
      Status status = point.update(unknowns, law);
      if (!status.succeeded()) {
        return status;
      }
    }
    boolean inside = storagePoints.stream().allMatch(point -> point.update(unknowns));
    return inside ? Status.OK : SoilPoint.OUTSIDE;
  }

  /** Adds ∫ Bᵀ (σ′ − π I) dV, and for each field −∫ L Δζ dV + Δt ∫ ∇L·w dV. */
  void addResidual(double dt, Residual residual) {
    for (SoilPoint point : soilPoints) {
      PorePoint pore = point.pore;
      Site site = pore.site;
      point.totalStress(stress);
      for (int i = 0; i < displacements; i++) {
        residual.value[dofs[i]] += site.volume * Mandel.dot(site.B[i], stress);
      }
      for (int s = 0; s < VERTICES * fields; s++) {
        int f = s % fields, row = dofs[displacements + s];
        double[] gradL = site.gradL[s / fields];
        residual.value[row] += dt * site.volume * dot(gradL, pore.flux[f]);
        for (int g = 0; g < fields; g++) {
          double term = Math.abs(pore.conductivity[f][g] * pore.now.values[g]);
          residual.magnitude[row] += 2 * dt * site.volume * dot(gradL, gradL) * term;
        }
      }
    }
    for (PorePoint pore : storagePoints) {
      for (int s = 0; s < VERTICES * fields; s++) {
        residual.value[dofs[displacements + s]] -=
            pore.site.volume * pore.site.L[s / fields] * pore.now.gain[s % fields];
      }
    }
  }

  /** Adds what a unit stress, or a unit gain, would put in each row: ∫ Σ|B| dV, or ∫ L dV. */
  void addReference(double[] reference) {
    for (SoilPoint point : soilPoints) {
      Site site = point.pore.site;
      for (int i = 0; i < displacements; i++) {
        for (double term : site.B[i]) {
          reference[dofs[i]] += site.volume * Math.abs(term);
        }
      }
      for (int s = 0; s < VERTICES * fields; s++) {
        reference[dofs[displacements + s]] += site.volume * site.L[s / fields];
      }
    }
  }

  /** Returns the derivative of the residual by the element's unknowns. */
  double[][] matrix(double dt, double modulus) {
    double[][] J = new double[dofs.length][dofs.length];
    for (SoilPoint point : soilPoints) {
      point.pore.differentiate(modulus);
      addStiffness(point.pore.site, point.tangent.byStrain(), J);
      addPressureCoupling(point, J);
      addConduction(point.pore, dt, J);
    }
    for (PorePoint pore : storagePoints) {
      pore.differentiate(modulus);
      addStorage(pore, J);
    }
    return J;
  }

  /** Adds Bᵀ D B dV. */
  static void addStiffness(Site site, double[] D, double[][] J) {
    double[] column = new double[6];
    for (int j = 0; j < site.B.length; j++) {
      Mandel.multiply(D, site.B[j], column);
      for (int i = 0; i < site.B.length; i++) {
        J[i][j] += site.volume * Mandel.dot(site.B[i], column);
      }
    }
  }

  void commit() {
    soilPoints.forEach(SoilPoint::commit);
    storagePoints.forEach(pore -> pore.old.copyFrom(pore.now));
  }

  private void addPressureCoupling(SoilPoint point, double[][] J) {
    Site site = point.pore.site;
    for (int f = 0; f < fields; f++) {
      point.totalStressSlope(f, stress);
      for (int i = 0; i < displacements; i++) {
        double force = site.volume * Mandel.dot(site.B[i], stress);
        for (int a = 0; a < VERTICES; a++) {
          J[i][displacements + fields * a + f] += force * site.L[a];
        }
      }
    }
  }

  private void addConduction(PorePoint pore, double dt, double[][] J) {
    Site site = pore.site;
    for (int s = 0; s < VERTICES * fields; s++) {
      for (int t = 0; t < VERTICES * fields; t++) {
        int a = s / fields, f = s % fields, b = t / fields, g = t % fields;
        double byGradient = -pore.conductivity[f][g] * dot(site.gradL[a], site.gradL[b]);
        double byValue = dot(site.gradL[a], pore.fluxSlope[g][f]) * site.L[b];
        J[displacements + s][displacements + t] += dt * site.volume * (byGradient + byValue);
      }
    }
  }

  private void addStorage(PorePoint pore, double[][] J) {
    Site site = pore.site;
    for (int s = 0; s < VERTICES * fields; s++) {
      int f = s % fields;
      double weight = site.volume * site.L[s / fields];
      double[] row = J[displacements + s];
      for (int j = 0; j < displacements; j++) {
        row[j] -= weight * pore.gainSlope[fields][f] * Mandel.trace(site.B[j]);
      }
      for (int t = 0; t < VERTICES * fields; t++) {
        row[displacements + t] -= weight * pore.gainSlope[t % fields][f] * site.L[t / fields];
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
