package org.soilpoint.result;

/** A run ended before its last stage did. The rows up to there are kept. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Result result;

  StoppedException(Result result) {
    super(result.outcome().stop().orElseThrow().message());
    this.result = result;
  }

  /** Returns the rows so far; its outcome has the {@link Stop}. */
  public Result result() {
    return result;
  }
}
