package org.soilpoint.point.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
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
  public record Contents(Plan plan, List<Problem> warnings, List<Path> inputs) {
    public Case test() {
      return plan.test();
    }
  }

  private static final int FORMAT = 1;

  private final Section top;
  private final List<Path> inputs = new ArrayList<>();
  private final Case test;
  private @Nullable Plan plan;

  private CaseReader(TomlDocument document) {
    Path file = document.file();
    top = document.root();
    inputs.add(file);
    Optional<StressUnit> givenUnit = document.readStressUnit();
    StressUnit unit = givenUnit.orElse(StressUnit.PA);
    var soil = new Soil(top.require("material", "add a [material] table").section(), unit);
    Optional<Material> material = soil.material();
    Fluid fluid = FluidReader.read(top.get("fluid").section(), unit);
    Optional<Initial> initial = InitialReader.read(top.get("initial"), soil, unit);

    if (!top.has("stress_unit")) {
      warnOfPascals(top.find("initial.pressure"));
      warnOfPascals(top.find("initial.vertical_stress"));
    }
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
    Section top = document.root();
    document.checkFormat(FORMAT);
    var reader = new CaseReader(document);
    top.get("fe");
    top.get("sweep");
    top.refuse("data", "[[data]] belongs in a fit file; try 'soilpoint calibrate'");
    others.accept(top, reader.test.stressUnit());
    List<Problem> warnings = document.finish();
    // Conditions may clash with this soil and water alone; planning again then says so.
    Plan plan = reader.plan != null ? reader.plan : new Plan(reader.test);
    return new Contents(plan, warnings, reader.inputs.stream().distinct().toList());
  }

  /** Few soils are tested under less than a kilopascal. */
  private static void warnOfPascals(Setting stress) {
    if (stress.isNumber()
        && stress
            .quantity(Dimension.STRESS, StressUnit.PA)
            .filter(p -> p > 0 && p < 1000)
            .isPresent()) {
      stress.warn(stress + " is very low; without a stress_unit, bare stresses are in Pa");
    }
  }

  private Case withOptions(Case bare) {
    Setting tolerance = top.get("tolerance");
    Setting strain = top.get("strain_limit"), work = top.get("work_limit");
    Case result = bare.withTitle(top.get("title").text().orElse(""));
    result = tolerance.apply(result, tolerance.number(), Case::withTolerance);
    result = strain.apply(result, strain.number(), Case::withStrainLimit);
    return work.apply(result, work.number(), Case::withWorkLimit);
  }

  /** Reports what the plan finds, and tells whether it got as far as the stages. */
  private boolean check(Case candidate, boolean real) {
    try {
      var checked = new Plan(candidate);
      if (real) {
        plan = checked;
        checked.warnings().forEach(this::warn);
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
