package org.soilpoint.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BranchesTest {
  @Property(tries = 50, seed = "1")
  void jitterIsNoUnloadingEvenWhileTheSoilSoftens(@ForAll long seed) {
    var random = new Random(seed);
    double[] x =
        IntStream.range(0, 2000)
            .mapToDouble(i -> i * 5e-5 + 2e-4 * random.nextGaussian())
            .toArray();
    double[] q =
        IntStream.range(0, 2000)
            .mapToDouble(i -> i * Math.exp(-i / 400.0) + 2 * random.nextGaussian())
            .toArray();
    assertThat(Branches.ends(x, q)).containsExactly(1999);
  }

  @Test
  void aSmallLoopInALongTestIsFound() {
    double[] x =
        DoubleStream.concat(
                IntStream.rangeClosed(0, 50).mapToDouble(i -> i * 1e-3),
                DoubleStream.concat(
                    DoubleStream.of(0.0497, 0.0494, 0.0497),
                    IntStream.rangeClosed(50, 100).mapToDouble(i -> i * 1e-3)))
            .toArray();
    double[] q = Arrays.stream(x).map(e -> 200 * e / (e + 0.01)).toArray();
    q[51] = q[53] = 110;
    q[52] = 50;
    assertThat(Branches.ends(x, q)).containsExactly(50, 52, 104);
  }

  @Test
  void aRowIsComparedOnItsOwnBranch() {
    double[] x = {0, 1, 2, 1, 0, -1, 1};
    var mesh = new Mesh(x, Branches.ends(x, x), 3);
    assertThat(mesh.targets().toArray())
        .containsExactly(new double[] {1, 2, 1, 0, -1, 0, 1}, within(1e-12));
    assertThat(mesh.places).containsExactly(new double[] {0, 1, 2, 3, 4, 5, 7}, within(1e-12));
  }
}
