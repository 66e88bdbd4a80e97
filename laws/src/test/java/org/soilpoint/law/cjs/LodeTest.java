package org.soilpoint.law.cjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The angle found without trigonometry, against the angle that a deviator was built from. */
class LodeTest {
  @Test
  void findsTheFoldedAngleToRoundOff() {
    var lode = new Lode(0.82);
    // An odd count misses the jump at π/6.
    for (int i = 0; i <= 999; i++) {
      double theta = Math.PI / 3 * i / 999, turn = 2 * Math.PI / 3;
      double[] x = {Math.cos(theta), Math.cos(theta - turn), Math.cos(theta + turn), 0, 0, 0};
      double folded = theta < Math.PI / 6 ? theta : theta - Math.PI / 3;

      lode.of(x).findAngle();

      assertThat(lode.cosFolded).isCloseTo(Math.cos(folded), within(2e-15));
      assertThat(lode.sinFolded).isCloseTo(Math.sin(folded), within(2e-15));
      assertThat(lode.sineToCompression()).isCloseTo(Math.sin(Math.PI / 3 - theta), within(2e-15));
    }
  }
}
