package org.soilpoint.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.soilpoint.input.Problem;

/** An initial state while {@link Model#initialize} completes it. */
public final class Start {
  private final State state;
  private final Set<String> given;
  final List<Problem> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  Start(State state, Set<String> given) {
    this.state = state;
    this.given = given;
  }

  /** Returns the state: its stress, its suction, the variables that were given, and zeros. */
  public State state() {
    return state;
  }

  /** Tells whether the user gave this variable's initial value. */
  public boolean isGiven(StateVariable variable) {
    return given.contains(variable.name());
  }

  /** Sets a variable, unless the user gave it. */
  public void byDefault(StateVariable variable, double value) {
    if (!isGiven(variable)) {
      state.set(variable, value);
    }
  }

  /** Refuses the start, with a message that gives the cause and what to do. */
  public void refuse(String message) {
    errors.add(new Problem(Material.INITIAL, message));
  }

  /** Accepts a doubtful start. */
  public void warn(String message) {
    warnings.add(new Problem(Material.INITIAL, message));
  }

  /** Returns the warnings so far. */
  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }
}
