package org.soilpoint.law;

/** What a law promises about itself. The law checks hold it to its word. */
public enum Trait {
  /** Its response turns with the axes. Without this, only their permutations are checked. */
  ISOTROPIC,
  /** Its tangent is the derivative of the finite step, not an approximation of it. */
  EXACT_TANGENT,
  /** It depends on suction, and works in net stress. */
  USES_SUCTION
}
