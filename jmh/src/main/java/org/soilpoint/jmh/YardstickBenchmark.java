package org.soilpoint.jmh;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.openjdk.jmh.annotations.Benchmark;

/** One unit of the fixed work that the other timings are divided by. */
public class YardstickBenchmark extends Timing {
  /** The yardstick has no package, so it cannot be imported. The JIT inlines a constant handle. */
  private static final MethodHandle UNIT = findUnit();

  private double seed = 0.5;

  /** Feeds each result to the next unit, as the yardstick's own loop does. */
  @Benchmark
  public double unit() throws Throwable {
    seed = (double) UNIT.invokeExact(seed);
    return seed;
  }

  private static MethodHandle findUnit() {
    try {
      Class<?> type = Class.forName("Yardstick");
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
          .findVirtual(type, "unit", MethodType.methodType(double.class, double.class))
          .bindTo(type.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load the yardstick", e);
    }
  }
}
