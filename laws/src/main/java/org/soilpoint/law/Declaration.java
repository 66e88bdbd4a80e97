package org.soilpoint.law;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.soilpoint.law.StateVariable.Role;
import org.soilpoint.tensor.Mandel;

/**
 * All that the rest of the program knows of a law. Case files, help, docs and the law checks read
 * it, so that nothing else has to name a law.
 */
public final class Declaration {
  private final String id;
  private final String summary;
  private final Set<Trait> traits;
  private final List<Parameter> parameters;
  private final List<Choice> choices;
  private final List<StateVariable> stateVariables;
  private final List<StateTensor> stateTensors;
  private final List<Example> examples;

  private Declaration(Builder builder, List<Example> examples) {
    id = builder.id;
    summary = builder.summary;
    traits = builder.traits;
    parameters = List.copyOf(builder.parameters);
    choices = List.copyOf(builder.choices);
    stateVariables = List.copyOf(builder.stateVariables);
    stateTensors = List.copyOf(builder.stateTensors);
    this.examples = examples;
  }

  /**
   * Begins a declaration.
   *
   * @param id the law's name in files: lower-case words joined by hyphens
   * @param summary one line that says what the law is
   */
  public static Builder builder(String id, String summary, Trait... traits) {
    return new Builder(id, summary, Set.of(traits));
  }

  /** Returns the law's name in files. */
  public String id() {
    return id;
  }

  /** Returns one line that says what the law is. */
  public String summary() {
    return summary;
  }

  /** Tells whether the law has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns every parameter, those of the choices included, in the order declared. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the parameter of that name. */
  public Optional<Parameter> parameter(String name) {
    return parameters.stream().filter(parameter -> parameter.name().equals(name)).findFirst();
  }

  /** Returns the alternative sets of parameters. */
  public List<Choice> choices() {
    return choices;
  }

  /** Returns every state variable, the components of tensors included, in the order declared. */
  public List<StateVariable> stateVariables() {
    return stateVariables;
  }

  /** Returns the groups of state variables that are tensors. */
  public List<StateTensor> stateTensors() {
    return stateTensors;
  }

  /** Returns the examples; there is at least one. */
  public List<Example> examples() {
    return examples;
  }

  /** Collects a declaration. Its methods return what they declare, for the law to keep. */
  public static final class Builder {
    private final String id;
    private final String summary;
    private final Set<Trait> traits;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final List<StateVariable> stateVariables = new ArrayList<>();
    private final List<StateTensor> stateTensors = new ArrayList<>();
    private final Set<String> stateNames = new HashSet<>();

    private Builder(String id, String summary, Set<Trait> traits) {
      this.id = id;
      this.summary = summary;
      this.traits = traits;
    }

    /** Declares a parameter. */
    public Parameter parameter(Parameter parameter) {
      if (parameters.stream().anyMatch(other -> other.name().equals(parameter.name()))) {
        throw new IllegalArgumentException(id + " declares " + parameter + " twice");
      }
      parameters.add(parameter);
      return parameter;
    }

    /** Declares alternative sets, and those of their parameters that are not declared yet. */
    public Choice choice(Choice choice) {
      for (List<Parameter> option : choice.options()) {
        option.stream().filter(p -> !parameters.contains(p)).forEach(this::parameter);
      }
      choices.add(choice);
      return choice;
    }

    /** Declares a {@link Role#HISTORY} variable that code_aster does not have. */
    public StateVariable state(String name, Dimension dimension, String meaning) {
      return state(name, dimension, meaning, Role.HISTORY, "");
    }

    /**
     * Declares a state variable.
     *
     * @param asterName as {@link StateVariable#asterName} describes it; empty for none
     */
    public StateVariable state(
        String name, Dimension dimension, String meaning, Role role, String asterName) {
      if (!stateNames.add(name)) {
        throw new IllegalArgumentException(id + " declares " + name + " twice");
      }
      var variable =
          new StateVariable(stateVariables.size(), name, meaning, dimension, role, asterName);
      stateVariables.add(variable);
      return variable;
    }

    /** Declares a symmetric tensor of {@link Role#HISTORY} variables. */
    public StateTensor stateTensor(String name, Dimension dimension, String meaning) {
      List<StateVariable> components = new ArrayList<>();
      for (String component : Mandel.COMPONENTS) {
        components.add(state(name + "_" + component, dimension, meaning));
      }
      var tensor = new StateTensor(components);
      stateTensors.add(tensor);
      return tensor;
    }

    /** Ends the declaration with its examples, the most typical first. */
    public Declaration build(Example typical, Example... others) {
      List<Example> examples = new ArrayList<>(List.of(typical));
      examples.addAll(List.of(others));
      return new Declaration(this, List.copyOf(examples));
    }
  }
}
