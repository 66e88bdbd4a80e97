package org.soilpoint.law.hujeux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.soilpoint.law.Material;

/** The memory rules alone, on points of the y plane and the z axis. Values are plain geometry. */
class MemoryTest {
  private final Soil soil =
      (Soil)
          Material.of("hujeux", new Hujeux().declaration().examples().get(0).parameters()).model();
  private final Plane plane = new Plane(soil, 0);

  @Test
  void aReversalStartsACircleThatGrowsThroughItsAnchor() {
    reverseOnTheMonotonicCircle();
    assertThat(plane.cycle.radius).isEqualTo(soil.rhoE);
    assertThat(plane.yielding).isFalse();

    plane.settle(at(0.1, 0));

    assertThat(plane.cycle.radius).isCloseTo(0.2, within(1e-15));
    assertThat(plane.yielding).isTrue();
    assertThat(plane.parent.radius).isZero();
  }

  @Test
  void reachingTheMonotonicCircleErasesTheCycles() {
    reverseTwice();

    plane.settle(at(0, 0.5));

    assertThat(plane.cyclic).isFalse();
    assertThat(plane.parent.radius).isZero();
  }

  @Test
  void aSmallUnloadingLeavesNoTrace() {
    reverseTwice();
    plane.settle(at(0.104, 0));

    plane.settle(at(0.1, 0));

    assertThat(plane.cycle.anchor1).isEqualTo(0.5);
    assertThat(plane.cycle.radius).isCloseTo(0.2, within(1e-15));
    assertThat(plane.parent.radius).isZero();
  }

  @Test
  void aParentMetElsewhereIsForgotten() {
    reverseTwice();

    plane.settle(at(0.3, 0.2));

    assertThat(plane.parent.radius).isZero();
    assertThat(plane.cycle.anchor1).isCloseTo(0.1, within(1e-15));
  }

  @Test
  void aCircleThatTouchesTheMonotonicOneIsAnchoredThere() {
    reverseTwice();

    plane.settle(at(0.3, 0.3)); // The circle from (0.1, 0) touches at (0.5, 0), with radius 0.2.

    assertThat(plane.cycle.anchor1).isCloseTo(0.5, within(1e-15));
    assertThat(plane.cycle.radius).isCloseTo(0.13 / 0.4, within(1e-15));
  }

  @Test
  void theIsotropicFrontReversesOnlyBeyondItsElasticRange() {
    var isotropic = new IsotropicMechanism(soil);
    isotropic.monotonicRadius = 0.1;
    isotropic.settle(0.1);
    isotropic.yielding = false;

    isotropic.settle(0.1 - soil.zetaE / 2);
    assertThat(isotropic.cyclic).isFalse();

    isotropic.settle(0.1 - soil.zetaE);
    assertThat(isotropic.direction).isEqualTo(-1);
    assertThat(isotropic.anchor).isEqualTo(0.1);
    assertThat(isotropic.yielding).isTrue();

    isotropic.settle(0.1);
    assertThat(isotropic.cyclic).isFalse();
    assertThat(isotropic.direction).isEqualTo(1);
  }

  private void reverseOnTheMonotonicCircle() {
    plane.monotonic.radius = 0.5;
    plane.settle(at(0.5, 0));
    plane.unload(at(0.5, 0));
  }

  private void reverseTwice() {
    reverseOnTheMonotonicCircle();
    plane.settle(at(0.1, 0));
    plane.unload(at(0.1, 0));
    assertThat(plane.parent.radius).isCloseTo(0.2, within(1e-15));
  }

  private static PlaneStress at(double y1, double y2) {
    var y = new PlaneStress(0);
    y.y1 = y1;
    y.y2 = y2;
    return y;
  }
}
