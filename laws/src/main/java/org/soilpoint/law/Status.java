package org.soilpoint.law;

/** How a step ended. A law keeps its statuses in constants, so that a step allocates nothing. */
public final class Status {
  /** The step succeeded. */
  public static final Status OK = new Status(true, "");

  private final boolean succeeded;
  private final String message;

  private Status(boolean succeeded, String message) {
    this.succeeded = succeeded;
    this.message = message;
  }

  /** Returns a failure. Solvers try a shorter step, and quote the reason if that fails too. */
  public static Status failure(String reason) {
    return new Status(false, reason);
  }

  /** Returns a success that users must hear of, as when a pressure floor has acted. */
  public static Status warning(String message) {
    return new Status(true, message);
  }

  /** Tells whether the new state may be used. */
  public boolean succeeded() {
    return succeeded;
  }

  /** Returns the reason or the warning; empty for {@link #OK}. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return message.isEmpty() ? "OK" : message;
  }
}
