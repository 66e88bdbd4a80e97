package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts are written out from code_aster's rules; numbers are as C's printf gives them. */
class AsterTablesTest {
  private static final String TABLE =
      "T = CREA_TABLE(TITRE='my title', LISTE=(_F(PARA='INST', LISTE_R=(0, 0.5)), _F(PARA='SIZZ', LISTE_R=-1.2e5), _F(PARA='N', LISTE_I=(3, 12))))\n";
  private static final String OPENING = "#\n#" + "-".repeat(80) + "\n#";

  @TempDir Path folder;

  private Call run(String script, String... options) throws IOException {
    Files.writeString(folder.resolve("a.comm"), TABLE + script + "\n");
    return Call.in(
        folder,
        Stream.concat(Stream.of("aster", "a.comm"), Stream.of(options)).toArray(String[]::new));
  }

  private String printed(String script) throws IOException {
    run(script, "--out", "out").exits(0);
    return Files.readString(folder.resolve("out/fort.8"));
  }

  @ParameterizedTest
  @CsvSource({"functions.comm, 27", "tables.comm, 43"})
  void everyCheckOfOurFilesRuns(String file, int checks) {
    Call call = Call.in(Call.ROOT.resolve("cli/src/test/resources/comm"), "aster", file).exits(0);
    assertThat(call.out().lines().filter(line -> line.startsWith("OK "))).hasSize(checks);
  }

  @Test
  void bothLayoutsAppendToTheUnit() throws IOException {
    assertThat(printed("IMPR_TABLE(TABLE=T)\nIMPR_TABLE(TABLE=T, FORMAT='ASTER', TITRE='first')"))
        .isEqualTo(
            OPENING
                + """
        #my title
        INST         SIZZ         N          \s
         0.00000E+00 -1.20000E+05            3
         5.00000E-01 -                      12

        """
                + OPENING
                + """
        #DEBUT_TABLE
        #TITRE first
        #TITRE my title
         INST         SIZZ         N          \s
         R            R            I          \s
          0.00000E+00 -1.20000E+05            3
          5.00000E-01 -                      12
        #FIN_TABLE

        """);
  }

  @Test
  void tableauTakesItsOwnPunctuation() throws IOException {
    assertThat(
            printed(
                "IMPR_TABLE(TABLE=T, SEPARATEUR=',', COMMENTAIRE='%', COMM_PARA='!', DEBUT_LIGNE='[', FIN_LIGNE=']\\n', DEBUT_TABLE='begin', FIN_TABLE='end', FORMAT_R='F6.2', NOM_PARA=('N', 'INST'), TRI=_F(NOM_PARA='N', ORDRE='DECROISSANT'))"))
        .isEqualTo(
            """
        begin
        %my title
        [!N,INST]
        [          12,  0.50]
        [           3,  0.00]
        end

        """);
  }

  @Test
  void emptyRowsAndColumnsVanishAndLongNamesWiden() throws IOException {
    assertThat(
            printed(
                """
        U = CREA_TABLE(LISTE=(_F(PARA='K', LISTE_K=('a', 'b'), NUME_LIGN=(1, 3)), _F(PARA='GONE', LISTE_I=1, NUME_LIGN=4),
                              _F(PARA='A_RATHER_LONG_NAME', LISTE_R=1)))
        IMPR_TABLE(TABLE=U, FILTRE=_F(NOM_PARA='GONE', CRIT_COMP='VIDE'))"""))
        .isEqualTo(
            OPENING
                + """
        #
        K        A_RATHER_LONG_NAME
        a               1.00000E+00
        b        -                \s

        """);
  }

  @ParameterizedTest
  @CsvSource({
    "E12.5, 9.999999, ' 1.00000E+01'",
    "1PE12.5, -1e-100, ' -1.00000E-100'",
    "D9.1, 0.125, '  1.2E-01'",
    "F6.2, 2.675, '  2.67'",
    "F6.2, -0.001, ' -0.00'",
    "F3.0, 2.5, '  2'",
    "E6.0, 0, ' 0E+00'"
  })
  void realsAreRoundedAsInC(String format, String value, String expected) throws IOException {
    assertThat(
            printed(
                "IMPR_TABLE(TABLE=CREA_TABLE(LISTE=_F(PARA='X', LISTE_R="
                    + value
                    + ")), FORMAT_R='"
                    + format
                    + "')"))
        .endsWith("\n" + expected + "\n\n");
  }

  @Test
  void aNookFailsTheFileButTheRunGoesOn() throws IOException {
    assertThat(
            run("""
        TEST_TABLE(TABLE=T, NOM_PARA='SIZZ', REFERENCE='ANALYTIQUE', VALE_REFE=-1e5, VALE_CALC=-1.2e5)
        TEST_TABLE(TABLE=T, NOM_PARA='SIZZ', REFERENCE='ANALYTIQUE', VALE_REFE=-120001, VALE_CALC=0, CRITERE='ABSOLU', PRECISION=2, LEGENDE='peak')
        """)
                .exits(1)
                .out())
        .contains(
            """
        NOOK line 2: SIZZ = -120000; VALE_REFE -100000, relative gap 0.2 (tolerance 0.001); VALE_CALC -120000, relative gap 0 (tolerance 1e-6)
        OK   line 3: peak: SIZZ = -120000; VALE_REFE -120001, gap 1 (tolerance 2); VALE_CALC 0, skipped
        """);
  }

