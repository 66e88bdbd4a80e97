package org.soilpoint.reference;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.settings.Fields;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.point.text.TomlDocument;
import org.soilpoint.reference.Expected.Measure;
import org.soilpoint.reference.Expected.Origin;
import org.soilpoint.reference.PublishedTest.Model;

/**
 * Reads a {@code test.toml}. What stands in for a wrong value never leaves: the file is refused.
 */
final class TestFile {
  private static final String RELATIVE = "relative_tolerance";
  private static final String ABSOLUTE = "absolute_tolerance";

  private TestFile() {}

  static PublishedTest read(Path file) {
    TomlDocument document = TomlDocument.read(file);
    Section top = document.root();
    String title = text(top, "title", "say what is tested");
    String source = text(top, "source", "say where the test is published");
    List<String> errata = top.get("errata").list(Setting::text).orElse(List.of());

    Map<String, Section> models = new LinkedHashMap<>();
    for (Section model : top.require("model", "add a [[model]]").sections()) {
      String name = text(model, "name", "name the model, as in \"A\"");
      if (models.putIfAbsent(name, model) != null) {
        model.error("two models are named '" + name + "'; rename one");
        model.skipRest();
      }
    }

    Map<String, List<Expected>> values = new LinkedHashMap<>();
    for (Section value : top.require("value", "add a [[value]]").sections()) {
      List<Expected> expected = expected(value);
      Setting names = value.get("models");
      Collection<String> targets =
          names.isPresent()
              ? names.list(name -> name.word(models.keySet())).orElse(List.of())
              : models.keySet();
      targets.forEach(
          name -> values.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(expected));
    }

    List<Model> all = new ArrayList<>();
    models.forEach(
        (name, table) -> all.add(model(file, name, table, values.getOrDefault(name, List.of()))));
    document.finish();
    String id = String.valueOf(requireNonNull(file.getParent()).getFileName());
    return new PublishedTest(id, title, source, errata, List.copyOf(all));
  }

  private static Model model(Path file, String name, Section table, List<Expected> values) {
    if (values.isEmpty()) {
      table.error("model '" + name + "' has no value, so it would check nothing; add one");
    }
    return new Model(
        name,
        text(table, "description", "say what sets the model apart"),
        file.resolveSibling(text(table, "case", "name its case file")),
        variant(table.get("fe").section()),
        table.get("error_control").flag().orElse(false),
        table
            .require("solvers", "list the solvers that it runs in")
            .list(solver -> solver.choice(SolverKind.class))
            .orElse(List.of()),
        List.copyOf(values));
  }

  private static UnaryOperator<CubeSettings> variant(Section fe) {
    Optional<Fields> fields = fe.get("fields").choice(Fields.class);
    Optional<Integration> integration = fe.get("integration").choice(Integration.class);
    return shared -> {
      CubeSettings own = fields.map(shared::with).orElse(shared);
      return integration.map(own::with).orElse(own);
    };
  }

  /** Returns one value for each quantity at each time. */
  private static List<Expected> expected(Section table) {
    List<String> quantities =
        table
            .require("quantity", "give a result column or a linear expression")
            .list(Setting::text)
            .orElse(List.of());
    List<Double> times =
        table.require("time", "give it in seconds").list(Setting::number).orElse(List.of());
    List<Double> references = references(table.require("reference", "give it in SI"), times.size());
    double tolerance = tolerance(table, references);
    Measure measure = table.has(RELATIVE) ? Measure.RELATIVE : Measure.ABSOLUTE;
    Origin origin =
        table
            .require("origin", "say where the reference comes from")
            .choice(Origin.class)
            .orElse(Origin.PUBLISHED);

    List<Expected> values = new ArrayList<>();
    for (String quantity : quantities) {
      for (int i = 0; i < times.size(); i++) {
        values.add(
            new Expected(times.get(i), quantity, references.get(i), tolerance, measure, origin));
      }
    }
    return values;
  }

  private static List<Double> references(Setting setting, int times) {
    List<Double> given = setting.list(Setting::number).orElse(List.of(Double.NaN));
    if (given.size() == times) {
      return given;
    } else if (given.size() > 1 && times > 0) {
      setting.error(setting + "; give one for each time, or one for all");
    }
    return Collections.nCopies(times, given.get(0));
  }

  private static double tolerance(Section table, List<Double> references) {
    Optional<Setting> given = table.oneOf(List.of(RELATIVE, ABSOLUTE));
    double tolerance = given.flatMap(Setting::number).orElse(Double.NaN);
    if (given.isEmpty()) {
      table.missing(List.of(RELATIVE, ABSOLUTE), "give " + RELATIVE + " or " + ABSOLUTE);
    } else if (tolerance < 0) {
      given.get().error(given.get() + ", expected >= 0");
    } else if (table.has(RELATIVE) && references.stream().anyMatch(reference -> reference == 0)) {
      given.get().error("nothing is relative to a reference of 0; give " + ABSOLUTE);
    }
    return tolerance;
  }

  private static String text(Section table, String key, String advice) {
    return table.require(key, advice).text().orElse("");
  }
}
