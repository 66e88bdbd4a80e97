package org.soilpoint.cli.python;

/** A fault in a script. */
public final class ScriptError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  /**
   * Makes one.
   *
   * @param line from 1; 0 for the line that is being run
   */
  public ScriptError(int line, String message) {
    super(message);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
