package org.soilpoint.cli.python;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import org.soilpoint.cli.python.Value.Int;

/** The integers of {@code range}, which take no memory. */
final class Range extends AbstractList<Value> {
  private final long start;
  private final long step;
  private final int size;

  Range(long start, long stop, long step) {
    if (step == 0) {
      throw new ScriptError(0, "the step of a range or slice is zero");
    }
    BigInteger span = BigInteger.valueOf(stop).subtract(BigInteger.valueOf(start));
    double count =
        span.signum() != Long.signum(step)
            ? 0
            : span.abs()
                    .subtract(BigInteger.ONE)
                    .divide(BigInteger.valueOf(step).abs())
                    .doubleValue()
                + 1;
    if (count > Limits.STEPS) {
      throw new ScriptError(0, "a range is longer than the limit of " + Limits.STEPS + " steps");
    }
    this.start = start;
    this.step = step;
    size = (int) count;
  }

  static Range of(List<Value> arguments) {
    Builtin.checkCount("range", arguments, 1, 3);
    long first = Values.integer(arguments.get(0));
    return arguments.size() == 1
        ? new Range(0, first, 1)
        : new Range(
            first,
            Values.integer(arguments.get(1)),
            arguments.size() == 3 ? Values.integer(arguments.get(2)) : 1);
  }

  @Override
  public Value get(int index) {
    return new Int(start + index * step);
  }

  @Override
  public int size() {
    return size;
  }
}
