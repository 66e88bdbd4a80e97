package org.soilpoint.cli.python;

/** The bounds on a script. They keep a faulty file from hanging or exhausting the program. */
final class Limits {
  /** Characters in a file or a formula. */
  static final int SOURCE = 6_000_000;

  /** Levels of brackets, blocks and operators in the source, and of lists within lists. */
  static final int NESTING = 100;

  /** Expressions under evaluation at once, those of formulas that call formulas included. */
  static final int DEPTH = 250;

  /** Operations, items visited and units of the commands' work, in a whole run. */
  static final long STEPS = 30_000_000;

  /** Estimated bytes of all that a run builds, whether it keeps it or not. */
  static final long MEMORY = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 2);

  /** Keys in one dict. */
  static final int KEYS = 20_000;

  /** The width or precision of a format, and the characters of a name or a number. */
  static final int WIDTH = 1000;

  /** The magnitude of an integer or a power. Beyond 64 bits an integer becomes a float. */
  static final double MAGNITUDE = Double.MAX_VALUE;

  private Limits() {}
}
