package org.soilpoint.law.mohrcoulomb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.soilpoint.tensor.Mandel;

/** Tensors are built from known principal values, so those are the expected ones. */
class PrincipalAxesTest {
  private static final double ROUND_OFF = 1e-14;

  private final PrincipalAxes axes = new PrincipalAxes();

  @Test
  void precisionIsKeptAsValuesMerge() {
    var random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      double gap = Math.pow(10, -(i % 19)) * random.nextDouble();
      double tilt = i % 2 == 0 ? 1 : Math.pow(10, -random.nextInt(18));
      double[] v = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      v[i % 3] *= tilt;
      v[random.nextInt(3)] *= i % 5 == 0 ? 0 : tilt;
      check(v, 1, 1 - gap, -1);
      check(v, 1, gap - 1, -1);
      check(v, 1 + gap, 1, 1 - gap);
    }
  }

  @Test
  void aShearThatIsNotANumberIsNotIgnored() {
    axes.decompose(Mandel.of(3, 2, 1, Double.NaN, 0, 0));
    assertThat(axes.value(0)).isNaN();
  }

  /** The axes are the rows of the reflection along v. */
  private void check(double[] v, double... values) {
    int[] row = {0, 1, 2, 0, 0, 1}, column = {0, 1, 2, 1, 2, 2};
    double[] tensor = new double[6];
    for (int k = 0; k < 3; k++) {
      for (int c = 0; c < 6; c++) {
        double product = reflection(v, k, row[c]) * reflection(v, k, column[c]);
        tensor[c] += values[k] * product * Mandel.weight(c);
      }
    }
    axes.decompose(tensor);
    double[] rebuilt = new double[6], basis = new double[6];
    for (int k = 0; k < 3; k++) {
      assertThat(axes.value(k)).isCloseTo(values[k], within(ROUND_OFF));
      axes.basis(k, (k + 1) % 3, basis);
      assertThat(Mandel.trace(basis)).isCloseTo(0, within(ROUND_OFF));
      axes.basis(k, basis);
      for (int c = 0; c < 6; c++) {
        rebuilt[c] += axes.value(k) * basis[c];
      }
    }
    assertThat(rebuilt).containsExactly(tensor, within(ROUND_OFF));
  }

  private static double reflection(double[] v, int i, int j) {
    return (i == j ? 1 : 0) - 2 * v[i] * v[j] / (v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
  }
}