  @Test
  void valeCalcAloneIsOnlyARemark() throws IOException {
    assertThat(
            run("TEST_TABLE(TABLE=T, NOM_PARA='SIZZ', VALE_CALC=0, ORDRE_GRANDEUR=1e6)")
                .exits(0)
                .out())
        .contains(
            "--   line 2: SIZZ = -120000; VALE_CALC 0, relative gap 0.12 (tolerance 1e-6); not judged");
  }

  @Test
  void aPlaceholderIsFollowedThroughOperations() throws IOException {
    assertThat(
            run("""
        M = DEFI_MATERIAU(ELAS=_F(E=2e7, NU=0.3), CJS=_F(BETA_CJS=-0.03, RM=0.28, GAMMA_CJS=0.8, PA=-1e5))
        P = DEFI_CONSTANTE(VALE=-1e5)
        R = SIMU_POINT_MAT(MATER=M, COMPORTEMENT=_F(RELATION='CJS'), INCREMENT=_F(LIST_INST=DEFI_LIST_REEL(VALE=(0, 1))),
                           SIGM_INIT=_F(SIXX=-1e5, SIYY=-1e5, SIZZ=-1e5), SIGM_IMPOSE=_F(SIXX=P, SIYY=P, SIZZ=P))
        R = CALC_TABLE(TABLE=R, ACTION=(_F(OPERATION='RENOMME', NOM_PARA=('V13', 'A')),
                                        _F(OPERATION='OPER', NOM_PARA='B', FORMULE=FORMULE(NOM_PARA='A', VALE='A + 1'))))
        TEST_TABLE(TABLE=R, NOM_PARA='B', TYPE_TEST='MAX', VALE_CALC=1)
        TEST_TABLE(TABLE=R, NOM_PARA='SIXX', TYPE_TEST='MAX', VALE_CALC=1)
        """)
                .exits(0)
                .err())
        .contains("B is, or comes from, a diagnostic")
        .doesNotContain("SIXX is");
  }

  @Test
  void aPlaceholderIsKnownInATableByLines() throws IOException {
    assertThat(
            run("""
        M = DEFI_MATERIAU(ELAS=_F(E=2e7, NU=0.3), CJS=_F(BETA_CJS=-0.03, RM=0.28, GAMMA_CJS=0.8, PA=-1e5))
        P = DEFI_CONSTANTE(VALE=-1e5)
        R = SIMU_POINT_MAT(MATER=M, COMPORTEMENT=_F(RELATION='CJS'), INCREMENT=_F(LIST_INST=DEFI_LIST_REEL(VALE=(0, 1))),
                           SIGM_INIT=_F(SIXX=-1e5, SIYY=-1e5, SIZZ=-1e5), SIGM_IMPOSE=_F(SIXX=P, SIYY=P, SIZZ=P),
                           FORMAT_TABLE='CMP_LIGNE')
        for name in 'V13', 'SIXX':
            TEST_TABLE(TABLE=R, NOM_PARA='VALEUR', FILTRE=_F(NOM_PARA='CMP', VALE_K=name), TYPE_TEST='MAX', VALE_CALC=1)
        """)
                .exits(0)
                .err())
        .contains("V13 is, or comes from, a diagnostic")
        .doesNotContain("SIXX is");
  }

  @Test
  void anExtractedColumnCanBeExtendedByItselfAndRepeated() throws IOException {
    assertThat(
            run("""
        v = T.EXTR_TABLE().N.values(); v += v
        w = CREA_TABLE(LISTE=_F(PARA='X', LISTE_I=range(100000))).EXTR_TABLE().X.values(); w *= 2
        print(v, len(w), w[100001], T.EXTR_TABLE().N.values())
        """)
                .exits(0)
                .out())
        .isEqualTo("[3, 12, 3, 12] 200000 1 [3, 12]\n");
  }

  @Test
  void aFormulaMayContinueItsLineWithABackslash() throws IOException {
    assertThat(run("print(FORMULE(NOM_PARA='X', VALE=r'''\n X + \\\n 1''')(2))").exits(0).out())
        .isEqualTo("3\n");
  }

  @Test
  void whatIsSkippedIsSaidAndNoChosenPathIsWritten() throws IOException {
    assertThat(
            run(
                    """
        IMPR_TABLE(TABLE=T, UNITE=DEFI_FICHIER(FICHIER='chosen.txt'), NOM_PARA=('INST', 'SIZ'))
        IMPR_TABLE(TABLE=T, FORMAT='XMGRACE', LEGENDE_X='t')
        IMPR_FONCTION(COURBE=_F(FONCTION=DEFI_CONSTANTE(VALE=1)))
        """,
                    "--out",
                    "out")
                .exits(0)
                .err())
        .contains(
            "FICHIER is ignored",
            "did you mean 'SIZZ'?",
            "'XMGRACE' is skipped",
            "IMPR_FONCTION is skipped");
    assertThat(folder.resolve("out/fort.99")).content().contains("5.00000E-01");
    assertThat(folder.resolve("out/fort.8")).doesNotExist();
    assertThat(folder.resolve("chosen.txt")).doesNotExist();
  }

  @Test
  void theExampleOfTheDocsPrintsWhatItShows() throws IOException {
    String[] blocks =
        Files.readString(Call.ROOT.resolve("docs/aster-tables.md")).split("```\\w*\n", -1);
    assertThat(run(blocks[1]).exits(0).out().replaceAll(" +\n", "\n")).contains(blocks[3]);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/aster-table-refusals.txt", delimiter = '|', quoteCharacter = '"')
  void refuses(String script, String message) throws IOException {
    Call call = run(script).exits(2);
    assertThat(call.err()).contains("a.comm:2", message);
    assertThat(call.out()).doesNotContain("my title", "OK ");
  }
}
