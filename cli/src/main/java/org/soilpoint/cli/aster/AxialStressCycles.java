package org.soilpoint.cli.aster;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Stage;
import org.soilpoint.result.Row;
import org.soilpoint.result.Stop;

/** TRIA_ND_C_F: undrained cycles of total axial stress, which the driver follows through flows. */
final class AxialStressCycles extends AmplitudeSweep {
  private final double[] amplitudes;
  private final Wave wave;
  private final Fluid water;
  private final Liquefaction liquefaction;
  private final boolean endsOnceLiquefied;

  AxialStressCycles(Bench bench) {
    super(bench);
    amplitudes = bench.reals("SIGM_IMPOSE", stress -> stress != 0, "a value other than 0");
    wave = Wave.ofCycles(bench, false);
    water = bench.compressibleWater();
    liquefaction = Liquefaction.ofCriteria(bench);
    endsOnceLiquefied = bench.keywords.choice("ARRET_LIQUEFACTION", "OUI", "NON").equals("OUI");
    bench.keywords.ignore("NB_INST_MONO");
  }

  @Override
  Layout layout() {
    return new Layout("SIGM_IMPOSE", amplitudes, Gauge.UNDRAINED_CYCLES, "NCYCL", "CRR");
  }

  @Override
  IntFunction<Trial> at(int i) {
    return j -> run(i, amplitudes[j]);
  }

  private Trial run(int i, double amplitude) {
    Stage stage =
        bench
            .path(wave.times(), Condition.by("total_zz", wave.alternating(-amplitude, amplitude)))
            .undrained();
    String title = bench.title(i, "SIGM_IMPOSE", amplitude);
    var ending = new Ending();
    Simulation run = bench.runUntil(title, bench.sample(i, stage).withFluid(water), ending);
    double cycles = ending.watch.cycles(run.outcome());
    Optional<Stop> collapse =
        run.outcome().stop().filter(stop -> stop.reason() != Stop.Reason.NOT_CONVERGED);
    if (!ending.watch.liquefied() && collapse.isPresent()) {
      bench.warn(
          title,
          "the sample collapsed before it met CRIT_LIQUEFACTION; NCYCL is the cycle of the collapse");
      cycles = Liquefaction.cycleAt(collapse.get().time());
    }
    return new Trial(run.rows(), List.of(cycles, amplitude));
  }

  /** Ends the run at the first instant after both liquefaction and a flow. */
  private final class Ending implements Predicate<Row> {
    final Liquefaction.Watch watch = liquefaction.watch();
    private boolean flowed;

    @Override
    public boolean test(Row row) {
      watch.see(row);
      boolean flowing = row.get("flow") != 0;
      flowed |= flowing;
      return endsOnceLiquefied && flowed && !flowing && watch.liquefied();
    }
  }
}
