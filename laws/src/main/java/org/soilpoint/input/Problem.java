package org.soilpoint.input;

/**
 * Something wrong or doubtful in the input.
 *
 * @param subject where it is: a key such as {@code cohesion} or {@code stage 2}, or {@code
 *     file:line}
 * @param message what is wrong and what to do; it makes sense without the subject
 */
public record Problem(String subject, String message) {
  @Override
  public String toString() {
    return subject + ": " + message;
  }
}
