package org.soilpoint.law;

import java.util.Optional;

/** One number of a law's {@link State}, and a column of its results. Its declaration makes it. */
public final class StateVariable {
  /** What a variable is to the law. */
  public enum Role {
    /** Carried from step to step. Users may give its initial value. */
    HISTORY,
    /** A whole number that flags a regime. It jumps, so it is neither averaged nor compared. */
    INDICATOR,
    /** A function of the rest of the state, computed by {@link Model#derive} for output alone. */
    DERIVED
  }

  private final int index;
  private final String name;
  private final String meaning;
  private final Dimension dimension;
  private final Role role;
  private final String asterName;

  StateVariable(
      int index, String name, String meaning, Dimension dimension, Role role, String asterName) {
    this.index = index;
    this.name = name;
    this.meaning = meaning;
    this.dimension = dimension;
    this.role = role;
    this.asterName = asterName;
  }

  int index() {
    return index;
  }

  /** Returns the name used in files. */
  public String name() {
    return name;
  }

  /** Returns what the variable means, with its sign. */
  public String meaning() {
    return meaning;
  }

  /** Returns its dimension. */
  public Dimension dimension() {
    return dimension;
  }

  /** Returns its role. */
  public Role role() {
    return role;
  }

  /** Returns code_aster's name for it, such as {@code V1}, or {@code -V1} for the opposite sign. */
  public Optional<String> asterName() {
    return asterName.isEmpty() ? Optional.empty() : Optional.of(asterName);
  }

  @Override
  public String toString() {
    return name;
  }
}
