package org.soilpoint.cube.element;

import static org.soilpoint.cube.mesh.Shape.VERTICES;

import java.util.Arrays;
import org.soilpoint.cube.medium.Medium;
import org.soilpoint.cube.medium.Pore;
import org.soilpoint.cube.mesh.Site;
import org.soilpoint.tensor.Mandel;

/** The pores at an integration point, at both ends of a step, with their local derivatives. */
final class PorePoint {
  private static final double RELATIVE_DIFFERENCE = 1e-6;

  final Site site;
  final Pore old, now;
  final double[] strainIncrement = new double[6];

  /** The gradient of each field, and the flux of each balance. */
  final double[][] gradient, flux;

  final double[][] conductivity;

  /** The derivatives by each field, and last by the volume strain, after {@link #differentiate}. */
  final double[] shareSlope;

  final double[][] gainSlope;
  final double[][][] fluxSlope;

  private final Medium medium;
  private final int fields;
  private final Pore nearby;
  private final double[][] nearbyConductivity, nearbyFlux;

  PorePoint(Site site, Medium medium) {
    this.site = site;
    this.medium = medium;
    fields = medium.fields().size();
    old = medium.initialPore();
    now = medium.initialPore();
    nearby = medium.initialPore();
    gradient = new double[fields][3];
    flux = new double[fields][3];
    nearbyFlux = new double[fields][3];
    conductivity = new double[fields][fields];
    nearbyConductivity = new double[fields][fields];
    shareSlope = new double[fields + 1];
    gainSlope = new double[fields + 1][fields];
    fluxSlope = new double[fields + 1][fields][3];
  }

  /**
   * Interpolates the element's unknowns: displacement increments, then the values of the fields at
   * each vertex. Returns false if they are outside the medium's domain.
   */
  boolean update(double[] unknowns) {
    int first = site.B.length;
    Arrays.fill(strainIncrement, 0);
    for (int j = 0; j < first; j++) {
      for (int c = 0; c < 6; c++) {
        strainIncrement[c] += site.B[j][c] * unknowns[j];
      }
    }
    now.volumeStrain = old.volumeStrain + Mandel.trace(strainIncrement);
    for (int f = 0; f < fields; f++) {
      // From differences, so that a uniform field is exactly uniform, and has exactly no flux.
      double sum = 0;
      Arrays.fill(gradient[f], 0);
      for (int a = 1; a < VERTICES; a++) {
        double difference = unknowns[first + fields * a + f] - unknowns[first + f];
        sum += site.L[a] * difference;
        for (int i = 0; i < 3; i++) {
          gradient[f][i] += site.gradL[a][i] * difference;
        }
      }
      now.values[f] = unknowns[first + f] + sum;
    }
    computeFlux(now, conductivity, flux);
    return medium.advance(old, now);
  }

  /** Takes the local derivatives by forward differences, so that a medium need not give them. */
  void differentiate(double modulus) {
    for (int by = 0; by <= fields && fields > 0; by++) {
      nearby.copyFrom(now);
      double h = RELATIVE_DIFFERENCE;
      if (by == fields) {
        nearby.volumeStrain += h;
      } else {
        h *= Math.abs(now.values[by]) + 1e-3 * medium.fields().get(by).scale(modulus);
        nearby.values[by] += h;
      }
      medium.advance(old, nearby);
      computeFlux(nearby, nearbyConductivity, nearbyFlux);
      shareSlope[by] = (nearby.share - now.share) / h;
      for (int f = 0; f < fields; f++) {
        gainSlope[by][f] = (nearby.gain[f] - now.gain[f]) / h;
        for (int i = 0; i < 3; i++) {
          fluxSlope[by][f][i] = (nearbyFlux[f][i] - flux[f][i]) / h;
        }
      }
    }
  }

  private void computeFlux(Pore pore, double[][] k, double[][] w) {
    medium.conductivity(pore.values, k);
    for (int f = 0; f < fields; f++) {
      Arrays.fill(w[f], 0);
      for (int g = 0; g < fields; g++) {
        for (int i = 0; i < 3; i++) {
          w[f][i] -= k[f][g] * gradient[g][i];
        }
      }
    }
  }
}
