package org.soilpoint.input;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The input is wrong. Carries every problem that was found; the message has one on each line. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /** Reports several problems, in order. */
  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Reports one {@link Problem}. */
  public InputException(String subject, String message) {
    this(List.of(new Problem(subject, message)));
  }

  /** Returns the problems, in order. */
  public List<Problem> problems() {
    return problems;
  }
}
