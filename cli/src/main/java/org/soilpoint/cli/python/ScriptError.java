package org.soilpoint.cli.python;

/** A fault in a script. */
public final class ScriptError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  /**
   * Places a message on a line.
   *
   * @param line from 1; 0 for the line that is being run
   */
  public ScriptError(int line, String message) {
    super(message);
    this.line = line;
  }

  /** This error, placed on a line if it has none. */
  ScriptError at(int place) {
    return line > 0 ? this : new ScriptError(place, String.valueOf(getMessage()));
  }

  public int line() {
    return line;
  }
}
