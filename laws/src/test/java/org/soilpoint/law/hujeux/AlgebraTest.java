package org.soilpoint.law.hujeux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.soilpoint.law.hujeux.Complementarity.SIZE;
import static org.soilpoint.law.hujeux.Complementarity.has;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The short cuts of the scheme, against their definitions. */
class AlgebraTest {
  @Test
  void everySetOfMechanismsRecoversAKnownSolution() {
    var random = new Random(1);
    var A = new Couplings();
    for (int set = 0; set < 1 << SIZE; set++) {
      double[] expected = new double[SIZE], b = new double[SIZE], x = new double[SIZE];
      for (int l = 0; l < SIZE; l++) {
        expected[l] = has(set, l) ? random.nextDouble() : 0;
        for (int k = 0; k < SIZE; k++) {
          A.set(k, l, random.nextDouble() + (k == l ? SIZE : 0));
          b[k] += A.get(k, l) * expected[l];
        }
      }
      assertThat(A.solve(set, b, x)).isTrue();
      assertThat(x).containsExactly(expected, within(1e-14));
    }
  }

  @Test
  void aSingularSetIsRefused() {
    for (int set = 1; set < 1 << SIZE; set++) {
      assertThat(new Couplings().solve(set, new double[SIZE], new double[SIZE])).isFalse();
    }
  }

  @Test
  void theSofteningMatchesItsClosedForm() {
    for (double x = 1e-6; x < 100; x *= 1.3) {
      assertThat(ContinuumTangent.softening(x)).isCloseTo(x / -Math.expm1(-x) - 1, within(2e-14));
    }
  }
}
