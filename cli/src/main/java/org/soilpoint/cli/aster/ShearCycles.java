package org.soilpoint.cli.aster;

import java.util.List;
import java.util.function.IntFunction;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Stage;
import org.soilpoint.result.Row;

/** CISA_DR_C_D: cycles of shear strain in the plane xy, under constant normal stresses. */
final class ShearCycles extends AmplitudeSweep {
  private final double[] amplitudes;
  private final double elasticStrain;
  private final Wave wave;

  ShearCycles(Bench bench) {
    super(bench);
    amplitudes = bench.reals("GAMMA_IMPOSE", gamma -> gamma > 0, "> 0");
    elasticStrain = bench.elasticStrain("GAMMA_ELAS");
    wave = Wave.ofCycles(bench, true);
  }

  @Override
  Layout layout() {
    return new Layout(
        "GAMMA_IMPOSE",
        amplitudes,
        List.of(Gauge.INST, Gauge.GAMMA, Gauge.SIG_XY),
        "GAMMA_IMPOSE",
        "G_SUR_GMAX",
        "DAMPING");
  }

  @Override
  IntFunction<Trial> at(int i) {
    Stage probe =
        bench.path(new double[] {Wave.QUARTER}, Condition.to("eps_xy", elasticStrain / 2));
    List<Row> elastic =
        bench.run(bench.title(i, "GAMMA_ELAS", elasticStrain), bench.sample(i, probe)).listed();
    double maximum = Hysteresis.secant(elastic, Gauge.SIG_XY, Gauge.GAMMA);
    return j -> {
      // In code_aster, the triangular load alone starts towards negative shear.
      double first = (wave.sinusoidal() ? 1 : -1) * amplitudes[j] / 2;
      Stage stage =
          bench.path(wave.times(), Condition.to("eps_xy", wave.alternating(first, -first)));
      String title = bench.title(i, "GAMMA_IMPOSE", amplitudes[j]);
      Simulation run = bench.run(title, bench.sample(i, stage));
      List<Row> loop = wave.lastCycle(run);
      double ratio = Hysteresis.secant(loop, Gauge.SIG_XY, Gauge.GAMMA) / maximum;
      bench.checkModulusRatio(title, ratio);
      return new Trial(run.listed(), List.of(amplitudes[j], ratio, Hysteresis.shearDamping(loop)));
    };
  }
}
