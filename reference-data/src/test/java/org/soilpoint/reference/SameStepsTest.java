package org.soilpoint.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Values that depend on the steps, against a separate implementation of backward Euler on the
 * published steps. Each must agree to one unit of its last digit, which is far sharper than the
 * published tolerances.
 */
class SameStepsTest {
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({ // model, quantity, times, values in SI
    "WTNV123-A, u_z, 20, -6.9674949e-2",
    "WTNV123-B, u_z, 20, -6.9532013e-2",
    "WTNV123-C, u_z, 20 34 46, -6.9538650e-2 -7.812785e-3 -1.7410590e-2",
    "WTNV123-C, sig_zz, 60, -407150",
    "WTNV122-A, sig_xx, 15 20, -242065.44 -241384.00",
    "WTNV122-A, sig_zz, 15 20, -552037.51 -551499.59",
    "WTNV122-A, pore_pressure, 20, 358616.00",
    "WTNV122-C, sig_xx, 15 20, -180016.27 -195883.04",
    "WTNV122-C, sig_zz, 15 20, -436920.15 -449951.08",
    "WTNV122-C, pore_pressure, 20, 24116.96",
    "SSNV136-A, sig_zz, 2 5 10.4 15.2 20, -286803.4 -332918.7 -350834.2 -356077.0 -358778.4",
    "SSNV136-A, eps_v, 2 5 10.4 15.2 20, 0.007832 0.009415 0.008388 0.006502 0.004279",
    "SSNV154-A, sig_zz, 0.8 2 4 8, -667204.5 -917631.2 -1184569.9 -1337383.8",
    "SSNV154-A, sig_zz, 12 16 20, -1351757.0 -1350804.8 -1348543.9",
    "SSNV154-A, eps_v, 0.8 2 4 8, 0.005153 0.010253 0.014850 0.016717",
    "SSNV154-A, eps_v, 12 16 20, 0.016268 0.015615 0.014986",
    "SSNV202-A, p, 0.1 0.5 1 2 10, 10132.29 10505.89 11014.52 12499.30 41989.02",
    "SSNV202-A, q, 0.1 0.5 1 2 10, 514.640 1998.753 3051.119 4189.696 12904.95"
  })
  void everyDigitAgrees(String model, String quantity, String times, String values) {
    var readings = new Readings(Models.named(model), SolverKind.POINT);
    String[] time = times.split(" ", -1), value = values.split(" ", -1);
    assertThat(value).hasSameSizeAs(time);
    for (int i = 0; i < time.length; i++) {
      var expected = new BigDecimal(value[i]);
      assertThat(readings.at(Double.parseDouble(time[i]), quantity).get(0))
          .as("%s, %s at %s s", model, quantity, time[i])
          .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue()));
    }
  }
}
