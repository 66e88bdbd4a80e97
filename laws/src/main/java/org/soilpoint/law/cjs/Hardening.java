package org.soilpoint.law.cjs;

/** How the cone hardens: all that tells level 2 from level 3. */
sealed interface Hardening {
  /** Level 2: the radius grows towards R_m, equation (13). */
  record Opening(double A) implements Hardening {}

  /** Level 3: the axis of a thin cone moves towards the failure cone, equations (14) to (16). */
  record Tilting(double b, double pc0, double chi, double zeta) implements Hardening {}
}
