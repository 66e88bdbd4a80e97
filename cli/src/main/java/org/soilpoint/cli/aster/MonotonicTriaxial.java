package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Stage;

/** TRIA_DR_M_D and TRIA_ND_M_D: an axial strain imposed under a constant cell pressure. */
final class MonotonicTriaxial implements Campaign.Essai {
  private static final double DURATION = 100;
  private static final List<Gauge> DRAINED = Gauge.triaxial(Gauge.ABSOLUTE_Q);
  private static final List<Gauge> UNDRAINED =
      List.of(
          Gauge.INST,
          Gauge.EPS_AXI,
          Gauge.EPS_LAT,
          Gauge.SIG_AXI,
          Gauge.SIG_LAT,
          Gauge.P,
          Gauge.ABSOLUTE_Q,
          Gauge.PRE_EAU);

  private final Bench bench;
  private final Drainage drainage;
  private final double[] strains;
  private final int steps;
  private final Fluid water;

  MonotonicTriaxial(Bench bench, Drainage drainage) {
    this.bench = bench;
    this.drainage = drainage;
    strains = bench.reals("EPSI_IMPOSE", strain -> strain != 0, "a value other than 0");
    bench.pair("EPSI_IMPOSE", strains.length, "PRES_CONF", bench.pressures.length);
    steps = Wave.steps(bench, 100);
    water = drainage == Drainage.DRAINED ? Fluid.incompressible() : bench.incompressibleWater();
  }

  @Override
  public List<Table> run() {
    return IntStream.range(0, strains.length).mapToObj(this::run).toList();
  }

  private Table run(int i) {
    Stage stage =
        bench.path(ramp(DURATION), Condition.to("eps_a", ramp(strains[i]))).withDrainage(drainage);
    String title = bench.title(i, "EPSI_IMPOSE", strains[i]);
    Simulation run = bench.run(title, bench.sample(i, stage).withFluid(water));
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.ofReals("EPSI_IMPOSE", strains[i]));
    columns.addAll(
        bench.columns(run.listed(), drainage == Drainage.DRAINED ? DRAINED : UNDRAINED, ""));
    return new Table(title, columns);
  }

  private double[] ramp(double end) {
    return IntStream.rangeClosed(1, steps).mapToDouble(k -> end * k / steps).toArray();
  }
}
