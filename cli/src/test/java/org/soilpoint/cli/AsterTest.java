package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.reference.Resources;

class AsterTest {
  private static final Path EXAMPLES = Call.ROOT.resolve("examples/aster");
  private static final Path FILES = Call.ROOT.resolve("cli/src/test/resources/comm");
  private static final String CLAY =
      """
      M = DEFI_MATERIAU(ELAS=_F(E=1e7, NU=0.3),
          CAM_CLAY=_F(MU=4e6, PORO=0.5, LAMBDA=0.2, KAPA=0.04, M=0.9, PRES_CRIT=1e5))
      L = DEFI_LIST_REEL(VALE=(0., 1., 2.))
      P = DEFI_CONSTANTE(VALE=-2e5)
      A = DEFI_FONCTION(NOM_PARA='INST', VALE=(0., 0., 2., -0.1))
      T = SIMU_POINT_MAT(MATER=M,
          COMPORTEMENT=_F(RELATION='CAM_CLAY'),
          INCREMENT=_F(LIST_INST=L),
          SIGM_INIT=_F(SIXX=-2e5, SIYY=-2e5, SIZZ=-2e5),
          SIGM_IMPOSE=_F(SIXX=P, SIYY=P), EPSI_IMPOSE=_F(EPZZ=A))
      print('%.17g' % T['SIZZ', 3])
      """;

  @TempDir Path folder;

  static List<Path> files() {
    return Resources.find(FILES, ".comm");
  }

