package org.soilpoint.lab;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.soilpoint.point.plan.Shearing;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.tensor.Mandel;

/** Measures a stage's {@link Strength}, row by row, in bounded memory. */
final class StrengthMeter {
  private static final int MOST_RECORDS = 4096;
  private static final double ROUND_OFF = 1e-9;

  private final Shearing shearing;
  private final double stress0;
  private final double[] strain0;
  private final double[] change = new double[6];
  private double peak, last, level, friction = Double.NaN, dilatancy = Double.NEGATIVE_INFINITY;

  /** Stress and strain, from the start, of each row that went further than all before it. */
  private double[] records = new double[64];

  private int size = 2;
  private double spacing;

  StrengthMeter(Shearing shearing, Specimen start) {
    this.shearing = shearing;
    peak = last = stress0 = shearing.stress(start.state.stress());
    strain0 = start.strain.clone();
  }

  void add(Specimen before, Specimen now) {
    double[] sigma = now.state.stress();
    last = shearing.stress(sigma);
    level = Math.max(level, Mandel.largestComponent(sigma));
    peak = Math.abs(last) > Math.abs(peak) ? last : peak;
    record(last - stress0, shearing.strain(since(strain0, now)));
    double sine = mobilisedFriction(sigma);
    friction = sine > friction || Double.isNaN(friction) ? sine : friction;

    double distortion = Shearing.GENERAL.strain(since(before.strain, now));
    if (distortion > 1e-6 * Mandel.norm(change) + 1e-15) {
      dilatancy = Math.max(dilatancy, Mandel.trace(change) / distortion);
    }
  }

  Strength result() {
    return new Strength(
        peak,
        last,
        finite(Math.toDegrees(Math.asin(friction))),
        finite(secantModulus()),
        finite(Math.abs(dilatancy) < ROUND_OFF ? 0 : dilatancy));
  }

  private double[] since(double[] earlier, Specimen now) {
    for (int c = 0; c < 6; c++) {
      change[c] = now.strain[c] - earlier[c];
    }
    return change;
  }

  private void record(double stress, double strain) {
    if (Math.abs(stress) <= Math.abs(records[size - 2]) + spacing) {
      return;
    } else if (size == MOST_RECORDS) {
      spacing = Math.abs(stress) / MOST_RECORDS;
      for (int i = 0; i < size / 2; i++) {
        records[i] = records[2 * i - i % 2];
      }
      size /= 2;
    } else if (size == records.length) {
      records = Arrays.copyOf(records, 2 * size);
    }
    records[size++] = stress;
    records[size++] = strain;
  }

  private double secantModulus() {
    double half = (peak - stress0) / 2;
    // A stage that starts at its strength has no curve to take a secant of.
    boolean loaded = Math.abs(half) > ROUND_OFF * level + 1e-3 * Math.abs(stress0);
    for (int i = 2; i < size && loaded; i += 2) {
      if (records[i] / half >= 1) {
        double share = (half - records[i - 2]) / (records[i] - records[i - 2]);
        return half / (records[i - 1] + share * (records[i + 1] - records[i - 1]));
      }
    }
    return Double.NaN;
  }

  /** Returns sin φ from the invariants, which are good to eight digits; NaN in tension. */
  private static double mobilisedFriction(double[] sigma) {
    double p = Mandel.pressure(sigma), radius = Math.sqrt(2.0 / 3) * Mandel.deviatorNorm(sigma);
    double x = sigma[0] + p, y = sigma[1] + p, z = sigma[2] + p;
    double xy = sigma[3], xz = sigma[4], yz = sigma[5];
    double det =
        x * y * z + xy * xz * yz / Mandel.SQRT2 - (x * yz * yz + y * xz * xz + z * xy * xy) / 2;
    double cos3 = 4 * det / (radius * radius * radius + Double.MIN_NORMAL);
    double theta = Math.acos(Math.max(-1, Math.min(1, cos3))) / 3;
    double minor = p - radius * Math.cos(theta),
        major = p - radius * Math.cos(theta + 2 * Math.PI / 3);
    return minor > 0 ? (major - minor) / (major + minor) : Double.NaN;
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
