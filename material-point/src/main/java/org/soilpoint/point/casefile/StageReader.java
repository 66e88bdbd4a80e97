package org.soilpoint.point.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Expression;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.plan.Control;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.wording.Words;

/** Reads each {@code [[stage]]}, in order: a named test, linear conditions, or a path. */
final class StageReader {
  private static final List<String> KINDS = List.of("test", "to", "by", "path");

  /** In Pa. Whether conditions clash does not depend on the soil. */
  private static final double ANY_BULK_MODULUS = 1e8;

  private final StressUnit unit;
  private final Soil soil;
  private final Fluid fluid;
  private final PathReader paths;

  StageReader(Path file, StressUnit unit, Soil soil, Fluid fluid, Consumer<Path> inputs) {
    this.unit = unit;
    this.soil = soil;
    this.fluid = fluid;
    this.paths = new PathReader(file, unit, soil, inputs);
  }

  /** Returns the stage; or, if its conditions are wrong, one that holds the stress. */
  Stage read(Section table) {
    KINDS.forEach(table::get);
    Optional<Setting> kind = table.oneOf(List.of("test", table.has("to") ? "to" : "by", "path"));
    if (kind.isEmpty()) {
      table.missing(KINDS, "the stage has no loading; give test, to, by or path");
      allowAnyKind(table);
    }
    Optional<Stage> loading =
        kind.flatMap(
            setting ->
                switch (setting.key()) {
                  case "test" -> namedTest(table);
                  case "path" -> paths.read(setting, table.get("columns"));
                  default -> conditions(table, setting);
                });
    for (Drainage each : Drainage.values()) {
      table.refuse(Words.of(each), "write drainage = \"" + Words.of(each) + "\"");
    }
    Setting drainage = table.get("drainage");
    Optional<Drainage> given = drainage.choice(Drainage.class);
    Stage stage = loading.orElse(Stage.of()).withDrainage(given.orElse(Drainage.DRAINED));
    if (loading.isPresent() && given.isPresent() == drainage.isPresent()) {
      Setting blamed = table.has("columns") ? table.find("columns") : kind.orElseThrow();
      blamed.attempt(
          () -> new Control(stage, fluid.biotCoefficient(), fluid.storage(ANY_BULK_MODULUS)));
    }
    return withOptions(withSteps(stage, table), table);
  }

  private Stage withSteps(Stage stage, Section table) {
    if (table.has("path")) {
      table.refuse("steps", "a path takes 'substeps', the steps for each of its rows");
      table.refuse("rows", "a path reports one row for each row of its file; remove 'rows'");
      Setting substeps = table.get("substeps");
      Stage path = stage.isPath() ? stage : Stage.path(List.of());
      return substeps.apply(path, substeps.integer(), Stage::withSteps);
    }
    table.refuse("substeps", "'substeps' goes with a path; write 'steps'");
    table.refuse("columns", "'columns' goes with a path; remove it");
    table.oneOf(List.of("steps", "rows"));
    Setting steps = table.get("steps");
    Setting rows = table.get("rows");
    Stage stepped = steps.apply(stage, steps.integer(), Stage::withSteps);
    return rows.apply(stepped, rows.integer(), Stage::withRows);
  }

  private Stage withOptions(Stage bare, Section table) {
    Setting tolerance = table.get("tolerance");
    Setting duration = table.get("duration");
    Setting until = table.get("until");
    Stage stage = tolerance.apply(bare, tolerance.number(), Stage::withTolerance);
    stage = duration.apply(stage, duration.quantity(Dimension.TIME, unit), Stage::withDuration);
    stage = until.apply(stage, UntilReader.read(until, soil, unit), Stage::until);
    return stage.withMaterialChanges(soil.changes(table.get("material").section()));
  }

  private Optional<Stage> namedTest(Section table) {
    NamedTest test = table.get("test").choice(NamedTest.ALL, NamedTest::name).orElse(null);
    if (test == null) {
      table.skipRest();
      return Optional.empty();
    }
    Map<NamedTest.Option, String> chosen = new HashMap<>();
    for (NamedTest.Option option : test.options()) {
      List<String> words = option.words();
      chosen.put(option, table.get(option.key()).word(words).orElse(words.get(0)));
    }
    Setting suction = table.get("suction");
    Optional<double[]> suctions = suction.quantities(Dimension.STRESS, unit);
    Map<NamedTest.Key, Double> constants = new HashMap<>();
    for (NamedTest.Key key : test.constants()) {
      table
          .require(key.name(), "give " + key.meaning())
          .quantity(key.dimension(), unit)
          .ifPresent(value -> constants.put(key, value));
    }
    List<String> keys = test.drivers().stream().map(driver -> driver.key().name()).toList();
    Optional<Setting> found = table.oneOf(keys);
    if (found.isEmpty()) {
      table.missing(keys, "nothing drives the test; give " + Words.list(keys, "or"));
    }
    Setting given = found.orElse(table.get(keys.get(0)));
    NamedTest.Driver driver = test.drivers().get(keys.indexOf(given.key()));
    double[] values = values(given, driver.key().dimension());
    boolean readable = given.quantities(driver.key().dimension(), unit).isPresent();
    if (constants.size() < test.constants().size() || (!readable && !constants.isEmpty())) {
      return Optional.empty();
    }
    return table
        .attempt(() -> driver.maker().apply(values, new NamedTest.Given(constants, chosen)))
        .map(stage -> suction.apply(stage, suctions, (s, v) -> s.and(Condition.to("suction", v))));
  }

  private Optional<Stage> conditions(Section table, Setting first) {
    List<Condition> conditions = new ArrayList<>();
    boolean sound = true;
    for (String kind : List.of("to", "by")) {
      Section targets = table.get(kind).section();
      targets.skipRest();
      sound &= targets.isPresent() == table.has(kind);
      for (String key : targets.keys()) {
        Setting target = targets.find(key);
        Expression expression = target.attempt(() -> Expression.parse(key, unit)).orElse(null);
        if (expression == null) {
          sound = false;
        } else {
          double[] values = values(target, expression.dimension());
          conditions.add(
              kind.equals("to")
                  ? Condition.to(expression, values)
                  : Condition.by(expression, values));
        }
      }
    }
    table.refuse("suction", "in this stage, suction goes inside 'to' or 'by'");
    return sound ? first.attempt(() -> Stage.of(conditions)) : Optional.empty();
  }

  /** Reads the values of the legs. Zero stands in for wrong ones. */
  private double[] values(Setting setting, Dimension dimension) {
    double[] values = setting.quantities(dimension, unit).orElse(new double[1]);
    if (dimension == Dimension.STRAIN && setting.isNumber() && Math.abs(values[0]) >= 1) {
      setting.warn(
          "%s is a strain of %s %%; for percent, write \"%s %%\""
              .formatted(setting, Words.number(100 * values[0]), Words.number(values[0])));
    }
    return values;
  }

  /** Where the kind of stage is not known, the keys of any kind may be right. */
  private static void allowAnyKind(Section table) {
    List.of("columns", "substeps", "suction").forEach(table::get);
    for (NamedTest test : NamedTest.ALL) {
      test.drivers().forEach(driver -> table.get(driver.key().name()));
      test.constants().forEach(key -> table.get(key.name()));
      test.options().forEach(option -> table.get(option.key()));
    }
  }
}
