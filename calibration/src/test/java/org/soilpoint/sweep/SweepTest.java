package org.soilpoint.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.sweep.Sweep.Shard;

class SweepTest {
  private static final String CASE =
      """
      stress_unit = "kPa"
      [material]
      law = "mohr-coulomb"
      young_modulus = "300 MPa"
      poisson_ratio = 0.3
      friction_angle = 30
      dilatancy_angle = 10
      cohesion = 0
      [initial]
      pressure = 100
      [[stage]]
      test = "triaxial"
      axial_strain = "5 %"
      steps = 10
      """;

  @TempDir Path folder;

  @Test
  void theManualsSweepMeetsMohrCoulombsStrength() throws IOException {
    String page = Files.readString(Path.of(System.getProperty("soilpoint.root"), "docs/sweeps.md"));

    List<Trial> trials = run(sweep(page.split("```(toml)?", -1)[1]), Shard.WHOLE, 2);

    assertThat(trials).hasSize(2 * 3 * 4);
    assertThat(trials.get(4).values().subList(0, 2)).containsExactly(50.0, 1.0);
    for (Trial trial : trials) {
      double s = Math.sin(Math.toRadians(trial.values().get(2)));
      double strength = 2e3 * trial.values().get(0) * s / (1 - s);
      assertThat(trial.measures().get(Measure.PEAK_STRESS))
          .isCloseTo(Math.min(strength, 3e6 * trial.values().get(1)), within(1e-3));
    }
  }

  @Test
  void threadsAndShardsGiveTheSameRows() throws IOException {
    String table = "[sweep]\nsamples = 512\nmaterial.friction_angle = { from = 20, to = 36 }\n";
    Sweep sweep = sweep(table);
    List<Trial> whole = run(sweep, Shard.WHOLE, 1), parts = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      parts.addAll(run(sweep, new Shard(i, 3), 2));
    }

    assertThat(run(sweep, Shard.WHOLE, 5)).isEqualTo(whole);
    assertThat(parts).containsExactlyInAnyOrderElementsOf(whole);
    assertThat(run(sweep(table + "seed = 2"), Shard.WHOLE, 1).get(0)).isNotEqualTo(whole.get(0));
    // A Sobol sequence fills every sixteenth of the range alike.
    assertThat(whole.stream().filter(trial -> trial.values().get(0) < 21)).hasSize(32);
  }

  @Test
  void aFailedRunIsARowWithItsReason() throws IOException {
    String table =
        """
        [[stage]]
        test = "triaxial"
        deviator = [10, 150]
        [sweep]
        "material.friction_angle" = [5, 30]
        "stage.2.deviator.2" = [150, 250]
        """;

    List<Trial> trials = run(sweep(table), Shard.WHOLE, 2);

    assertThat(trials)
        .extracting(Trial::ending)
        .containsExactly(
            Trial.Ending.REFUSED, Trial.Ending.REFUSED, Trial.Ending.OK, Trial.Ending.STOPPED);
    assertThat(trials.get(0).reason()).contains("dilatancy_angle");
    assertThat(trials.get(3).reason()).contains("cannot carry the load");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'material.phi' = [1, 2]                                   | :16: the case has no number at 'material.phi'",
        "'material.law' = [1]                                      | no number at 'material.law'",
        "'initial.pressure' = ['1 kPa', '1 MPa']                   | different units",
        "'initial.pressure' = ['1,5 kPa']                          | expected a finite number",
        "'initial.pressure' = [nan]                                | expected a finite number",
        "'initial.pressure' = { from = 1, to = 2 }                 | add samples",
        "'initial.pressure' = { from = 1, too = 2, count = 2 }     | did you mean 'to'?",
        "'initial.pressure' = { from = 1, to = 2, count = 2e9 }    | the limit is 1e9",
        "'initial.pressure' = { from = 0, to = 2, count = 2, scale = 'log' } | cannot reach 0",
        "seed = 1                                                  | numbers to vary"
      })
  void aWrongTableIsRefused(String line, String message) {
    assertThatThrownBy(() -> sweep("[sweep]\n" + line)).hasMessageContaining(message);
  }

  private Sweep sweep(String table) throws IOException {
    return new Sweep(Files.writeString(folder.resolve("a.toml"), CASE + table));
  }

  private static List<Trial> run(Sweep sweep, Shard shard, int threads) {
    List<Trial> trials = new ArrayList<>();
    sweep.run(shard, threads, trials::add);
    return trials;
  }
}
