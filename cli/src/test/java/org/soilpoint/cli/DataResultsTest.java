package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our result files are laboratory files too, and so is what {@code data --csv} makes of them. */
class DataResultsTest {
  private static final String START =
      """
      [material]
      law = "mohr-coulomb"
      young_modulus = "30 MPa"
      poisson_ratio = 0.3
      friction_angle = 30
      dilatancy_angle = 10
      cohesion = "10 kPa"
      [initial]
      pressure = "100 kPa"
      [[stage]]
      """;

  @TempDir Path folder = Path.of("");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      drained triaxial       | 200 | q       | test='isotropic';pressure='200 kPa';[[stage]];test='triaxial';axial_strain='5 %'
      drained triaxial       | 100 | q       | test='triaxial';axial_strain='-2 %'
      undrained triaxial     | 100 | pore_pressure | test='triaxial';drainage='undrained';axial_strain='2 %'
      undrained triaxial     | 100 | q       | test='cyclic-triaxial';drainage='undrained';deviator_amplitude='40 kPa';cycles=2
      drained oedometer      | 100 | sig_zz  | test='oedometer';vertical_stress=['400 kPa','200 kPa']
      drained isotropic      | 100 | p       | test='isotropic';pressure='300 kPa'
      drained simple-shear   | 100 | sig_zz  | test='simple-shear';shear_strain='2 %'
      undrained simple-shear | 100 | sig_zz  | test='simple-shear';drainage='undrained';shear_strain='2 %'
      """)
  void readsEachKind(String kind, int start, String column, String stages) throws IOException {
    for (String unit : List.of("Pa", "kPa")) {
      Files.writeString(
          folder.resolve("a.toml"),
          "stress_unit = '" + unit + "'\n" + START + stages.replace(';', '\n'));
      Readings test = roundTrip(folder.resolve("a.toml"), kind);
      assertThat(test.figure("Initial stress")).isEqualTo(start);
      boolean pascals = unit.equals("Pa");
      double written =
          Call.last(
              Files.readString(folder.resolve("a.csv")), pascals ? column : column + " [kPa]");
      assertThat(test.last(column)).isCloseTo(pascals ? written : 1e3 * written, within(1e-3));
    }
  }

  @Test
  void readsAPath() throws IOException {
    Files.writeString(
        folder.resolve("path.csv"),
        "eps_xx,eps_yy,eps_zz,eps_xy,eps_xz,eps_yz\n0,0,0,0,0,0\n1e-4,0,-1e-3,2e-4,0,0\n3e-4,1e-4,-2e-3,2e-4,0,5e-4\n");
    Files.writeString(folder.resolve("a.toml"), START + "path = 'path.csv'");
    Readings test = roundTrip(folder.resolve("a.toml"), "drained path");
    assertThat(test.summary()).contains("100 kPa, isotropic");
    assertThat(test.last("eps_yz")).isCloseTo(5e-4, within(1e-15));
  }

  @Test
  void readsTheSuction() throws IOException {
    Readings test =
        roundTrip(
            Call.ROOT.resolve("examples/barcelona-wetting-collapse.toml"), "drained isotropic");
    assertThat(test.summary()).contains("Suction 200 kPa");
    assertThat(test.last("suction")).isZero();
    assertThat(test.last("p")).isCloseTo(550e3, within(0.01));
  }

  private Readings roundTrip(Path caseFile, String kind) throws IOException {
    Call.in(folder, "run", caseFile.toString(), "--csv", "a.csv").exits(0);
    Call.in(folder, "data", "a.csv", "--csv", "b.csv").exits(0);
    Readings first = Readings.of(folder, "a.csv"), second = Readings.of(folder, "b.csv");
    assertThat(List.of(first.summary(), second.summary()))
        .allSatisfy(text -> assertThat(text).contains(": " + kind + " test"));
    assertThat(second.figure("Initial stress")).isEqualTo(first.figure("Initial stress"));
    for (String column : first.rows().get(0).toMap().keySet()) {
      assertThat(second.get(column)).as(column).containsExactly(first.get(column), within(1e-9));
    }
    return first;
  }
}