  @ParameterizedTest
  @CsvSource({
    "mohr-coulomb-drained, 9",
    "mohr-coulomb-undrained, 6",
    "cam-clay-isotropic, 6",
    "confinement-loop, 15"
  })
  void eachExamplePassesItsChecksWithEitherKindOfStep(String name, int checks) {
    String file = EXAMPLES.resolve(name + ".comm").toString();
    assertThat(Call.in(folder, "aster", file).exits(0).err())
        .isEqualTo("TEST_TABLE: " + checks + " passed, 0 failed\n");
    Call.in(folder, "aster", file, "--listed-steps").exits(0);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachFilePassesItsOwnChecks(Path file) {
    Call call = Call.in(folder, "aster", file.toString());
    assertThat(call.out()).as(call.err()).doesNotContain("NOOK").contains("OK");
    call.exits(0);
  }

  @Test
  void stepsAreRefinedUnlessTheListedOnesAreAskedFor() throws IOException {
    double fine =
        Double.parseDouble(
            run(
                    CLAY.replace(
                            "VALE=(0., 1., 2.)",
                            "DEBUT=0., INTERVALLE=_F(JUSQU_A=2., NOMBRE=20000)")
                        .replace(", 3]", ", 20001]"),
                    "--listed-steps")
                .out());
    assertThat(Double.parseDouble(run(CLAY).out())).isCloseTo(fine, withinPercentage(0.02));
    assertThat(Double.parseDouble(run(CLAY, "--listed-steps").out()))
        .isNotCloseTo(fine, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--listed-steps=false", "--listed-steps"})
  void aCaseFileGivesTheSameRows(String option) throws IOException {
    String text =
        Files.readString(FILES.resolve("hujeux-matrix.comm"))
            .replace("FIN()", "print('LAST %.17g' % REST['SIZZ', 23])");
    String printed = run(text, option, "--to-toml", "cases").out();
    String csv = Call.in(folder, "run", "cases/test-4.toml", "--csv", "-").exits(0).out();
    assertThat(Call.rows(csv)).hasSize(23);
    assertThat(Call.last(csv, "sig_zz"))
        .isCloseTo(
            Double.parseDouble(printed.replaceFirst("(?s).*LAST", "")), withinPercentage(1e-8));
  }

  @Test
  void unitsAndTheReportGoWhereTheUserSays() throws IOException {
    Call call =
        Call.in(
                folder,
                "aster",
                EXAMPLES.resolve("confinement-loop.comm").toString(),
                "--out",
                "o",
                "--html",
                "runs.html")
            .exits(0);
    assertThat(call.out()).doesNotContain("QMAX         ");
    assertThat(folder.resolve("o/fort.31"))
        .content()
        .contains("drained, 50 kPa", "drained, 200 kPa");
    assertThat(folder.resolve("o/fort.32")).content().contains("#DEBUT_TABLE");
    assertThat(folder.resolve("runs.html")).content().contains("Run 1: Stress and strain");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aReportThatCannotBeWrittenIsNamed() throws IOException {
    assertThat(run(CLAY, "--html", "/dev/full").exits(1).err())
        .contains("cannot write to /dev/full: ");
  }

  @Test
  void printAddsALineEndToOneThatIsThere() throws IOException {
    assertThat(run("print('a\\n'); print('b')").exits(0).out()).isEqualTo("a\n\nb\n");
  }

  @Test
  void aLoadThatTheSoilCannotCarryStopsTheFile() throws IOException {
    Call call =
        run(CLAY.replace("), EPSI_IMPOSE=_F(EPZZ=A)", ", SIZZ=A)")
                .replace("0., 0., 2., -0.1", "0., -2e5, 2., -6e5"))
            .exits(1);
    assertThat(call.err()).contains("test.comm:6: SIMU_POINT_MAT did not reach INST = 2");
    assertThat(call.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "MATER=M, | MATER=M, TOTO=1, | :6: SIMU_POINT_MAT: TOTO is not a keyword",
        "MATER=M, | MATER=M, AFFE_VARC=_F(), | :6: SIMU_POINT_MAT: AFFE_VARC is not supported",
        "MATER=M, | MATER=M, ANGLE=10, | ANGLE is supported only with all six strains",
        "MATER=M, | MATER=M, MASSIF=_F(ANGL_REP=(0, 30, 0)), | ANGL_REP is not supported",
        "MATER=M, | MATER=M, VARI_INIT=_F(VALE=(1, 2)), | has 2 values, but this relation has 7",
        "MATER=M, | MATER=M, VECT_IMPO=_F(NUME_LIGNE=1, VALE=P), | VECT_IMPO is not supported",
        "MATER=M, | MATER=M, EPSI_INIT=_F(EPXX=0), | EPSI_INIT needs EPYY",
        "MATER=M, | MATER=L, | MATER must be the result of DEFI_MATERIAU",
        "'CAM_CLAY' | 'DRUCK_PRAGER' | :7: SIMU_POINT_MAT/COMPORTEMENT: RELATION = 'DRUCK_PRAGER' is not supported",
        "'CAM_CLAY' | 'HUJEUX' | :7: RELATION='HUJEUX' needs the group HUJEUX",
        "'CAM_CLAY' | 'CAM_CLAY', DEFORMATION='GDEF_LOG' | DEFORMATION = 'GDEF_LOG' is not supported",
        "KAPA=0.04 | KAPA=-1 | :2: DEFI_MATERIAU/CAM_CLAY: KAPA is wrong",
        "KAPA=0.04, | `` | KAPA is missing",
        "KAPA=0.04 | KAPPA=0.04 | :2: DEFI_MATERIAU/CAM_CLAY: KAPPA is not a keyword that soilpoint knows here; did you mean 'KAPA'?",
        "LIST_INST=L | LIST_INST=L, INST_FIN=1.5 | :8: SIMU_POINT_MAT/INCREMENT: INST_FIN = 1.5 is not an instant",
        "SIYY=P | SIYY=P, SIZZ=P | EPZZ and SIZZ are both imposed",
        "2., -0.1 | 1.5, -0.1 | :10: SIMU_POINT_MAT/EPSI_IMPOSE: EPZZ has no value",
        "L = | MESH = LIRE_MAILLAGE(); L = | :3: LIRE_MAILLAGE needs a mesh"
      })
  void aKeywordIsRefusedByNameAndLine(String good, String bad, String message) throws IOException {
    assertThat(run(CLAY.replace(good, bad)).exits(2).err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"for i in range(10**15): pass", "a = [0]*10**12", "a = 9**9**9", "a = NESTED"})
  void anEndlessFileIsRefusedInASmallHeap(String text) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("test.comm"),
            text.replace("NESTED", "(".repeat(10_000) + ")".repeat(10_000)));
    Process child =
        Call.java(
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                Main.class.getName(),
                "aster",
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8))
        .contains("test.comm:1: ", "limit");
    assertThat(child.waitFor()).isEqualTo(2);
  }

  @Test
  void aMutatedExampleGivesAResultOrALocatedMessage() {
    var random = new Random(1);
    List<String> pieces =
        List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e-300",
            "None",
            "()",
            "'X'",
            "_F()",
            "[]",
            "True",
            "99999999",
            ",",
            ")",
            "\n");
    Assertions.assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          for (Path example : Resources.find(EXAMPLES, ".comm")) {
            String text = Files.readString(example, ISO_8859_1);
            var tokens =
                Pattern.compile("[\\w.]+|'\\w*'|[^\\s\\w]").matcher(text).results().toList();
            for (int i = 0; i < Integer.getInteger("mutations", 100); i++) {
              var token = tokens.get(random.nextInt(tokens.size()));
              String piece =
                  random.nextInt(3) == 0
                      ? tokens.get(random.nextInt(tokens.size())).group()
                      : pieces.get(random.nextInt(pieces.size()));
              String mutant =
                  text.substring(0, token.start()) + piece + text.substring(token.end());
              Call call = run(mutant);
              String change =
                  example.getFileName()
                      + " at "
                      + token.start()
                      + ": "
                      + token.group()
                      + " to "
                      + piece;
              assertThat(call.err())
                  .as(change)
                  .doesNotContain("a fault in soilpoint", "Exception", "out of memory");
              assertThat(
                      call.status() != 2 || call.err().matches("(?s).*error: test\\.comm:[1-9].*"))
                  .as(change + "\n" + call.err())
                  .isTrue();
            }
          }
        });
  }

  private Call run(String text, String... options) throws IOException {
    Files.writeString(folder.resolve("test.comm"), text);
    return Call.in(
        folder,
        Stream.concat(Stream.of("aster", "test.comm"), Stream.of(options)).toArray(String[]::new));
  }
}
