package org.soilpoint.law.sanisand;

import java.util.List;
import org.soilpoint.law.Start;
import org.soilpoint.law.State;
import org.soilpoint.law.StateTensor;
import org.soilpoint.law.StateVariable;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** Completes a start, and says what is wrong with one that the law cannot take. */
final class InitialState {
  private static final double ROUND_OFF = 1e-9;

  private InitialState() {}

  static void complete(Sand sand, Start start) {
    State state = start.state();
    checkVoidRatio(sand, start);
    double p = Sand.pressure(state);
    if (!(p >= sand.pMin * (1 - ROUND_OFF))) {
      start.refuse(
          "the initial mean pressure is %s Pa, where sand has no stiffness; start from at least %s Pa"
              .formatted(Words.number(p + 0.0), Words.number(sand.pMin)));
      return;
    }
    for (int i = 0; i < 6; i++) {
      StateVariable alpha = Sanisand.BACK_RATIO.components().get(i);
      start.byDefault(alpha, Mandel.component(state.stress(), i) / p + Mandel.identity(i));
      start.byDefault(Sanisand.REVERSAL_RATIO.components().get(i), state.get(alpha));
    }
    for (StateTensor tensor :
        List.of(Sanisand.BACK_RATIO, Sanisand.REVERSAL_RATIO, Sanisand.FABRIC)) {
      List<StateVariable> normal = tensor.components().subList(0, 3);
      double trace = normal.stream().mapToDouble(state::get).sum();
      if (Math.abs(trace) > ROUND_OFF) {
        start.refuse(
            "%s + %s + %s = %s, expected 0; give the components of a deviator"
                .formatted(normal.get(0), normal.get(1), normal.get(2), Words.number(trace)));
        return;
      }
    }
  }

  private static void checkVoidRatio(Sand sand, Start start) {
    double e = start.state().get(Sanisand.VOID_RATIO);
    start.byDefault(Sanisand.VOLUME, 1 + e);
    double volume = start.state().get(Sanisand.VOLUME);
    if (!start.isGiven(Sanisand.VOID_RATIO)) {
      start.refuse("the void ratio is missing; give void_ratio in [initial]");
    } else if (!(e > 0 && e < sand.eMax)) {
      start.refuse(
          "void_ratio = %s, expected > 0 and < %s, the lesser of 1 / hardening_void_factor and 2.97"
              .formatted(Words.number(e), Words.number(sand.eMax, 5)));
    } else if (!(volume > 1)) {
      start.refuse("initial_specific_volume = " + Words.number(volume) + ", expected > 1");
    }
  }
}
