package org.soilpoint.cube.run;

import java.util.List;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.medium.Dry;
import org.soilpoint.cube.medium.Medium;
import org.soilpoint.cube.medium.Saturated;
import org.soilpoint.cube.medium.Unsaturated;
import org.soilpoint.cube.mesh.Mesh;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.settings.Element;
import org.soilpoint.cube.settings.Fields;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.cube.settings.Property;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Trait;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.wording.Words;

/** The model for a case: what the settings say, and what the case needs where they are silent. */
final class Setup {
  /** Dense algebra needs n² memory and n³ time. */
  static final int MOST_DEGREES_OF_FREEDOM = 2000;

  private static final double TIED_DISTORTION = 0.3;

  final boolean tied;
  private final Plan plan;
  private final CubeSettings settings;
  private final boolean usesSuction;
  private final Fields fields;
  private final Element element;
  private final int[] divisions;
  private final double distortion;

  /** Throws an {@link InputException}, with an [fe] key as subject, if the model cannot work. */
  Setup(Plan plan, CubeSettings settings) {
    this.plan = plan;
    this.settings = settings;
    usesSuction = plan.test().material().declaration().has(Trait.USES_SUCTION);
    boolean hasPorePressure = plan.stages().stream().anyMatch(Setup::hasPorePressure);
    tied = !FaceControl.suits(plan);
    fields =
        settings
            .fields()
            .orElse(usesSuction ? Fields.HHM : hasPorePressure ? Fields.HM : Fields.MECHANICAL);
    boolean plain = fields == Fields.MECHANICAL && settings.integration() == Integration.FULL;
    element = settings.element().orElse(plain ? Element.HEXA8 : Element.HEXA20);
    List<Integer> counts = settings.divisions().orElse(tied ? List.of(2, 2, 2) : List.of(1, 1, 1));
    divisions = counts.stream().mapToInt(Integer::intValue).toArray();
    boolean lumped = settings.integration() == Integration.LUMPED;
    distortion = settings.distortion().orElse(tied && !lumped ? TIED_DISTORTION : 0);

    refuseIf(
        hasPorePressure && fields != Fields.HM,
        "fields",
        "the case has an excess pore pressure, which needs fields = \"hm\"");
    refuseIf(
        usesSuction && fields != Fields.HHM && fields != Fields.THHM,
        "fields",
        "the law uses suction, which needs fields = \"hhm\" or \"thhm\"");
    refuseIf(
        element == Element.HEXA8 && fields != Fields.MECHANICAL,
        "element",
        "hexa8 is unstable with a pore fluid, and serves mechanics alone; use \"hexa20\"");
    refuseIf(
        element == Element.HEXA8 && !plain,
        "integration",
        "hexa8 has only full integration; remove 'integration', or use \"hexa20\"");
    refuseIf(
        lumped && distortion > 0,
        "distortion",
        "lumped integration fails the patch test on a distorted mesh; use \"selective\"");
    double[] count = Mesh.count(element, divisions);
    double size = 3 * count[1] + medium().fields().size() * count[0];
    refuseIf(
        size > MOST_DEGREES_OF_FREEDOM,
        "divisions",
        "divisions = %s gives %s degrees of freedom, and dense algebra is limited to %s; use fewer"
            .formatted(counts, Words.number(size), MOST_DEGREES_OF_FREEDOM));
  }

  Block newBlock() {
    var mesh = new Mesh(element, new double[] {1, 1, 1}, divisions, distortion);
    return new Block(mesh, medium(), settings.integration(), plan.initialSpecimen(), usesSuction);
  }

  /** Returns the model in words. */
  @Override
  public String toString() {
    return "%sx%sx%s %s%s, %s, %s integration, %s"
        .formatted(
            divisions[0],
            divisions[1],
            divisions[2],
            distortion > 0 ? "distorted " : "",
            Words.of(element),
            Words.of(fields),
            Words.of(settings.integration()),
            tied ? "boundary tied to an affine field" : "symmetry planes");
  }

  private Medium medium() {
    Fluid fluid = plan.test().fluid();
    double b = fluid.biotCoefficient();
    if (fields == Fields.MECHANICAL) {
      return new Dry();
    } else if (fields == Fields.HM) {
      double mobility =
          settings.get(Property.PERMEABILITY) / settings.get(Property.WATER_VISCOSITY);
      return new Saturated(b, plan.storage(), mobility);
    }
    double n = fluid.porosity().orElse(settings.get(Property.POROSITY));
    double water = fluid.storage(Double.POSITIVE_INFINITY) / n;
    double grains = (1 - b) / plan.bulkModulus();
    double suction = plan.test().initial().suction();
    var soil = new Unsaturated.Soil(b, n, water, grains, suction, usesSuction);
    return new Unsaturated(soil, settings, fields == Fields.THHM);
  }

  private static boolean hasPorePressure(StagePlan stage) {
    return stage.stage().drainage() == Drainage.UNDRAINED
        || stage.control().porePressure().isPresent();
  }

  private static void refuseIf(boolean wrong, String key, String message) {
    if (wrong) {
      throw new InputException("fe." + key, message);
    }
  }
}
