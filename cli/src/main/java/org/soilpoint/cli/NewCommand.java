package org.soilpoint.cli;

import java.util.List;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Example;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Parameter;
import org.soilpoint.law.StateVariable;
import org.soilpoint.law.Trait;
import org.soilpoint.point.casefile.NamedTest;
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
  @Parameters(
      paramLabel = "TEST",
      description =
          "isotropic, oedometer, triaxial, plane-strain, true-triaxial, hollow-cylinder,"
              + " simple-shear, cyclic-triaxial or cyclic-simple-shear.")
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
    List<String> names = NamedTest.ALL.stream().map(NamedTest::name).toList();
    if (!names.contains(test)) {
      throw new InputException(
          "test", "unknown test '" + test + "'; " + Words.suggestion(test, names));
    }
    Declaration law = Laws.named(id).declaration();
    Example example = law.examples().get(0);
    terminal.print(
        """
        # Run this file with: soilpoint run FILE
        # A value is a number, or text with a unit. Compression is positive.
        title = "%s test on %s"
        stress_unit = "kPa"  # of the results, and of stresses given as plain numbers

        [material]
        %s
        [initial]
        %s
        [[stage]]
        %s\
        """
            .formatted(
                Character.toUpperCase(test.charAt(0)) + test.substring(1),
                example.description().replace("\"", "\\\""),
                material(law, example),
                initial(law, example),
                stage(NamedTest.ALL.get(names.indexOf(test)), law)));
  }

  private static Grid stage(NamedTest test, Declaration law) {
    var lines = new Grid("").add("test = \"" + test.name() + "\"");
    if (law.has(Trait.USES_SUCTION)) {
      lines.add("# suction = 0", "# the suction to reach");
    } else if (test.name().startsWith("cyclic")) {
      lines.add("drainage = \"undrained\"", "# or \"drained\"");
    } else {
      lines.add("drainage = \"drained\"", "# or \"undrained\"");
    }
    NamedTest.Key first = test.drivers().get(0).key();
    lines.add(first.name() + " = " + first.example(), "# " + first.meaning());
    for (NamedTest.Driver other : test.drivers().subList(1, test.drivers().size())) {
      lines.add(
          "# " + other.key().name() + " = " + other.key().example(),
          "# in place of " + first.name());
    }
    for (NamedTest.Key key : test.constants()) {
      lines.add(key.name() + " = " + key.example(), "# " + key.meaning());
    }
    for (NamedTest.Option option : test.options()) {
      lines.add(
          "# " + option.key() + " = \"" + option.words().get(1) + "\"", "# " + option.meaning());
    }
    return lines.add(
        "# steps = 100", "# fixed steps; without it the driver controls its own error");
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
    return Quantities.entry(key, value, dimension, 15);
  }
}
