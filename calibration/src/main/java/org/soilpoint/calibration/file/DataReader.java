package org.soilpoint.calibration.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.data.Hints;
import org.soilpoint.data.LabFile;
import org.soilpoint.data.LabTest;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.point.text.TextFile;

/** Reads each {@code [[data]]} table, and the tests in its file. */
final class DataReader {
  private final Path folder;
  private final StressUnit unit;
  private final Section sharedInitial;
  private final Map<String, Double> sharedState;
  private final Values values;
  private final Set<String> names = new HashSet<>();

  DataReader(
      Path fitFile,
      StressUnit unit,
      Section sharedInitial,
      Map<String, Double> sharedState,
      Values values) {
    folder = fitFile.resolveSibling("");
    this.unit = unit;
    this.sharedInitial = sharedInitial;
    this.sharedState = sharedState;
    this.values = values;
  }

  List<Measurement> read(Section table, List<Path> inputs, List<Problem> notes) {
    Setting file = table.require("file", "give the laboratory file");
    var hints = new Hints(table, unit, folder);
    hints.readInitial(sharedInitial, unit);
    hints.initialFile().ifPresent(inputs::add);
    Optional<Path> path = file.text().flatMap(name -> TextFile.resolve(folder, name, file));
    path.ifPresent(inputs::add);
    Optional<String> name = table.get("name").text();
    List<Measurement> tests = new ArrayList<>();
    try {
      List<LabTest> found = path.map(p -> tests(p, hints)).orElse(List.of());
      for (LabTest test : found) {
        String own =
            unique(
                name.map(given -> found.size() == 1 ? given : given + " " + (tests.size() + 1))
                    .orElse(test.name()));
        tests.add(test.measurement().withName(own));
        test.notes().forEach(note -> notes.add(new Problem(own, note)));
        values.locations.put(own, file.location());
      }
    } catch (InputException e) {
      e.problems().forEach(problem -> file.error(new Problem(file.location(), problem.toString())));
    }
    return withOptions(table, tests);
  }

  private static List<LabTest> tests(Path path, Hints hints) {
    var file = new LabFile(path, hints);
    if (!file.questions().isEmpty()) {
      throw new InputException(file.questions());
    }
    return file.tests();
  }

  private String unique(String name) {
    String free = name;
    for (int i = 2; !names.add(free); i++) {
      free = name + " (" + i + ")";
    }
    return free;
  }

  private List<Measurement> withOptions(Section table, List<Measurement> read) {
    List<Measurement> tests = new ArrayList<>(read);
    Setting weight = table.get("weight"),
        steps = table.get("steps"),
        role = table.get("role"),
        hold = table.get("hold");
    apply(tests, weight, weight.number(), Measurement::withWeight);
    apply(tests, steps, steps.integer(), Measurement::withSteps);
    apply(
        tests,
        role,
        role.word(List.of("fit", "validation")).filter("validation"::equals),
        (test, any) -> test.forValidation());
    apply(
        tests,
        hold,
        hold.word(List.of("cell-pressure", "mean-stress")).filter("mean-stress"::equals),
        (test, any) -> test.atMeanStress());
    table
        .oneOf(List.of("max_axial_strain", "max_shear_strain"))
        .ifPresent(
            limit -> {
              Optional<Double> strain = limit.quantity(Dimension.STRAIN, unit);
              if (strain.filter(value -> value > 1).isPresent()) {
                limit.error(limit + " is more than 100 %; write a percentage as in \"10 %\"");
              }
              apply(tests, limit, strain, Measurement::upToStrain);
            });
    Map<String, Double> state = new LinkedHashMap<>(sharedState);
    if (table.get("initial").isTable()) {
      state.putAll(
          values.readState(
              table.get("initial").section().get("state").section(),
              tests.stream().map(Measurement::name).toList()));
    }
    state.forEach(
        (variable, value) ->
            apply(
                tests,
                table.get("initial"),
                Optional.of(value),
                (test, v) ->
                    test.withInitial(
                        variable.equals("void_ratio")
                            ? test.initial().withVoidRatio(v)
                            : test.initial().withState(variable, v))));
    return tests;
  }

  private static <V> void apply(
      List<Measurement> tests,
      Setting setting,
      Optional<V> value,
      BiFunction<Measurement, V, Measurement> with) {
    tests.replaceAll(test -> setting.apply(test, value, with));
  }
}
