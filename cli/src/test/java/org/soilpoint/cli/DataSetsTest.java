package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measured data of other laboratories, read in place. The expected values are those of the data's
 * own README, to half of its last digit.
 */
class DataSetsTest {
  private static final Path DATA = Call.ROOT.resolve("../shared/lab-data").normalize();

  @BeforeEach
  void needsTheData() {
    assumeTrue(
        Files.isDirectory(DATA) || System.getenv("CI") != null, "no measured data in " + DATA);
  }

  @ParameterizedTest
  @CsvSource({
    "11, 617, 50.9, 0.840, 185.9, 11.01",
    "12, 479, 100.6, 0.817, 331.3, 8.27",
    "13, 419, 199.8, 0.818, 601.8, 10.59",
    "14, 492, 298.4, 0.814, 926.4, 9.76",
    "15, 480, 392.1, 0.799, 1217.4, 9.99"
  })
  void karlsruheDrained(int number, int rows, double cell, double e, double peak, double strain)
      throws IOException {
    Readings test = read("karlsruhe-fine-sand/TMD" + number + ".dat", rows, ": drained triaxial");
    assertThat(test.figure("Initial stress")).isCloseTo(cell, within(0.0501));
    assertThat(test.figure("Void ratio")).isCloseTo(e, within(5.01e-4));
    kilopascals(test.max("q"), peak);
    assertThat(100 * test.atPeak("eps_a")).isCloseTo(strain, within(0.005));
    assertThat(test.last("eps_v")).isNegative();
  }

