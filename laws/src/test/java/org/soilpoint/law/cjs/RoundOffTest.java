package org.soilpoint.law.cjs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.soilpoint.law.Example;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.tensor.Mandel;

class RoundOffTest {
  @Test
  void aDeviatorOfRoundOffAloneIsInsideTheCone() {
    var law = new Cjs();
    for (Example example : law.declaration().examples()) {
      Material soil = Material.of(law, example.parameters());

      State state = soil.initialState(Mandel.of(Math.nextDown(-1e5), -1e5, -1e5, 0, 0, 0));

      assertThat(soil.model().yieldFunction(state)).isLessThan(1e-12);
    }
  }
}
