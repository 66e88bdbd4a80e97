package org.soilpoint.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Material;
import org.soilpoint.point.driver.Run;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;
import org.soilpoint.series.Series;
import org.soilpoint.tensor.Mandel;

/** Takes a law through a measured test in fixed steps, so that the misfit is smooth. */
final class Simulation {
  private static final int STEPS = 100;

  final Readings readings;
  private final Measurement test;
  private final Mesh mesh;
  private final Stage stage;
  private final boolean rough;

  /** Lays the steps out, {@code refinement} times finer than at first. */
  Simulation(Readings readings, double refinement) {
    this.readings = readings;
    test = readings.measurement;
    rough = refinement < 1;
    List<Condition> conditions = new ArrayList<>();
    int substeps = 1;
    if (readings.isPath()) {
      mesh = new Mesh(readings.driver.length);
      substeps = test.steps().orElse((int) Math.ceil(refinement));
      readings.columns.forEach(
          (name, values) -> {
            if (Readings.isComponent("eps_", name)) {
              conditions.add(
                  Condition.by(
                      name, Arrays.stream(values).skip(1).map(e -> e - values[0]).toArray()));
            }
          });
    } else {
      // A stress goes in equal ratios, as a soil's stiffness does.
      double start = readings.isStressDriven() ? startingStress() : 0;
      double[] x =
          readings.isStressDriven()
              ? Arrays.stream(readings.driver).map(s -> Math.log(s / start)).toArray()
              : readings.driver;
      double[] load = readings.isStressDriven() ? x : readings.targets.get(0).measured;
      mesh =
          new Mesh(
              x, Branches.ends(x, load), test.steps().orElse((int) Math.round(STEPS * refinement)));
      conditions.addAll(
          named(
                  mesh.targets()
                      .map(v -> readings.isStressDriven() ? start * Math.exp(v) : v)
                      .toArray())
              .conditions());
    }
    double[] suction = readings.columns.get("suction");
    if (suction != null && Series.range(suction) > 0) {
      conditions.add(Condition.to("suction", mesh.sample(suction, test.initial().suction())));
    }
    // The time counts the nodes, whatever other rows a flow adds.
    Stage steps =
        Stage.of(conditions)
            .withSteps(substeps)
            .withDrainage(test.drainage())
            .withTimes(IntStream.range(1, mesh.size()).asDoubleStream().toArray());
    stage = test.kind() == Measurement.Kind.SIMPLE_SHEAR ? steps.withIncompressibleWater() : steps;
  }

  /**
   * Returns the law's value of each target at each row.
   *
   * @param warnings takes the law's
   * @throws InputException under the test's name, if the law refuses the start or the run stops
   */
  double[][] run(Material material, Initial initial, Fluid fluid, Consumer<String> warnings) {
    var nodes = new Nodes();
    Plan plan = plan(Case.of(material, initial).withFluid(fluid));
    Outcome outcome = rough ? Run.roughly(plan, nodes) : Run.of(plan, nodes);
    if (outcome.stop().isPresent()) {
      throw new InputException(test.name(), outcome.stop().get().message());
    }
    outcome.warnings().forEach(warnings);
    double[][] curves = new double[nodes.values.length][mesh.places.length];
    for (int c = 0; c < curves.length; c++) {
      double[] at = nodes.values[c];
      for (int row = 0; row < mesh.places.length; row++) {
        int below = Math.min((int) mesh.places[row], at.length - 2);
        curves[c][row] = at[below] + (mesh.places[row] - below) * (at[below + 1] - at[below]);
      }
    }
    return curves;
  }

  long steps() {
    return (long) stage.legs() * stage.steps().orElseThrow();
  }

  private Plan plan(Case start) {
    try {
      return new Plan(start.withStressUnit(StressUnit.KPA).then(stage));
    } catch (InputException e) {
      throw new InputException(test.name(), e.problems().get(0).message());
    }
  }

  private Stage named(double[] values) {
    return switch (test.kind()) {
      case OEDOMETER -> LabTests.oedometerToVerticalStress(values);
      case ISOTROPIC -> LabTests.isotropicToPressure(values);
      case SIMPLE_SHEAR -> LabTests.simpleShearByStrain(values);
      case TRIAXIAL, PATH ->
          (test.holdsMeanStress() ? Triaxial.atMeanStress() : Triaxial.atCellPressure())
              .byAxialStrain(values);
    };
  }

  private double startingStress() {
    double[] stress = test.initial().stress();
    double start = test.kind() == Measurement.Kind.OEDOMETER ? -stress[2] : Mandel.pressure(stress);
    return start > 0 ? start : readings.driver[0] / 2;
  }

  /** Keeps the last row up to each node. */
  private final class Nodes implements Consumer<Row> {
    final double[][] values = new double[readings.targets.size()][mesh.size()];
    private final int[] columns = new int[values.length];
    private int time = -1;

    @Override
    public void accept(Row row) {
      if (time < 0) {
        time = row.indexOf("time");
        Arrays.setAll(columns, c -> row.indexOf(readings.targets.get(c).column()));
      }
      int node = (int) Math.ceil(row.get(time) - 1e-9);
      for (int c = 0; c < columns.length; c++) {
        values[c][node] = row.get(columns[c]);
      }
    }
  }
}
