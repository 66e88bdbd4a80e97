package org.soilpoint.point.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Dimension;
import org.soilpoint.law.Material;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.point.text.TomlDocument;
import org.soilpoint.point.text.Unit;

/**
 * Reads a whole case file. A part that is wrong is reported and replaced by a harmless stand-in, so
 * that the other parts are still checked; no case with a stand-in is ever returned.
 */
public final class CaseReader {
  /**
   * What a case file holds.
   *
   * @param inputs the case file, then its path files
   */
  public record Contents(Case test, List<Problem> warnings, List<Path> inputs) {}

  private static final int FORMAT = 1;

  private final Section top;
  private final List<Path> inputs = new ArrayList<>();
  private final Case test;

  private CaseReader(Path file, Section top) {
    this.top = top;
    inputs.add(file);
    Optional<StressUnit> givenUnit = stressUnit(top.get("stress_unit"));
    StressUnit unit = givenUnit.orElse(StressUnit.PA);
    var soil = new Soil(top.require("material", "add a [material] table").section(), unit);
    Optional<Material> material = soil.material();
    Fluid fluid = FluidReader.read(top.get("fluid").section(), unit);
    Optional<Initial> initial = InitialReader.read(top.get("initial"), soil, unit);

    var reader = new StageReader(file, unit, soil, fluid, inputs::add);
    List<Stage> stages = top.get("stage").sections().stream().map(reader::read).toList();
    if (stages.isEmpty()) {
      top.missing(List.of("stage"), "the case has no stage; add a [[stage]] table");
    }
    Case standIn = withOptions(soil.example().withStressUnit(unit).withFluid(fluid));
    test =
        standIn
            .withMaterial(material.orElse(standIn.material()))
            .withInitial(initial.orElse(standIn.initial()))
            .withStages(stages);

    boolean checked =
        givenUnit.isPresent() && material.isPresent() && initial.isPresent() && check(test, true);
    if (!checked && soil.isLawKnown()) {
      var plain = stages.stream().map(stage -> stage.withMaterialChanges(Map.of())).toList();
      check(standIn.withStages(plain), false);
    }
  }

  /**
   * Reads a case file.
   *
   * @param others given the top-level table and the stress unit, reads the tables of another
   *     module, such as {@code [fe]}; their errors come with the rest
   * @throws InputException with every error, in line order
   */
  public static Contents read(Path file, BiConsumer<Section, StressUnit> others) {
    return read(TomlDocument.read(file), others);
  }

  /** As {@link #read(Path, BiConsumer)}, from a document that nobody has read yet. */
  public static Contents read(TomlDocument document, BiConsumer<Section, StressUnit> others) {
    Path file = document.file();
    Section top = document.root();
    checkFormat(document, FORMAT);
    var reader = new CaseReader(file, top);
    top.get("fe");
    top.get("sweep");
    top.refuse("data", "[[data]] belongs in a fit file; try 'soilpoint calibrate'");
    others.accept(top, reader.test.stressUnit());
    return new Contents(reader.test, document.finish(), reader.inputs.stream().distinct().toList());
  }

  /** Reads the optional {@code format}. A later one ends the reading, as its keys are not known. */
  public static void checkFormat(TomlDocument document, int latest) {
    Setting format = document.root().get("format");
    int number = format.integer().orElse(latest);
    if (number > latest) {
      format.error(format + " needs a later soilpoint; this one reads format " + latest);
      document.root().skipRest();
      document.finish();
    } else if (number < latest) {
      format.error(format + ", expected " + latest);
    }
  }

  /** Applies a setting's value, if it has a good one; a refusal is reported at its line. */
  public static <T, V> T apply(
      T target, Setting setting, Optional<V> value, BiFunction<T, V, T> with) {
    return value.flatMap(v -> setting.attempt(() -> with.apply(target, v))).orElse(target);
  }

  /** Takes any spelling of a unit that results can be given in; nothing if it is wrong. */
  public static Optional<StressUnit> stressUnit(Setting setting) {
    if (!setting.isPresent()) {
      return Optional.of(StressUnit.PA);
    }
    Optional<Unit> typed = setting.text().flatMap(Unit::named);
    for (StressUnit unit : StressUnit.values()) {
      if (typed.filter(Unit.bare(Dimension.STRESS, unit)::equals).isPresent()) {
        return Optional.of(unit);
      }
    }
    setting.word(Arrays.stream(StressUnit.values()).map(StressUnit::symbol).toList());
    return Optional.empty();
  }

  private Case withOptions(Case bare) {
    Setting tolerance = top.get("tolerance");
    Setting strain = top.get("strain_limit"), work = top.get("work_limit");
    Case result = bare.withTitle(top.get("title").text().orElse(""));
    result = apply(result, tolerance, tolerance.number(), Case::withTolerance);
    result = apply(result, strain, strain.number(), Case::withStrainLimit);
    return apply(result, work, work.number(), Case::withWorkLimit);
  }

  /** Reports what the plan finds, and tells whether it got as far as the stages. */
  private boolean check(Case candidate, boolean real) {
    try {
      List<Problem> warnings = new Plan(candidate).warnings();
      if (real) {
        warnings.forEach(this::warn);
      }
      return true;
    } catch (InputException e) {
      for (Problem problem : e.problems()) {
        // A lack of stages, and conditions that clash, were reported as they were read.
        String subject = problem.subject();
        if (!subject.equals("stage") && !subject.endsWith(Plan.CONDITIONS)) {
          locate(subject).reject(problem.message());
        }
      }
      return e.problems().get(0).subject().startsWith("stage");
    }
  }

  private void warn(Problem problem) {
    Setting setting = locate(problem.subject());
    boolean meantRadians = setting.toString().matches(".*\\d *rad\\w*\"");
    if (!(meantRadians && problem.message().contains("radians"))) {
      setting.warn(problem.message());
    }
  }

  /** Finds a subject's line. A stage's suction may be given in several places. */
  private Setting locate(String subject) {
    String stage = subject.replaceFirst("^(stage\\.\\d+\\.)suction$", "$1");
    List<String> places =
        stage.equals(subject)
            ? List.of()
            : List.of(stage + "to.suction", stage + "by.suction", stage + "path");
    return places.stream()
        .map(top::find)
        .filter(Setting::isPresent)
        .findFirst()
        .orElseGet(() -> top.find(subject));
  }
}
