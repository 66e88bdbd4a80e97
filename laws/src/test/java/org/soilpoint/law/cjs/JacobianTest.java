package org.soilpoint.law.cjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilpoint.law.cjs.Residuals.LAMBDA;
import static org.soilpoint.law.cjs.Residuals.MOST;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analytic Jacobian against central differences, at iterates that are no solution. */
class JacobianTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"2, 0, false", "2, 2e4, false", "3, 0, false", "3, 2e4, false", "3, 2e4, true"})
  void isTheDerivativeOfTheResiduals(int level, double tensileStrength, boolean hold) {
    var sand = new Sand(level, Map.of("tensile_strength", tensileStrength));
    var soil = (CappedCone) sand.material.model();
    var predictor = new Predictor(soil);
    var residuals = new Residuals(soil, predictor);
    var jacobian = new Jacobian(soil, predictor, residuals);
    var q = new Lode(soil.cone().gamma());
    double[] x = new double[MOST], rho = new double[MOST];
    double[][] matrix = new double[MOST][MOST];
    int compared = 0;
    for (int n = 0; n < 300; n++) {
      predictor.start.read(sand.wander(random));
      assertThat(predictor.predict(Sand.increment(random, 1e-4, 3e-3), 1)).isTrue();
      double f = predictor.end.coneFunction(q);
      if (f <= 0) {
        continue;
      }
      residuals.begin(q, f, hold, x);
      for (int b = 0; b < MOST; b++) {
        x[b] *= 1 + 0.05 * random.nextGaussian();
      }
      if (Double.isNaN(residuals.evaluate(x, rho))) {
        continue;
      }
      jacobian.write(x, rho, matrix);
      for (int b = 0; b < residuals.size(); b++) {
        // Δλ is a strain; the other unknowns are of order 1.
        double unit = b == LAMBDA ? 1e-4 : 1, h = 1e-6 * unit;
        double[] above = values(residuals, x, b, h), below = values(residuals, x, b, -h);
        for (int a = 0; a < above.length; a++) {
          double slope = (above[a] - below[a]) / (2 * h);
          double analytic = a < MOST ? matrix[a][b] : jacobian.sByUnknown[a - MOST][b] / soil.Pa();
          assertThat(Math.abs(analytic - slope) / (1 / unit + Math.abs(slope)))
              .as("state %d, row %d, column %d", n, a, b)
              .isLessThan(1e-7);
        }
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(100);
  }

  /** Returns ρ, then s in units of P_a = 100 kPa, with one unknown moved by h. */
  private static double[] values(Residuals residuals, double[] x, int b, double h) {
    double[] near = x.clone(), values = new double[MOST + 6];
    near[b] += h;
    residuals.evaluate(near, values);
    for (int i = 0; i < 6; i++) {
      values[MOST + i] = residuals.end.s[i] / 1e5;
    }
    return values;
  }
}
