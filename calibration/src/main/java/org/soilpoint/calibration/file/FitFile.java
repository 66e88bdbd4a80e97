package org.soilpoint.calibration.file;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.soilpoint.calibration.Calibration;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.data.Hints;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.Problem;
import org.soilpoint.point.casefile.FluidReader;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.point.text.TableUnits;
import org.soilpoint.point.text.TomlDocument;

/** A fit file, with the laboratory files that it names. */
public final class FitFile {
  private static final int FORMAT = 1;

  private final String title;
  private final StressUnit stressUnit;
  private final List<Path> inputs = new ArrayList<>();
  private final List<Problem> notes = new ArrayList<>();
  private final List<Problem> warnings;
  private final Map<String, String> locations = new HashMap<>();
  private final Calibration calibration;

  private FitFile(Path file) {
    var document = TomlDocument.read(file);
    Section top = document.root();
    document.checkFormat(FORMAT);
    inputs.add(file);
    title = top.get("title").text().orElse("");
    stressUnit = document.readStressUnit().orElse(StressUnit.PA);
    Setting material = top.require("material", "add a [material] table");
    locations.put("", material.location());
    var values = new Values(material.section(), stressUnit, locations);
    Section initial = top.get("initial").section();
    new Hints().readInitial(initial, stressUnit);
    Map<String, Double> state = values.readState(initial.get("state").section(), List.of());
    var data = new DataReader(file, stressUnit, initial, state, values);
    List<Measurement> tests =
        top.get("data").sections().stream()
            .flatMap(table -> data.read(table, inputs, notes).stream())
            .toList();
    if (!top.has("data")) {
      top.missing(List.of("data"), "there is nothing to fit to; add a [[data]] table with a file");
    }
    Calibration problem =
        withSearch(
            values
                .calibration()
                .withFluid(FluidReader.read(top.get("fluid").section(), stressUnit)),
            top.get("search").section());
    warnings = document.finish();
    calibration = tests.stream().reduce(problem, Calibration::with, (a, b) -> b);
  }

  /**
   * Reads a fit file.
   *
   * @throws org.soilpoint.input.InputException with every error, and all that the laboratory files
   *     leave open
   */
  public static FitFile read(Path file) {
    return new FitFile(file);
  }

  /** Returns what the file asks for. */
  public Calibration calibration() {
    return calibration;
  }

  /** Returns its title; empty if it has none. */
  public String title() {
    return title;
  }

  /** Returns the unit of its bare stresses. */
  public StressUnit stressUnit() {
    return stressUnit;
  }

  /** Returns the fit file, then the files that it names. */
  public List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /** Returns what was inferred from the laboratory files, with its test's name as the subject. */
  public List<Problem> notes() {
    return List.copyOf(notes);
  }

  /** Returns the doubts about input that was accepted. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** Gives a problem that {@link Calibration#run} raised the file and line that it comes from. */
  public Problem locate(Problem problem) {
    String line = locations.getOrDefault(problem.subject(), requireNonNull(locations.get("")));
    boolean named = problem.message().contains(problem.subject());
    return new Problem(
        line,
        (named ? "" : problem.subject() + ": ")
            + new TableUnits(stressUnit).restate(problem.message()));
  }

  private static Calibration withSearch(Calibration problem, Section table) {
    Setting method = table.get("method"), starts = table.get("starts"), seed = table.get("seed");
    Calibration result =
        method.apply(problem, method.choice(Calibration.Method.class), Calibration::withMethod);
    result = starts.apply(result, starts.integer(), Calibration::withStarts);
    return seed.apply(result, seed.integer(), (c, value) -> c.withSeed(value));
  }
}
