package org.soilpoint.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.tensor.Mandel;

/** The expected tangents are those that the built-in laws derive by hand. */
class DifferencesTest {
  private static final double[] STRAIN = Mandel.of(4e-3, 1e-3, -9e-3, 2e-3, 0, -1e-3);

  private Integrator exact, differences;
  private State old;

  private void prepare(String id) {
    Declaration law = Laws.named(id).declaration();
    Example example = law.examples().get(0);
    Material material = Material.of(id, example.parameters());
    double p = example.pressure();
    old =
        material.start(Mandel.of(-p, -p, -p, 0, 0, 0), example.suction(), example.state()).state();
    exact = material.model().integrator(Model.DEFAULT_TOLERANCE);
    differences =
        Integrator.byDifferences(
            law,
            material.model(),
            (from, strain, to) ->
                exact.integrate(from, strain, to.suction() - from.suction(), to, null));
  }

  @ParameterizedTest
  @CsvSource({"linear-elastic, 0", "mohr-coulomb, 0", "cam-clay, 0", "barcelona, -1e4"})
  void theTangentIsTheDerivedOne(String id, double suction) {
    prepare(id);
    Tangent expected = new Tangent(), found = new Tangent();
    assertThat(exact.integrate(old, STRAIN, suction, old.copy(), expected).succeeded()).isTrue();
    assertThat(differences.integrate(old, STRAIN, suction, old.copy(), found).succeeded()).isTrue();
    assertThat(found.byStrain())
        .containsExactly(expected.byStrain(), within(1e-6 * expected.byStrain()[0]));
    assertThat(found.bySuction()).containsExactly(expected.bySuction(), within(1e-6));
  }

  @Test
  void besideAKinkTheTangentIsThatOfTheRegime() {
    Material material =
        Material.of("linear-elastic", java.util.Map.of("young_modulus", 1e6, "poisson_ratio", 0));
    StressUpdate noTension =
        (from, strain, to) -> {
          to.stress()[0] = 1e6 * Math.min(0, strain[0]);
          to.setRegime(strain[0] > 0 ? 1 : 0);
          return Status.OK;
        };
    State rest = material.initialState(new double[6]);
    var tangent = new Tangent();
    Integrator.byDifferences(material.declaration(), material.model(), noTension)
        .integrate(rest, new double[6], 0, rest.copy(), tangent);
    assertThat(tangent.byStrain()[0]).isCloseTo(1e6, within(1e-3));
  }

  @Test
  void aCallAllocatesNothing() {
    prepare("linear-elastic");
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    State next = old.copy();
    var tangent = new Tangent();
    differences.integrate(old, STRAIN, 0, next, tangent);
    int calls = 10_000;
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < calls; i++) {
      differences.integrate(old, STRAIN, 0, next, tangent);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(calls);
  }
}
