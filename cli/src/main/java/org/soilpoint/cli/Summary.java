package org.soilpoint.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.soilpoint.cube.run.CubeReport;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Expression;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.experiment.Until;
import org.soilpoint.lab.Analysis;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.StateVariable;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.result.Column;
import org.soilpoint.result.Flow;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import org.soilpoint.result.Work;
import org.soilpoint.wording.Words;

/** Watches the rows of a run, and tells in a few lines what was applied and what came of it. */
final class Summary implements Consumer<Row> {
  private static final int DIGITS = 7;
  private static final int MOST_LISTED = 10;
  private static final int MOST_FLOWS = 3;

  /**
   * Below this share of the run's largest value of its kind, a value is round-off, and shown as 0.
   */
  private static final double ROUND_OFF = 1e-10;

  private static final List<String> STRESSES =
      List.of(
          "p",
          "q",
          "pore_pressure",
          "suction",
          "sig_xx",
          "sig_yy",
          "sig_zz",
          "sig_xy",
          "sig_xz",
          "sig_yz");
  private static final List<String> STRAINS =
      List.of(
          "eps_a", "eps_v", "eps_q", "eps_xx", "eps_yy", "eps_zz", "eps_xy", "eps_xz", "eps_yz");
  private static final Set<String> SHOWN_AT_ZERO =
      Set.of("p", "q", "pore_pressure", "eps_a", "eps_v", "eps_q");

  private final Plan plan;
  private final Case test;
  private final Analysis analysis;
  private List<Column> columns = List.of();
  private double[] last = new double[0];
  private double[] largest = new double[0];
  private long rows;
  private Optional<CubeReport> cube = Optional.empty();

  Summary(Plan plan) {
    this.plan = plan;
    test = plan.test();
    analysis = new Analysis(test);
  }

  @Override
  public void accept(Row row) {
    analysis.accept(row);
    if (rows++ == 0) {
      columns = row.columns();
      last = new double[columns.size()];
      largest = new double[columns.size()];
    }
    for (int i = 0; i < last.length; i++) {
      last[i] = row.get(i);
      largest[i] = Math.max(largest[i], Math.abs(last[i]));
    }
  }

  void add(CubeReport report) {
    cube = Optional.of(report);
  }

  /** Adds the lines that say what the cube was, and how uniform it stayed. */
  static void describe(CubeReport cube, Grid grid) {
    grid.add("Cube", cube.model());
    grid.add("", "homogeneous to " + Words.number(cube.spread(), 2) + " of the largest value");
  }

  static String describe(Work work) {
    return String.join(
        ", ",
        count(work.steps(), "step"),
        count(work.cuts(), "cut"),
        count(work.lawCalls(), "law call"));
  }

  static String heading(Case test) {
    return test.title().isEmpty() ? "" : test.title() + "\n\n";
  }

  long rows() {
    return rows;
  }

  String text(Outcome outcome, List<?> warnings) {
    var head = new Grid("").add("Law", test.material().declaration().id());
    cube.ifPresent(report -> describe(report, head));
    for (StagePlan stage : plan.stages()) {
      head.add("Stage " + stage.number(), kind(stage.stage()));
      head.add("", stage.control().describe(test.stressUnit()));
    }

    var foot = new Grid("");
    List<Flow> flows = outcome.flows();
    flows.stream().limit(MOST_FLOWS).forEach(flow -> foot.add("Flow", describe(flow)));
    if (flows.size() > MOST_FLOWS) {
      foot.add("", "and " + (flows.size() - MOST_FLOWS) + " more; see the column 'flow'");
    }
    warnings.forEach(warning -> foot.add("Warning", warning.toString()));
    foot.add("Work ", describe(outcome.work()));

    String end = outcome.stop().map(s -> "Stopped in stage " + s.stage()).orElse("Final state");
    return head
        + "\n"
        + end
        + ", at "
        + seconds(value("time"))
        + "\n"
        + state()
        + "\n"
        + new Findings(test).text(analysis.stages())
        + foot;
  }

  private String kind(Stage stage) {
    List<String> words = new ArrayList<>();
    if (!stage.name().isEmpty()) {
      words.add(stage.name());
    }
    words.add(Words.of(stage.drainage()));
    String each =
        stage.legs() == 1
            ? ""
            : stage.isPath() ? " a row" : stage.isCyclic() ? " a quarter cycle" : " a leg";
    words.add(
        stage.steps().isPresent()
            ? count(stage.steps().getAsInt(), "step") + each
            : "error-controlled steps");
    stage.until().ifPresent(until -> words.add(describe(until)));
    if (!stage.materialChanges().isEmpty()) {
      words.add("new " + Words.list(stage.materialChanges().keySet(), "and"));
    }
    return String.join(", ", words);
  }

  private String describe(Until until) {
    Dimension dimension =
        until.expression().map(Expression::dimension).orElseGet(() -> dimension(until.quantity()));
    String sign = until.isAbove() ? " >= " : " <= ";
    return "until " + until.quantity() + sign + format(until.threshold(), dimension);
  }

  private static String describe(Flow flow) {
    return "stage %s, at %s: the sample strained by %s before it carried the load again"
        .formatted(flow.stage(), seconds(flow.time()), percent(flow.strain()));
  }

  /** Stresses beside strains, then the law's own variables. */
  private String state() {
    List<String> stresses = shown(STRESSES), strains = shown(STRAINS);
    var tensors = new Grid("  ");
    for (int i = 0; i < Math.max(stresses.size(), strains.size()); i++) {
      String left = i < stresses.size() ? stresses.get(i) : "";
      String right = i < strains.size() ? strains.get(i) : "";
      tensors.add(left, cell(left, STRESSES), "", right, cell(right, STRAINS));
    }
    var variables = new Grid("  ");
    List<StateVariable> all = test.material().stateVariables();
    all.stream()
        .limit(MOST_LISTED)
        .forEach(v -> variables.add(v.name(), cell(v.name(), List.of())));
    if (all.size() > MOST_LISTED) {
      variables.add("and " + (all.size() - MOST_LISTED) + " more in the table");
    }
    return tensors + (all.isEmpty() ? "" : "\n") + variables;
  }

  private List<String> shown(List<String> names) {
    return names.stream().filter(n -> SHOWN_AT_ZERO.contains(n) || !isZero(n, names)).toList();
  }

  private boolean isZero(String name, List<String> kind) {
    double scale = kind.stream().mapToDouble(other -> largest[index(other)]).max().orElse(0);
    return Math.abs(value(name)) <= ROUND_OFF * scale;
  }

  private String cell(String name, List<String> kind) {
    if (name.isEmpty()) {
      return "";
    }
    double value = isZero(name, kind) ? 0 : value(name);
    return (value < 0 ? "" : " ") + format(value, dimension(name));
  }

  private String format(double value, Dimension dimension) {
    StressUnit unit = test.stressUnit();
    return switch (dimension) {
      case STRESS -> Words.number(value / unit.pascals(), DIGITS) + " " + unit.symbol();
      case STRAIN -> percent(value);
      default -> (Words.number(value, DIGITS) + " " + dimension.unit()).strip();
    };
  }

  private Dimension dimension(String name) {
    return columns.get(index(name)).dimension();
  }

  private double value(String name) {
    return last[index(name)];
  }

  private int index(String name) {
    return columns.stream().map(Column::name).toList().indexOf(name);
  }

  private static String percent(double fraction) {
    return Words.number(100 * fraction, DIGITS) + " %";
  }

  private static String seconds(double time) {
    return Words.number(time, DIGITS) + " s";
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
