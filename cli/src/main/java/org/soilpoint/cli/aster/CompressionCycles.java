package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Stage;
import org.soilpoint.wording.Words;

/** OEDO_DR_C_F and ISOT_DR_C_F: loading to each peak of stress in turn, and unloading after it. */
final class CompressionCycles implements Campaign.Essai {
  private static final List<Gauge> GAUGES =
      List.of(Gauge.INST, Gauge.EPS_VOL, Gauge.P, Gauge.SIG_AXI, Gauge.SIG_LAT);

  private final Bench bench;
  private final boolean oedometric;
  private final double[] peaks;
  private final double[] unloaded;
  private final Wave wave;

  CompressionCycles(Bench bench, boolean oedometric) {
    this.bench = bench;
    this.oedometric = oedometric;
    peaks = bench.reals("SIGM_IMPOSE", stress -> stress > 0, "> 0 (compression is positive)");
    double lowest = Arrays.stream(peaks).min().orElseThrow();
    unloaded =
        bench.reals(
            "SIGM_DECH",
            stress -> stress > 0 && stress <= lowest,
            "> 0 and <= the lowest SIGM_IMPOSE, " + Words.number(lowest));
    bench.pair("SIGM_DECH", unloaded.length, "PRES_CONF", bench.pressures.length);
    wave = Wave.read(bench, "SIGM_IMPOSE", 4L * peaks.length - 1);
  }

  @Override
  public List<Table> run() {
    return IntStream.range(0, unloaded.length).mapToObj(this::run).toList();
  }

  private Table run(int i) {
    double[] stress =
        wave.through(
            -bench.pressures[i], leg -> leg % 2 == 0 ? -peaks[leg / 2] : -unloaded[i], true);
    Stage stage =
        bench.path(
            wave.times(),
            Condition.to("sig_zz", stress),
            oedometric ? Condition.held("eps_xx") : Condition.to("sig_xx", stress),
            oedometric ? Condition.held("eps_yy") : Condition.to("sig_yy", stress),
            Condition.held("eps_xy"),
            Condition.held("eps_xz"),
            Condition.held("eps_yz"));
    Simulation run = bench.run(bench.title(i), bench.sample(i, stage));
    return new Table(
        bench.title(i), bench.columns(run.listed(), GAUGES, Bench.suffix(i, unloaded.length)));
  }
}
