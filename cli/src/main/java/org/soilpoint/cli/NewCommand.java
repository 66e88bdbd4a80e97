package org.soilpoint.cli;

import java.util.Map;
import java.util.TreeMap;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Example;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;
import org.soilpoint.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    header = "Print a commented case file that runs.",
    description = "Its values are those of a typical soil; put yours in their place.",
    footer = {"", "Example:", "  soilpoint new triaxial --law mohr-coulomb > sand.toml"})
final class NewCommand implements Runnable {
  /** The keys of a stage, for each named test. */
  private static final Map<String, String> STAGES =
      new TreeMap<>(
          Map.of(
              "triaxial",
              """
              drainage = "drained"  # or "undrained"
              axial_strain = "5 %"  # negative for extension; a list loads, unloads and reloads
              # deviator = 150      # in place of axial_strain: the q to reach
              # steps = 100         # fixed steps; without it the driver controls its own error
              """));

  @Parameters(paramLabel = "TEST", description = "The laboratory test: triaxial.")
  String test = "";

  @Option(
      names = "--law",
      paramLabel = "ID",
      required = true,
      description = "The law; 'soilpoint laws' lists them.")
  String id = "";

  private final Terminal terminal;

  NewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    String stage = STAGES.get(test);
    if (stage == null) {
      throw new InputException(
          "test", "unknown test '" + test + "'; " + Words.suggestion(test, STAGES.keySet()));
    }
    Declaration law = Laws.named(id).declaration();
    Example example = law.examples().get(0);
    terminal.print(
        """
        # Run this file with: soilpoint run FILE
        # A value is a number, or text with a unit. Compression is positive.
        title = "A %s test on %s"
        stress_unit = "kPa"  # of the results, and of stresses given as plain numbers

        [material]
        %s
        [initial]
        %s
        [[stage]]
        test = "%s"
        %s\
        """
            .formatted(
                test,
                example.description().replace("\"", "\\\""),
                material(law, example),
                initial(law, example),
                test,
                stage));
  }

  private static Grid material(Declaration law, Example example) {
    var lines = new Grid("").add("law = \"" + law.id() + "\"", "# " + law.summary());
    for (Parameter parameter : law.parameters()) {
      Double value = example.parameters().get(parameter.name());
      lines.add(
          value == null
              ? "# " + parameter.name() + " ="
              : entry(parameter.name(), value, parameter.dimension()),
          "# " + LawsCommand.meaning(parameter) + " (" + parameter.range() + ")");
    }
    law.choices().forEach(choice -> lines.add("# Give " + choice + "."));
    return lines;
  }

  private static Grid initial(Declaration law, Example example) {
    var lines = new Grid("");
    lines.add(
        entry("pressure", example.pressure(), Dimension.STRESS),
        "# isotropic; or give vertical_stress and k0");
    if (law.has(Trait.USES_SUCTION)) {
      lines.add(entry("suction", example.suction(), Dimension.STRESS));
    }
    if (!example.state().isEmpty()) {
      lines.add().add("[initial.state]");
    }
    for (StateVariable variable : law.stateVariables()) {
      Double value = example.state().get(variable.name());
      if (value != null) {
        lines.add(entry(variable.name(), value, variable.dimension()), "# " + variable.meaning());
      }
    }
    return lines;
  }

  private static String entry(String key, double value, Dimension dimension) {
    return key
        + " = "
        + switch (dimension) {
          case NONE, STRAIN -> Words.number(value, 15);
          case STRESS ->
              Math.abs(value) < 1e6 ? quoted(value / 1e3, "kPa") : quoted(value / 1e6, "MPa");
          case INVERSE_STRESS -> quoted(value * 1e6, "1/MPa");
          case ANGLE, TIME -> quoted(value, dimension.unit());
        };
  }

  private static String quoted(double value, String unit) {
    return "\"" + Words.number(value, 15) + " " + unit + "\"";
  }
}
