package org.soilpoint.cli.aster;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Expression;
import org.soilpoint.experiment.Stage;
import org.soilpoint.tensor.Mandel;

/** A SIMU_POINT_MAT as one of our case files, with the path file that it names. */
public final class CaseText {
  private final Case test;
  private final double[] times;
  private final Stage stage;

  CaseText(Case test, double[] times) {
    this.test = test;
    this.times = times;
    stage = test.stages().get(0);
  }

  public String toml(String pathFile) {
    var text =
        new StringBuilder(
            "# The numbers are those of the command file. Its unit of stress is called Pa here.\n");
    text.append("title = \"").append(test.title()).append("\"\n");
    if (test.strainLimit() > 1) {
      text.append("strain_limit = ").append(test.strainLimit()).append('\n');
    }
    text.append("\n[material]\nlaw = \"")
        .append(test.material().declaration().id())
        .append("\"\n")
        .append(lines(test.material().values()));
    text.append("\n[initial]\nstress = ")
        .append(Arrays.toString(test.initial().stress()))
        .append('\n');
    if (Mandel.norm(test.initial().strain()) > 0) {
      text.append("strain = ").append(Arrays.toString(test.initial().strain())).append('\n');
    }
    if (!test.initial().state().isEmpty()) {
      text.append("\n[initial.state]\n").append(lines(test.initial().state()));
    }
    text.append("\n[[stage]]\npath = \"").append(pathFile).append("\"\n");
    return text
        + (stage.steps().isPresent()
            ? "substeps = 1\n"
            : "tolerance = " + Simulator.TOLERANCE + "\n");
  }

  /** Its first row is the initial state, which takes no step. */
  public String path() {
    List<Condition> conditions = stage.conditions();
    var text = new StringBuilder("time");
    conditions.forEach(condition -> text.append(',').append(condition.expression()));
    for (int row = 0; row < times.length; row++) {
      text.append('\n').append(times[row]);
      for (Condition condition : conditions) {
        text.append(',')
            .append(row == 0 ? initialValue(condition.expression()) : condition.value(row - 1));
      }
    }
    return text.append('\n').toString();
  }

  private double initialValue(Expression row) {
    double[] stress = test.initial().stress(), strain = test.initial().strain();
    return IntStream.range(0, 6)
        .mapToDouble(c -> row.stress(c) * stress[c] + row.strain(c) * strain[c])
        .sum();
  }

  private static String lines(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue() + "\n")
        .collect(joining());
  }
}
