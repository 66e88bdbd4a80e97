package org.soilpoint.law;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.wording.Words;

/** A law with checked values for its parameters. Immutable, and shared between threads. */
public final class Material {
  /** The subject of problems with an initial state as a whole. */
  static final String INITIAL = "initial";

  /** A start on the yield surface may be outside it by the round-off of the numbers typed. */
  private static final double ON_THE_SURFACE = 1e-9;

  private final Law law;
  private final Map<String, Double> values;
  private final Model model;
  private final List<Problem> warnings;
  private final List<StateVariable> stateVariables;

  private Material(Law law, Map<String, Double> values) {
    Parameters parameters = ParameterRules.check(law.declaration(), values);
    throwIfAny(parameters.errors);
    this.model = law.model(parameters);
    throwIfAny(parameters.errors);
    this.law = law;
    this.values = Collections.unmodifiableMap(values);
    this.warnings = List.copyOf(parameters.warnings);
    this.stateVariables = law.declaration().stateVariables().stream().filter(model::has).toList();
  }

  /** As {@link #of(Law, Map)}, for the law that {@link Laws#named} finds. */
  public static Material of(String lawId, Map<String, ? extends Number> values) {
    return of(Laws.named(lawId), values);
  }

  /**
   * Gives a law its parameters.
   *
   * @param values by name; SI, with angles in degrees
   * @throws InputException with every unknown, missing or invalid parameter, its name as subject
   */
  public static Material of(Law law, Map<String, ? extends Number> values) {
    Map<String, Double> copy = new LinkedHashMap<>();
    values.forEach((name, value) -> copy.put(name, value.doubleValue()));
    return new Material(law, copy);
  }

  /**
   * Returns this material with some values changed. Giving one of a {@link Choice}'s sets drops the
   * others.
   *
   * @throws InputException as {@link #of(Law, Map)} does
   */
  public Material with(Map<String, ? extends Number> changes) {
    Map<String, Number> merged = new LinkedHashMap<>(values);
    for (Choice choice : declaration().choices()) {
      List<List<Parameter>> untouched =
          choice.options().stream()
              .filter(set -> set.stream().noneMatch(p -> changes.containsKey(p.name())))
              .toList();
      if (untouched.size() < choice.options().size()) {
        untouched.forEach(set -> set.forEach(p -> merged.remove(p.name())));
      }
    }
    merged.putAll(changes);
    return of(law, merged);
  }

  /** Returns the law. */
  public Law law() {
    return law;
  }

  /** Returns the law's declaration. */
  public Declaration declaration() {
    return law.declaration();
  }

  /** Returns the values that were given, by name; SI, with angles in degrees. */
  public Map<String, Double> values() {
    return values;
  }

  /** Returns the law's equations for these values. */
  public Model model() {
    return model;
  }

  /** Returns the doubts about values that were accepted, each with the name as its subject. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** Returns the state variables that the law has with these values. */
  public List<StateVariable> stateVariables() {
    return stateVariables;
  }

  /** Returns the state of {@link #start}, without suction and with the law's default variables. */
  public State initialState(double[] stress) {
    return start(stress, 0, Map.of()).state();
  }

  /**
   * Makes an initial state.
   *
   * @param stress a Mandel vector in Pa, tension positive
   * @param suction in Pa
   * @param variables initial values, by name, in place of the law's defaults
   * @throws InputException if the law cannot start there; the subject is a variable's name, {@code
   *     suction} or {@code initial}
   */
  public Start start(double[] stress, double suction, Map<String, Double> variables) {
    State state = new State(declaration().stateVariables().size());
    System.arraycopy(stress, 0, state.stress(), 0, 6);
    state.setSuction(suction);
    Start start = new Start(state, variables.keySet());
    if (!state.isFinite()) {
      start.refuse("the initial stress is not finite");
    }
    checkSuction(suction, start.errors);
    variables.forEach((name, value) -> set(name, value, start));
    throwIfAny(start.errors);

    model.initialize(start);
    throwIfAny(start.errors);
    if (!(model.yieldFunction(state) <= ON_THE_SURFACE)) {
      throw new InputException(
          INITIAL,
          "the initial stress is outside the yield surface of "
              + declaration().id()
              + "; start from a stress that the soil can carry, or check its parameters");
    }
    model.derive(state);
    if (!state.isFinite()) {
      throw new InputException(
          INITIAL,
          "a state variable of "
              + declaration().id()
              + " overflows at the start; check its parameters");
    }
    return start;
  }

  private void checkSuction(double suction, List<Problem> errors) {
    String quoted = "suction = " + Words.number(suction) + " Pa";
    if (suction != 0 && !declaration().has(Trait.USES_SUCTION)) {
      String id = declaration().id();
      errors.add(new Problem("suction", quoted + ", but " + id + " ignores suction; remove it"));
    } else if (!(suction >= 0 && Double.isFinite(suction))) {
      errors.add(new Problem("suction", quoted + ", expected >= 0"));
    }
  }

  private void set(String name, double value, Start start) {
    List<StateVariable> settable =
        stateVariables.stream().filter(v -> v.role() != StateVariable.Role.DERIVED).toList();
    List<String> names = settable.stream().map(StateVariable::name).toList();
    if (!names.contains(name)) {
      String unknown = declaration().id() + " has no state variable '" + name + "' to set; ";
      start.errors.add(new Problem(name, unknown + Words.suggestion(name, names)));
    } else if (!Double.isFinite(value)) {
      start.errors.add(new Problem(name, name + " = " + value + ", expected a finite number"));
    } else {
      start.state().set(settable.get(names.indexOf(name)), value);
    }
  }

  private static void throwIfAny(List<Problem> errors) {
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }
}
