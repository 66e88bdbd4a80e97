package org.soilpoint.jmh;

/** The drained triaxial test that the driver, the sweeps and MTest are timed on. */
final class DrainedTest {
  static final int STEPS = 100_000;

  /** The final q, in Pa. */
  static final double STRENGTH = strength(30, 10e3);

  private DrainedTest() {}

  /** Returns 2 (p sin φ + c cos φ)/(1 − sin φ) in Pa, for φ in degrees and c in Pa. */
  static double strength(double frictionAngle, double cohesion) {
    double phi = Math.toRadians(frictionAngle);
    return 2 * (100e3 * Math.sin(phi) + cohesion * Math.cos(phi)) / (1 - Math.sin(phi));
  }

  static String caseFile(int steps) {
    return """
        [material]
        law = "mohr-coulomb"
        young_modulus = 30e6
        poisson_ratio = 0.3
        cohesion = 10e3
        friction_angle = 30
        dilatancy_angle = 10

        [initial]
        pressure = 100e3

        [[stage]]
        test = "triaxial"
        axial_strain = 0.05
        steps = %s
        """
        .formatted(steps);
  }
}
