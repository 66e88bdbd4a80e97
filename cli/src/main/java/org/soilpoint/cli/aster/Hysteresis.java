package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.soilpoint.result.Row;

/** Measures one stress-strain loop. A measure is NaN where there is no loop. */
final class Hysteresis {
  private Hysteresis() {}

  /** Returns the ratio of the peak-to-peak ranges. */
  static double secant(List<Row> loop, Gauge stress, Gauge strain) {
    return loop.isEmpty() ? Double.NaN : range(stress.along(loop)) / range(strain.along(loop));
  }

  /** Returns the damping ratio in simple shear. */
  static double shearDamping(List<Row> loop) {
    return loop.isEmpty() ? Double.NaN : damping(Gauge.SIG_XY.along(loop), Gauge.GAMMA.along(loop));
  }

  /** Returns the damping ratio of q against the axial less the lateral strain. */
  static double triaxialDamping(List<Row> loop) {
    if (loop.isEmpty()) {
      return Double.NaN;
    }
    double[] axial = Gauge.EPS_AXI.along(loop);
    double[] lateral = Gauge.EPS_LAT.along(loop);
    return damping(
        Gauge.Q.along(loop),
        IntStream.range(0, axial.length).mapToDouble(k -> axial[k] - lateral[k]).toArray());
  }

  /** The area by trapezoids, over 4π times the elastic energy at the peak. */
  private static double damping(double[] stress, double[] strain) {
    double area = 0;
    for (int k = 1; k < stress.length; k++) {
      area += (stress[k] + stress[k - 1]) / 2 * (strain[k] - strain[k - 1]);
    }
    return area / (Math.PI / 2 * range(stress) * range(strain));
  }

  private static double range(double[] values) {
    var extremes = Arrays.stream(values).summaryStatistics();
    return extremes.getMax() - extremes.getMin();
  }
}
