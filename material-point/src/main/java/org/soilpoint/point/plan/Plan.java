package org.soilpoint.point.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Expression;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Until;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Material;
import org.soilpoint.law.Start;
import org.soilpoint.law.Trait;
import org.soilpoint.result.Column;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/**
 * A case that has been checked as a whole, with all that solvers derive from it.
 *
 * <p>The subject of each problem is a dotted path to the case file's key: {@code
 * material.cohesion}, {@code initial}, {@code initial.suction}, {@code stage.2.conditions}.
 */
public final class Plan {
  /** The last part of the subject of a problem with a stage's conditions taken together. */
  public static final String CONDITIONS = "conditions";

  private final Case test;
  private final Specimen initial;
  private final double bulkModulus;
  private final double storage;
  private final Table table;
  private final List<StagePlan> stages = new ArrayList<>();
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  /** The suction after the stages planned so far; NaN where an {@code until} leaves it open. */
  private double suction;

  /**
   * Checks a case.
   *
   * @throws InputException with every problem of the initial state, or else of the stages
   */
  public Plan(Case test) {
    this.test = test;
    Material material = test.material();
    warnings.addAll(under("material.", material.warnings()));
    initial = start(material, test.initial());
    bulkModulus = bulkModulus(material, initial);
    if (!(bulkModulus > 0 && Double.isFinite(bulkModulus))) {
      throw new InputException(
          "material",
          "the elastic moduli are too large, or too far apart, to compute with; check their units");
    }
    storage = test.fluid().storage(bulkModulus);
    var voidRatio = hasVoidRatio(material) ? OptionalDouble.empty() : test.initial().voidRatio();
    table =
        new Table(material, initial, voidRatio, test.stages().stream().anyMatch(Stage::isCyclic));

    suction = test.initial().suction();
    Material current = material;
    for (int i = 0; i < test.stages().size(); i++) {
      current = plan(i + 1, test.stages().get(i), current);
    }
    if (test.stages().isEmpty()) {
      errors.add(new Problem("stage", "the case has no stage; add one"));
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  public Case test() {
    return test;
  }

  /** Returns a new copy of the specimen before the first stage. */
  public Specimen initialSpecimen() {
    return initial.copy();
  }

  /** Returns the skeleton's elastic bulk modulus at the initial state, in Pa. */
  public double bulkModulus() {
    return bulkModulus;
  }

  /** Returns the storage coefficient N, in 1/Pa. */
  public double storage() {
    return storage;
  }

  public Table table() {
    return table;
  }

  public List<StagePlan> stages() {
    return stages;
  }

  /** Returns the doubts about input that was accepted. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** Tells whether a component of strain has changed by more than the case allows. */
  public boolean exceedsStrainLimit(Specimen specimen) {
    double limit = test.strainLimit() * (1 + 1e-9);
    for (int i = 0; i < 6; i++) {
      if (Math.abs(specimen.strain[i] - initial.strain[i]) > limit * Mandel.weight(i)) {
        return true;
      }
    }
    return false;
  }

  private Specimen start(Material material, Initial given) {
    Map<String, Double> variables = new LinkedHashMap<>(given.state());
    if (given.voidRatio().isPresent() && hasVoidRatio(material)) {
      if (variables.put(Table.VOID_RATIO, given.voidRatio().getAsDouble()) != null) {
        throw new InputException("initial.void_ratio", "void_ratio is given twice; remove one");
      }
    }
    try {
      Start start = material.start(Mandel.of(given.stress()), given.suction(), variables);
      warnings.addAll(start.warnings());
      var specimen = new Specimen(start.state());
      System.arraycopy(Mandel.of(given.strain()), 0, specimen.strain, 0, 6);
      return specimen;
    } catch (InputException e) {
      throw new InputException(e.problems().stream().map(p -> locateInitial(p, given)).toList());
    }
  }

  private static Problem locateInitial(Problem problem, Initial given) {
    String key = problem.subject();
    String table = given.state().containsKey(key) ? "initial.state." : "initial.";
    return key.equals("initial") ? problem : new Problem(table + key, problem.message());
  }

  private static boolean hasVoidRatio(Material material) {
    return material.stateVariables().stream().anyMatch(v -> v.name().equals(Table.VOID_RATIO));
  }

  /** I:Dₑ:I/9. */
  private static double bulkModulus(Material material, Specimen specimen) {
    double[] stiffness = new double[36];
    double[] response = new double[6];
    material.model().elasticStiffness(specimen.state, stiffness);
    Mandel.multiply(stiffness, Mandel.of(1, 1, 1, 0, 0, 0), response);
    return Mandel.trace(response) / 9;
  }

  /** Adds a stage, or its errors, and returns the material that it leaves. */
  private Material plan(int number, Stage stage, Material before) {
    String prefix = "stage." + number + ".";
    double b = test.fluid().biotCoefficient();
    Material material =
        attempt(prefix + "material.", () -> change(before, stage, prefix)).orElse(before);
    Optional<Control> control = attempt(prefix, () -> new Control(stage, b, storage));
    checkSuction(stage, material, prefix);
    Predicate<Specimen> until =
        stage.until().flatMap(u -> attempt(prefix, () -> watch(u, material))).orElse(null);
    var tolerance = stage.tolerance().isPresent() ? stage.tolerance() : test.tolerance();
    control.ifPresent(c -> stages.add(new StagePlan(number, stage, material, c, tolerance, until)));
    return material;
  }

  private Material change(Material before, Stage stage, String prefix) {
    if (stage.materialChanges().isEmpty()) {
      return before;
    }
    Material after = before.with(stage.materialChanges());
    if (!after.stateVariables().equals(before.stateVariables())) {
      throw new InputException(
          stage.materialChanges().keySet().iterator().next(),
          "these parameters would change the law's state variables, which a stage cannot do");
    }
    List<Problem> doubts = new ArrayList<>(after.warnings());
    doubts.removeAll(before.warnings());
    warnings.addAll(under(prefix + "material.", doubts));
    return after;
  }

  private void checkSuction(Stage stage, Material material, String prefix) {
    String law = material.declaration().id();
    boolean usesSuction = material.declaration().has(Trait.USES_SUCTION);
    if (usesSuction && stage.drainage() == Drainage.UNDRAINED) {
      String message = law + " runs at a set suction, so its stages are drained; remove 'drainage'";
      errors.add(new Problem(prefix + "drainage", message));
    }
    for (Condition condition : stage.conditions()) {
      if (usesSuction && condition.expression().porePressure() != 0) {
        String message = law + " works in net stress and has no pore_pressure; set the suction";
        errors.add(new Problem(prefix + "suction", message));
      }
      if (!condition.expression().isSuction()) {
        continue;
      }
      double origin = condition.isRelative() ? suction : 0, least = 0, most = 0;
      for (int leg = 0; leg < condition.legs(); leg++) {
        suction = origin + condition.value(leg);
        least = Math.min(least, suction);
        most = Math.max(most, suction);
      }
      if (!usesSuction && most > least) {
        errors.add(new Problem(prefix + "suction", law + " ignores suction; remove it"));
      } else if (least < -1e-12 * origin) {
        String value = test.stressUnit().format(least);
        String message = "the suction would fall to " + value + ", expected >= 0";
        errors.add(new Problem(prefix + "suction", message));
      }
      suction = stage.until().isPresent() ? Double.NaN : suction;
    }
  }

  private Predicate<Specimen> watch(Until until, Material material) {
    Optional<Expression> expression = until.expression().filter(e -> !e.isSuction());
    ToDoubleFunction<Specimen> quantity =
        expression.isPresent()
            ? new LinearForm(expression.get(), test.fluid().biotCoefficient())::valueAt
            : column(until.quantity());
    return specimen -> {
      material.model().derive(specimen.state);
      double value = quantity.applyAsDouble(specimen);
      return until.isAbove() ? value >= until.threshold() : value <= until.threshold();
    };
  }

  private ToDoubleFunction<Specimen> column(String name) {
    List<String> names = table.columns().stream().map(Column::name).toList();
    int index = names.indexOf(name);
    if (index < 0) {
      throw new InputException(
          "until", "unknown quantity '" + name + "'; " + Words.suggestion(name, names));
    } else if (table.isCounter(index)) {
      throw new InputException("until", "'" + name + "' only counts rows; give a measured column");
    }
    return table.value(index);
  }

  private <T> Optional<T> attempt(String prefix, Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (InputException e) {
      errors.addAll(under(prefix, e.problems()));
      return Optional.empty();
    }
  }

  private static List<Problem> under(String prefix, List<Problem> problems) {
    return problems.stream().map(p -> new Problem(prefix + p.subject(), p.message())).toList();
  }
}
