package org.soilpoint.reference.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.law.StateVariable;
import org.soilpoint.tensor.Mandel;

/**
 * How far a law is from a trace.
 *
 * @param quantity {@code stress}, or a state column
 * @param error the largest error, over the quantity's largest value in the trace
 */
public record Gap(String quantity, double error, double tolerance) {
  /** The least scale of a state column, since one that should stay at zero holds round-off. */
  private static final double LEAST_SCALE = 1e-9;

  /** Replays a trace, and returns the gap of the stress, then of each state column. */
  public static List<Gap> of(Trace trace, boolean withTangent) {
    Material material = trace.material();
    var replay = new Replay(trace, trace.substeps(), withTangent);
    List<State> states = new ArrayList<>(List.of(trace.initialState(material)));
    for (int call = 1; call <= replay.calls(); call++) {
      State state = replay.call();
      if (call % trace.substeps() == 0) {
        states.add(state.copy());
      }
    }
    states.forEach(material.model()::derive);

    List<Gap> gaps = new ArrayList<>(List.of(ofStress(trace, states)));
    for (String column : trace.stateColumns()) {
      StateVariable variable =
          material.stateVariables().stream()
              .filter(candidate -> candidate.name().equals(column))
              .findFirst()
              .orElseThrow(() -> new InputException(trace.name(), "the law has no " + column));
      gaps.add(ofVariable(trace, states, variable));
    }
    return gaps;
  }

  /** Tells whether the error is within the tolerance, which NaN never is. */
  public boolean passed() {
    return error <= tolerance;
  }

  private static Gap ofStress(Trace trace, List<State> states) {
    double error = 0, scale = 0;
    for (int row = 0; row < states.size(); row++) {
      double[] expected = trace.tensor("sig_", row), computed = states.get(row).stress();
      double[] difference = new double[6];
      Arrays.setAll(difference, i -> computed[i] - expected[i]);
      error = Math.max(error, Mandel.largestComponent(difference));
      scale = Math.max(scale, Mandel.largestComponent(expected));
    }
    return new Gap("stress", error / scale, trace.stressTolerance());
  }

  private static Gap ofVariable(Trace trace, List<State> states, StateVariable variable) {
    double[] expected = trace.column(variable.name());
    double error = 0, scale = LEAST_SCALE;
    for (int row = 0; row < states.size(); row++) {
      error = Math.max(error, Math.abs(states.get(row).get(variable) - expected[row]));
      scale = Math.max(scale, Math.abs(expected[row]));
    }
    return new Gap(variable.name(), error / scale, trace.stateTolerance(variable.name()));
  }
}
