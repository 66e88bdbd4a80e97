package org.soilpoint.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.soilpoint.law.Dimension;

/** A measured curve that the law is compared with. */
final class Target {
  /** Each kind of curve has the same share in the misfit. */
  enum Kind {
    DEVIATOR,
    SHEAR_STRESS,
    VOLUME,
    PORE_PRESSURE,
    VOID_RATIO,
    STRESS
  }

  final Kind kind;
  final String name;
  final Dimension dimension;
  final double[] measured;

  /** The rows that have a reading. */
  final int[] rows;

  /** What its differences are divided by. */
  final double size;

  Target(Kind kind, String name, double[] measured, double size) {
    this.kind = kind;
    this.name = name;
    this.measured = measured;
    this.size = size;
    dimension =
        name.equals("void_ratio")
            ? Dimension.NONE
            : name.equals("eps_v") ? Dimension.STRAIN : Dimension.STRESS;
    rows = IntStream.range(0, measured.length).filter(i -> !Double.isNaN(measured[i])).toArray();
  }

  /** Returns its column in the driver's results. */
  String column() {
    return name.equals("shear_stress") ? "sig_xz" : name;
  }

  double error(double[] model) {
    return Math.sqrt(
        Arrays.stream(rows)
            .mapToDouble(i -> Math.pow((model[i] - measured[i]) / size, 2))
            .average()
            .orElse(0));
  }
}
