package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Stage;
import org.soilpoint.result.Row;
import org.soilpoint.wording.Words;

/** TRIA_DR_C_D and TRIA_ND_C_D: cycles of axial strain under a constant cell pressure. */
final class AxialStrainCycles extends AmplitudeSweep {
  private static final List<Gauge> DRAINED = Gauge.triaxial(Gauge.NEGATED_Q);

  /** One cycle from a peak, which gives the small-strain modulus. */
  private static final Wave PROBE = new Wave(false, 1, 5);

  private final Drainage drainage;
  private final double[] maxima;
  private final double[] minima;
  private final double elasticStrain;
  private final Wave wave;
  private final Fluid water;
  private final @Nullable Liquefaction liquefaction;

  AxialStrainCycles(Bench bench, Drainage drainage) {
    super(bench);
    this.drainage = drainage;
    maxima = bench.reals("EPSI_MAXI", any -> true, "a strain");
    minima = bench.keywords.reals("EPSI_MINI");
    bench.pair("EPSI_MINI", minima.length, "EPSI_MAXI", maxima.length);
    for (int j = 0; j < maxima.length; j++) {
      bench.check(
          "EPSI_MINI",
          minima[j],
          minima[j] < maxima[j],
          "< EPSI_MAXI = " + Words.number(maxima[j]));
    }
    elasticStrain = bench.elasticStrain("EPSI_ELAS");
    wave = Wave.ofCycles(bench, true);
    water = drainage == Drainage.DRAINED ? Fluid.incompressible() : bench.compressibleWater();
    liquefaction = drainage == Drainage.DRAINED ? null : Liquefaction.ofPorePressure(bench);
  }

  @Override
  Layout layout() {
    return drainage == Drainage.DRAINED
        ? new Layout("EPSI_IMPOSE", minima, DRAINED, "EPSI_IMPOSE", "E_SUR_EMAX", "DAMPING")
        : new Layout(
            "EPSI_IMPOSE",
            minima,
            Gauge.UNDRAINED_CYCLES,
            "EPSI_IMPOSE",
            "E_SUR_EMAX",
            "DAMPING",
            "NCYCL",
            "RU_MAX");
  }

  @Override
  IntFunction<Trial> at(int i) {
    Simulation elastic =
        bench.run(
            bench.title(i, "EPSI_ELAS", elasticStrain),
            bench.sample(i, stage(PROBE, elasticStrain, -elasticStrain)));
    double maximum = Hysteresis.secant(PROBE.lastCycle(elastic), Gauge.Q, Gauge.EPS_AXI);
    return j -> {
      Stage stage = stage(wave, maxima[j], minima[j]).withDrainage(drainage);
      String title = bench.title(i, "EPSI_MAXI", maxima[j]);
      Simulation run = bench.run(title, bench.sample(i, stage).withFluid(water));
      List<Row> rows = run.listed();
      List<Row> loop = wave.lastCycle(run);
      double ratio = Hysteresis.secant(loop, Gauge.Q, Gauge.EPS_AXI) / maximum;
      List<Double> summary =
          new ArrayList<>(List.of(maxima[j] - minima[j], ratio, Hysteresis.triaxialDamping(loop)));
      if (liquefaction == null) {
        bench.checkModulusRatio(title, ratio);
      } else {
        Liquefaction.Watch watch = liquefaction.watch();
        rows.forEach(watch::see);
        summary.add(watch.cycles(run.outcome()));
        summary.add(Arrays.stream(Gauge.RU.along(rows)).max().orElseThrow());
      }
      return new Trial(rows, summary);
    };
  }

  private Stage stage(Wave shape, double maximum, double minimum) {
    return bench.path(shape.times(), Condition.to("eps_a", shape.alternating(maximum, minimum)));
  }
}
