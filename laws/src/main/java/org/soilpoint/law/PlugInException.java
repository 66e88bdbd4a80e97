package org.soilpoint.law;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A law of a {@link PlugIn} is at fault. The message names it; the cause is what it threw. */
public final class PlugInException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PlugInException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Returns what was thrown, with the innermost line that is neither the JDK's nor ours. */
  static String describe(Throwable thrown) {
    return thrown
        + Arrays.stream(thrown.getStackTrace())
            .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
            .takeWhile(frame -> !frame.getClassName().startsWith(GuardedLaw.class.getName()))
            .filter(frame -> !frame.getClassName().startsWith("org.soilpoint."))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
  }
}