  @Test
  void karlsruheUndrained() throws IOException {
    Readings test = read("karlsruhe-fine-sand/TMU2.dat", 4917, "undrained triaxial");
    kilopascals(test.first("p"), 198.4);
    kilopascals(test.min("p"), 96.0);
    kilopascals(test.last("q"), 289.6);
    assertThat(test.last("eps_a")).isCloseTo(0.0327, within(5e-5));
    test = read("karlsruhe-fine-sand/TMU-MT2.dat", 589, "undrained triaxial");
    kilopascals(test.first("p"), 100.1);
    kilopascals(test.max("q"), 613.0);
    test = read("karlsruhe-fine-sand/TCUI4.dat", 16114, "undrained triaxial");
    kilopascals(test.first("p"), 99.1);
    assertThat(test.min("eps_a")).isCloseTo(-0.0751, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"OE8, 0.833, 0.799", "OE9, 0.808, 0.772"})
  void karlsruheOedometer(String name, double first, double last) throws IOException {
    Readings test = read("karlsruhe-fine-sand/" + name + ".dat", 84, "oedometer");
    kilopascals(test.max("vertical_stress"), 407.089);
    assertThat(test.first("void_ratio")).isCloseTo(first, within(5e-4));
    assertThat(test.last("void_ratio")).isCloseTo(last, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({"2, 4501, 1631, 50.7, 95.7, 40.7", "3, 4521, 1652, 100.4, 141.5, 77.5"})
  void roden(int number, int all, int rows, double cell, double peak, double water)
      throws IOException {
    Readings test = read("roden-clay-gds/2023-1-" + number + ".gds", rows, "undrained triaxial");
    assertThat(test.summary())
        .contains(all + " rows of data", "stage 5 is taken", "Void ratio not known");
    assertThat(test.figure("Initial stress")).isCloseTo(cell, within(0.05));
    kilopascals(test.max("q"), peak);
    kilopascals(test.atPeak("pore_pressure"), water);
  }

  @Test
  void clayOedometer() throws IOException {
    String file = "clay-oedometer/testData.csv";
    assertThat(Readings.call(DATA, file).exits(2).err()).contains("--unit vertical_stress=kPa");
    Readings test = read(file, 27, "oedometer", "--unit", "vertical_stress=kPa");
    assertThat(test.max("vertical_stress")).isCloseTo(6342e3, within(500.0));
    assertThat(test.first("void_ratio")).isCloseTo(0.775, within(5e-4));
    assertThat(test.min("void_ratio")).isCloseTo(0.376, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({"1, 100, 0.690", "2, 200, 0.670", "3, 300, 0.660"})
  void hochstettenTriaxial(String id, double cell, double e) throws IOException {
    Readings test =
        read(
            "hochstetten-sand/TD_data.txt",
            20,
            ": drained triaxial",
            "--initial",
            "hochstetten-sand/init_TD.txt",
            "--select",
            id);
    assertThat(test.figure("Initial stress")).isEqualTo(cell);
    assertThat(test.figure("Void ratio")).isEqualTo(e);
    assertThat(test.last("eps_a")).isCloseTo(0.1, within(5e-5));
    assertThat(test.get("eps_v")[1]).isPositive();
  }

  @Test
  void hochstettenOedometer() throws IOException {
    Readings tests =
        read(
            "hochstetten-sand/OE_data.txt",
            26,
            "2: drained oedometer",
            "--initial",
            "hochstetten-sand/init_OE.txt");
    assertThat(tests.summary()).contains("25 kPa vertical, 12.5 kPa lateral", "Void ratio 0.695");
    kilopascals(tests.max("vertical_stress"), 1000);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 50, 0.62, 75, 231.9",
    "2, 100, 0.69, 74, 352.1",
    "3, 200, 0.78, 74, 615.0",
    "4, 400, 0.70, 74, 1146.4"
  })
  void semicolons(int number, double cell, double e, int rows, double peak) throws IOException {
    String file = "drained-semicolon/cisalhamento_cp" + number + ".csv";
    assertThat(Readings.call(DATA, file).exits(2).err()).contains("--unit eps_a=fraction");
    Readings test =
        read(
            file,
            rows,
            ": drained triaxial",
            "--unit",
            "eps_a=fraction",
            "--initial",
            "drained-semicolon/moldagem_cp_" + number + ".csv");
    assertThat(test.summary()).contains("eps_v is positive in compression");
    assertThat(test.figure("Initial stress")).isEqualTo(cell);
    assertThat(test.figure("Void ratio")).isCloseTo(e, within(0.005));
    kilopascals(test.max("q"), peak);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 111, 45.3, 89.43, 1.08",
    "2, 110, 94.6, 88.47, 1.06",
    "3, 111, 200.0, 88.54, 1.02"
  })
  void workbook(int number, int rows, double cell, double height, double e) throws IOException {
    String file = "cu-workbook/Triax-CU_01.xlsx";
    read(file, 332, "Versuch0" + number + ": undrained triaxial");
    Readings test = read(file, rows, "undrained triaxial", "--sheet", "Versuch0" + number);
    assertThat(test.figure("Initial stress")).isEqualTo(cell);
    assertThat(test.figure("displacement /")).isEqualTo(height);
    assertThat(test.figure("give e =")).isCloseTo(e, within(0.005));
  }

  /** The curves were read off figures, so they meet the tabulated peaks only to a pixel or so. */
  @ParameterizedTest
  @CsvSource({
    "F_2_ST_36, 534, 152.0, 264.5",
    "F_4_ST_40, 517, 34.5, 160.0",
    "F_29_ST_49B, 679, 27.6, 206.2"
  })
  void suctionCurves(String name, int rows, double suction, double peak) throws IOException {
    Readings test = read("residual-soil-suction/" + name + ".csv", rows, ": drained triaxial");
    kilopascals(test.first("suction"), suction);
    assertThat(test.max("q")).isCloseTo(1e3 * peak, withinPercentage(1));
  }

  @Test
  void aTableOfPeaksIsNoTest() throws IOException {
    read("residual-soil-suction/strength_master.csv", 86, "no test that can be fitted");
  }

  private static Readings read(String file, int rows, String kind, String... options)
      throws IOException {
    Readings test = Readings.of(DATA, file, options);
    assertThat(test.rows().size()).isEqualTo(rows);
    assertThat(test.summary()).contains(kind);
    return test;
  }

  private static void kilopascals(double pascals, double expected) {
    assertThat(pascals / 1e3).isCloseTo(expected, within(0.0501));
  }
}
