package org.soilpoint.series;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Arithmetic on columns of readings, in which NaN is an empty cell. */
public final class Series {
  private Series() {}

  public static DoubleStream known(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  /** Returns a view that cannot be changed. It keeps 8 bytes a reading, where a list keeps 28. */
  public static List<Double> asList(double[] values) {
    class View extends AbstractList<Double> implements RandomAccess {
      @Override
      public Double get(int index) {
        return values[index];
      }

      @Override
      public int size() {
        return values.length;
      }
    }
    return new View();
  }

  public static double first(double[] values) {
    return known(values).findFirst().orElse(Double.NaN);
  }

  /** Returns the largest absolute value. */
  public static double largest(double[] values) {
    return known(values).map(Math::abs).max().orElse(0);
  }

  public static double range(double[] values) {
    var all = known(values).summaryStatistics();
    return all.getCount() == 0 ? 0 : all.getMax() - all.getMin();
  }

  /** Returns the first row whose change from the start reaches a share of the largest change. */
  public static int reaching(double share, double[] values) {
    double[] change = fromStart(values);
    double level = share * largest(change);
    return IntStream.range(0, values.length)
        .filter(i -> Math.abs(change[i]) >= level)
        .findFirst()
        .orElse(0);
  }

  public static double[] fromStart(double[] values) {
    double start = first(values);
    return map(values, value -> value - start);
  }

  public static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  public static double[] combine(double[] a, double[] b, DoubleBinaryOperator function) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> function.applyAsDouble(a[i], b[i]))
        .toArray();
  }

  /** Returns the correlation of two columns; 0 if either is constant. */
  public static double correlation(double[] a, double[] b) {
    double meanA = known(a).average().orElse(0), meanB = known(b).average().orElse(0);
    double[] x = map(a, value -> value - meanA), y = map(b, value -> value - meanB);
    double scale = Math.sqrt(dot(x, x) * dot(y, y));
    return scale > 0 ? dot(x, y) / scale : 0;
  }

  private static double dot(double[] a, double[] b) {
    return known(combine(a, b, (x, y) -> x * y)).sum();
  }
}
