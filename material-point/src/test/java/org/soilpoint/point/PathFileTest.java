package org.soilpoint.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Stage;
import org.soilpoint.input.InputException;
import org.soilpoint.result.Result;

/** In the tables of this test, ~ ends a line. */
class PathFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,eps_a,sig_xx~0,0,-50000~90,0.0011,-60500~",
        "\uFEFFtime [min],eps_a [%],sig_xx [kPa]\r~0,0,-50\r~1.5,0.11,-60.5",
        "Time (min);EPS_A (%);Sig xx (kN/m²);;~0;0;-50;;~;;;;~1,5;0,11;−60,5;;~",
        "Test \"A\", 2024~Depth,3.5~~time,eps_a,sig_xx~s,%,kPa~0,0,-50~~90,0.11,-60.5",
        "time\teps_a\tsig_xx~[s]\t[-]\t[MPa]~0\t0\t-0,05~90\t1,1E-3\t-0,0605",
        "  time   eps_a [%]   sig_xx [kPa]~  0  0 -50~ 90\t0.11  -6.05D+01",
        "time eps_a sig_xx~[s] [%] [kPa]~0 0 -50~90 0.11 -60.5",
        "# made by a script~# time eps_a sig_xx~0 0 -5e4~# reload~90 1.1e-3 -60500",
        "\"time\",\"eps_a\",\"sig_xx/kPa\"~\"0\",\"0%\",\"-50\"~\"90\",\"0,11%\",\"-60,5\"",
        "sep=;~;time;eps_a;sig_xx~0;0;0;-50000~1;90;0.0011;-60500",
      })
  void everySpellingGivesTheSameStage(String table) throws IOException {
    CaseFile read = read(table, "");
    Stage stage = read.toCase().stages().get(0);
    assertThat(read.warnings()).isEmpty();
    assertThat(stage.legs()).isEqualTo(2);
    assertThat(stage.time(1)).isEqualTo(90);
    assertThat(stage.conditions()).map(c -> c.value(1)).containsExactly(0.0011, -60500.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          title~time,eps_a~0,0~~1,x        | 5: column 2 (eps_a) holds 'x'
          time,eps_a~0,NaN~1,0             | 2: column 2 (eps_a) holds 'NaN'
          time,eps_a~0,0~,0                | 3: column 1 (time) is empty
          time,eps_a~0,0~#N/A,0~2,0        | 3: column 1 (time) holds '#N/A'
          time,eps_a~1,0~0,0               | 3: column 1 (time) is earlier
          time,eps_a~0,0~1,0,5             | 3: the row has 3 values for 2 columns
          time,eps_a~0,0~time,eps_a~1,0    | 3: column 1 (time) holds 'time'
          time,eps_a~0,0~1,"0              | 3: a quote
          time sig_xx~0 -1,500~1 -2,000    | 2: '-1,500' may have decimals or thousands
          time;sig_xx~0;-1.500~1;-2.000    | 2: '-1.500' may have decimals or thousands
          time;sig_xx~0,5;-1~1;-2.000      | 3: '-2.000' and the earlier '0,5' mix
          eps_a [kPa]~0                    | 1: column 1 (eps_a) in [kPa] is a stress
          eps_a,sig_x~0,0                  | 1: column 2 (sig_x) is not known; did you mean 'sig_xx'?
          eps_a,q_kPa~0,0                  | 1: column 2 (q_kPa) is not known
          time,time,eps_a~0,0,0            | 1: two columns are named 'time'
          force,height~0,0                 | 1: no column can drive the path
          0,0~1,1                          | 1: found no table
          """)
  void faultsGiveTheLineOfThePathFile(String table, String message) {
    assertThatThrownBy(() -> read(table, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("p.csv:" + message);
  }

  @Test
  void warnsOfColumnsThatItIgnores() throws IOException {
    assertThat(read("tme,eps_a,u~0,0,0", "").warnings())
        .satisfiesExactly(
            w -> assertThat(w.message()).contains("(tme)", "did you mean 'time'?"),
            w -> assertThat(w.message()).contains("(u)", "ignored"));
    assertThat(
            read("eps_xx,eps_yy,eps_zz,eps_xy,eps_xz,eps_yz,sucion~0,0,0,0,0,0,1", "").warnings())
        .singleElement()
        .asString()
        .contains("did you mean 'suction'?");
  }

  @Test
  void readsBeyondTheLinesThatShowTheLayout() {
    String rows = "0,0,20 °C~".repeat(3000);
    assertThatThrownBy(
            () -> read("time,eps_a,note~" + rows + "0,?,", "columns = ['time', 'eps_a']"))
        .hasMessageEndingWith("p.csv:3002: column 2 (eps_a) holds '?', expected a finite number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "columns = ['eps_a', 'sig_xx', 'sig_yy']"})
  void aResultFileReplaysItsRun(String columns) throws IOException {
    String stage = "test = 'triaxial'\naxial_strain = ['1 %', '0.9 %']\nsteps = 10";
    Case test =
        CaseFile.read(Files.writeString(folder.resolve("a.toml"), CaseFileTest.SOIL + stage))
            .toCase();
    Result first = new Driver().run(test);
    try (var csv = ResultFile.create(folder.resolve("r.csv"), test.stressUnit())) {
      first.rows().forEach(csv);
      csv.commit();
    }
    CaseFile replay = read(Files.readString(folder.resolve("r.csv")), "substeps = 1\n" + columns);
    Result second = new Driver().run(replay.toCase());
    assertThat(replay.warnings()).isEmpty();
    assertThat(second.column("time")).containsExactly(first.column("time"));
    assertThat(second.column("q")).containsExactly(first.column("q"), within(1e-3));
  }

  private CaseFile read(String table, String keys) throws IOException {
    Files.writeString(folder.resolve("p.csv"), table.replace('~', '\n'));
    String text = CaseFileTest.SOIL + "path = 'p.csv'\n" + keys;
    return CaseFile.read(Files.writeString(folder.resolve("c.toml"), text));
  }
}
