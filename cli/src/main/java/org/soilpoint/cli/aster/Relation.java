package org.soilpoint.cli.aster;

/** A RELATION that we have, with its law and its number of internal variables. */
enum Relation {
  ELAS("linear-elastic", 1),
  MOHR_COULOMB("mohr-coulomb", 3),
  CAM_CLAY("cam-clay", 7),
  CJS("cjs", 16),
  HUJEUX("hujeux", 50);

  final String law;
  final int variables;

  Relation(String law, int variables) {
    this.law = law;
    this.variables = variables;
  }
}
