package org.soilpoint.law;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.soilpoint.wording.Words;

/**
 * Sets of parameters of which exactly one is given, whole.
 *
 * @param options the sets; an empty one makes the others optional
 */
public record Choice(List<List<Parameter>> options) {
  /** Copies the sets. */
  public Choice {
    options = options.stream().map(List::copyOf).toList();
  }

  /** Tells whether the parameter is in one of the sets. */
  public boolean contains(Parameter parameter) {
    return options.stream().anyMatch(option -> option.contains(parameter));
  }

  /** Returns the choice as messages spell it: "a and b, or c and d". */
  @Override
  public String toString() {
    return options.stream()
        .map(option -> option.isEmpty() ? "none of them" : Words.list(option, "and"))
        .collect(joining(", or "));
  }
}
