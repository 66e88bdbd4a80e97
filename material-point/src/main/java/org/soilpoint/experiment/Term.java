package org.soilpoint.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.soilpoint.tensor.Mandel;

/** The names that an {@link Expression} is made of, each as coefficients on one flat vector. */
final class Term {
  // Where each group of coefficients starts. Those before STRAIN multiply stresses.
  static final int STRESS = 0;
  static final int TOTAL = 6;
  static final int PORE_PRESSURE = 12;
  static final int SUCTION = 13;
  static final int STRAIN = 14;
  static final int SIZE = 20;

  static final Map<String, double[]> BY_NAME = define();

  private Term() {}

  private static Map<String, double[]> define() {
    Map<String, double[]> terms = new LinkedHashMap<>();
    for (int i = 0; i < 6; i++) {
      String component = Mandel.COMPONENTS.get(i);
      terms.put("eps_" + component, at(STRAIN + i, 1));
      terms.put("sig_" + component, at(STRESS + i, 1));
      terms.put("total_" + component, at(TOTAL + i, 1));
    }
    terms.put("p", at(STRESS, -1.0 / 3, -1.0 / 3, -1.0 / 3));
    terms.put("q", at(STRESS, 0.5, 0.5, -1));
    terms.put("eps_a", at(STRAIN, 0, 0, -1));
    terms.put("eps_v", at(STRAIN, -1, -1, -1));
    terms.put("eps_q", at(STRAIN, 1.0 / 3, 1.0 / 3, -2.0 / 3));
    terms.put("pore_pressure", at(PORE_PRESSURE, 1));
    terms.put("suction", at(SUCTION, 1));
    return Collections.unmodifiableMap(terms);
  }

  private static double[] at(int start, double... values) {
    double[] coefficients = new double[SIZE];
    System.arraycopy(values, 0, coefficients, start, values.length);
    return coefficients;
  }
}
