package org.soilpoint.sweep;

import java.util.List;
import java.util.Random;
import org.hipparchus.random.SobolSequenceGenerator;

/** The values of each run, as a function of its number alone. The last axis varies fastest. */
final class Design {
  final List<Axis> axes;
  private final int samples;

  /** A random shift of the whole sequence, modulo 1, makes it depend on the seed. */
  private final double[] shift;

  private final ThreadLocal<SobolSequenceGenerator> sobol;

  Design(List<Axis> axes, int samples, int seed) {
    this.axes = List.copyOf(axes);
    this.samples = samples;
    int dimension = (int) axes.stream().filter(axis -> axis.count() == 0).count();
    shift = new Random(new Random(seed).nextLong()).doubles(dimension).toArray();
    sobol = ThreadLocal.withInitial(() -> new SobolSequenceGenerator(dimension));
  }

  /** Returns the number of runs, as a double since it may be too large. */
  double size() {
    return axes.stream().mapToDouble(a -> Math.max(1, a.count())).reduce(samples, (a, b) -> a * b);
  }

  /** Returns the value of each axis in a run, counted from 0. */
  double[] values(long run) {
    double[] values = new double[axes.size()];
    double[] point = shift.length == 0 ? shift : sobol.get().skipTo((int) (run % samples));
    long rest = run / samples;
    for (int i = axes.size() - 1, sampled = shift.length - 1; i >= 0; i--) {
      Axis axis = axes.get(i);
      if (axis.count() == 0) {
        values[i] = axis.between((point[sampled] + shift[sampled]) % 1);
        sampled--;
      } else {
        values[i] = axis.value((int) (rest % axis.count()));
        rest /= axis.count();
      }
    }
    return values;
  }
}
