package org.soilpoint.cli.aster;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Fluid;
import org.soilpoint.experiment.Stage;
import org.soilpoint.result.Row;
import org.soilpoint.result.Stop;
import org.soilpoint.sweep.Trial;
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
    Stage stage = bench.path(wave.times(), Condition.by("total_zz", wave.alternating(-amplitude, amplitude))).undrained();
    String title = bench.title(i, "SIGM_IMPOSE", amplitude);
    Simulation run = bench.runQuietly(title, bench.sample(i, stage).withFluid(water));
    List<Row> rows = run.rows();
    OptionalInt onset = liquefaction.onset(rows);
    OptionalInt end = endsOnceLiquefied && onset.isPresent() ? end(rows, onset.getAsInt()) : OptionalInt.empty();
    if (end.isPresent()) {
      rows = rows.subList(0, end.getAsInt() + 1);
    } else {
      bench.warnIfStopped(title, run);
    }
    if (onset.isEmpty() && run.outcome().stop().filter(stop -> stop.reason() != Stop.Reason.NOT_CONVERGED).isPresent()) {
      bench.warn(title, "the sample collapsed before it met CRIT_LIQUEFACTION; NCYCL is the cycle of the collapse");
      onset = OptionalInt.of(rows.size() - 1);
    }
    return new Trial(rows, List.of(Liquefaction.cycles(rows, onset, run.outcome()), amplitude));
  }

  /** Returns the first row outside a flow at which the sample has both liquefied and flowed. */
  private static OptionalInt end(List<Row> rows, int onset) {
    int flow = rows.get(0).indexOf("flow");
    boolean flowed = false;
    for (int k = 0; k < rows.size(); k++) {
      if (rows.get(k).get(flow) != 0) {
        flowed = true;
      } else if (flowed && k >= onset) {
        return OptionalInt.of(k);
      }
    }
    return OptionalInt.empty();
  }
}
