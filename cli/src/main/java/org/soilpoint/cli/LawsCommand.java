package org.soilpoint.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;
import org.soilpoint.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "laws",
    header = "List the laws, or describe one.",
    description = "Given a law, prints its parameters and its state variables.",
    footer = {"", "Examples:", "  soilpoint laws", "  soilpoint laws mohr-coulomb"})
final class LawsCommand implements Runnable {
  @Parameters(paramLabel = "ID", arity = "0..1", description = "The law to describe.")
  @Nullable String id;

  private final Terminal terminal;

  LawsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    terminal.print(id == null ? list() : describe(Laws.named(id).declaration()));
  }

  private static String list() {
    var grid = new Grid("");
    for (Law law : Laws.all()) {
      grid.add(law.declaration().id(), law.declaration().summary());
    }
    return grid.toString();
  }

  private static String describe(Declaration law) {
    var text = new StringBuilder(law.id() + ": " + law.summary() + "\n");
    List<String> traits =
        Arrays.stream(Trait.values())
            .filter(law::has)
            .map(trait -> trait.name().toLowerCase(Locale.ROOT).replace('_', ' '))
            .toList();
    if (!traits.isEmpty()) {
      text.append("Traits: ").append(String.join(", ", traits)).append('\n');
    }

    var parameters = new Grid("  ").add("name", "symbol", "unit", "range", "usual", "meaning");
    for (Parameter p : law.parameters()) {
      String usual =
          p.usualRange()
              .map(range -> Words.number(range.lower()) + " to " + Words.number(range.upper()))
              .orElse("");
      parameters.add(
          p.name(), p.symbol(), p.dimension().unit(), p.range().toString(), usual, meaning(p));
    }
    text.append("\nParameters\n").append(parameters);
    law.choices().forEach(choice -> text.append("  Give ").append(choice).append(".\n"));

    if (!law.stateVariables().isEmpty()) {
      var variables = new Grid("  ");
      for (StateVariable v : law.stateVariables()) {
        String unit = v.dimension().unit();
        variables.add(v.name() + (unit.isEmpty() ? "" : " [" + unit + "]"), v.meaning());
      }
      text.append("\nState variables\n").append(variables);
    }
    return text + "\nA case to start from: soilpoint new triaxial --law " + law.id() + "\n";
  }

  /** Returns what a parameter means, and when it may be left out. */
  static String meaning(Parameter parameter) {
    List<String> parts = new ArrayList<>(List.of(parameter.meaning()));
    if (parameter.isWhole()) {
      parts.add("a whole number");
    }
    if (parameter.defaultValue().isPresent()) {
      String value = Words.number(parameter.defaultValue().getAsDouble());
      parts.add(("default " + value + " " + parameter.dimension().unit()).strip());
    } else if (parameter.isOptional()) {
      parts.add("optional");
    }
    parameter
        .variant()
        .ifPresent(v -> parts.add("for " + v.selector() + " " + Words.list(v.values(), "or")));
    return String.join("; ", parts);
  }
}
