package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What CALC_ESSAI_GEOMECA refuses, and how its runs end. Its values are checked in essai-*.comm.
 */
class AsterCampaignTest {
  private static final String FILE =
      """
      soil = DEFI_MATERIAU(ELAS=_F(E=45e6, NU=0.2), MOHR_COULOMB=_F(PHI=30, ANGDIL=0, COHESION=0))
      wet = dict(PRES_CONF=1e5, UN_SUR_K=1e-12, NB_CYCLE=2, TABLE_RESU=(CO('T'), CO('S')))
      CALC_ESSAI_GEOMECA(MATER=soil, COMPORTEMENT=_F(RELATION='MOHR_COULOMB'),
          %s)
      %s
      """;

  @TempDir Path directory;

  private Call run(String tests, String after) throws IOException {
    Files.writeString(directory.resolve("a.comm"), FILE.formatted(tests, after));
    return Call.in(directory, "aster", "a.comm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ESSAI_TD=_F(PRES_CONF=-1e5) | tension-positive inputs; use ESSAI_TRIA_DR_M_D
      ESSAI_TRIA_DR_M_D=_F(PRES_CONF=-1e5, EPSI_IMPOSE=0.1) | compression is positive
      ESSAI_TRIA_DR_M_D=_F(PRES_CONF=(1, 2), EPSI_IMPOSE=0.1) | one for each PRES_CONF
      ESSAI_TRIA_DR_M_D=_F(PRES_CONF=(), EPSI_IMPOSE=()) | PRES_CONF is empty
      ESSAI_TRIA_DR_M_D=_F(PRES_CONF=1, EPSI_IMPOSE=0.1, NB_INST=10**9) | from 1 to 1000000
      ESSAI_TRIA_DR_M_D=_F(PRES_CONF=1, EPSI_IMPOSE=0.1, NOM_CMP='V99') | NOM_CMP = 'V99'
      ESSAI_TRIA_DR_M_D=_F(PRES_CONF=1, EPSI_IMPOSE=0.1, BIOT_COEF=1) | BIOT_COEF is not a keyword
      ESSAI_TRIA_DR_M_D=_F(PRES_CONF=1, EPSI_IMPOSE=0.1, TABLE_RESU='T') | as in CO('NAME')
      ESSAI_TRIA_DR_M_D=_F(PRES_CONF=1, EPSI_IMPOSE=0.1, TABLE_RESU=CO(1)) | CO takes the name
      ESSAI_TRIA_ND_M_D=_F(PRES_CONF=1, EPSI_IMPOSE=0.1, BIOT_COEF=2) | BIOT_COEF = 2
      ESSAI_CISA_DR_C_D=_F(PRES_CONF=1, GAMMA_IMPOSE=0.1) | needs NB_CYCLE
      ESSAI_CISA_DR_C_D=_F(PRES_CONF=1, GAMMA_IMPOSE=0.1, NB_CYCLE=2*10**9, NB_INST=10**6) | at most 1000000
      ESSAI_CISA_DR_C_D=_F(PRES_CONF=1, GAMMA_IMPOSE=0.1, NB_CYCLE=1, TABLE_RESU=CO('T')) | then one for the summary
      ESSAI_CISA_DR_C_D=_F(PRES_CONF=1, GAMMA_IMPOSE=0.1, NB_CYCLE=1, TABLE_RESU=[CO('T')]*2) | names T twice
      ESSAI_TRIA_ND_C_D=_F(EPSI_MAXI=0.1, EPSI_MINI=0.2, **wet) | expected < EPSI_MAXI
      ESSAI_TRIA_ND_C_F=_F(SIGM_IMPOSE=1, CRIT_LIQUEFACTION='RU', VALE_CRIT=1, **wet) | expected RU_MAX
      ESSAI_TRIA_ND_C_F=_F(SIGM_IMPOSE=1, CRIT_LIQUEFACTION='RU_MAX', VALE_CRIT=80, **wet) | VALE_CRIT = 80
      ESSAI_OEDO_DR_C_F=_F(PRES_CONF=1, SIGM_IMPOSE=(2, 4), SIGM_DECH=3) | lowest SIGM_IMPOSE
      ESSAI_ISOT_DR_C_F=_F(PRES_CONF=1, SIGM_IMPOSE=2, SIGM_DECH=1, KZERO=1) | KZERO is not a keyword
      """)
  void refusesAtTheKeywordsLine(String tests, String message) throws IOException {
    assertThat(run(tests, "").exits(2).err()).contains(message).containsPattern("a\\.comm\\D+4\\b");
  }

  @Test
  void needsATest() throws IOException {
    assertThat(run("", "").exits(2).err()).contains("needs a test");
  }

  /** Elastic under 30 kPa: ru peaks at q/3p = 0.1, and the axial strain at q/3G = 0.053 %. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'RU_MAX' | 0.09 | 1
      'RU_MAX' | 0.11 | 0
      'EPSI_ABSO_MAX' | -5e-4 | 1
      'EPSI_ABSO_MAX' | -6e-4 | 0
      'EPSI_RELA_MAX' | 1.0e-3 | 1
      'EPSI_RELA_MAX' | 1.1e-3 | 0
      'RU_MAX', 'EPSI_ABSO_MAX' | 0.09, 6e-4 | 0
      """)
  void everyCriterionMustBeMetAndAStableSampleRunsOn(String criteria, String values, int cycles)
      throws IOException {
    String test =
        "ESSAI_TRIA_ND_C_F=_F(SIGM_IMPOSE=3e4, CRIT_LIQUEFACTION=(%s), VALE_CRIT=(%s), **wet)";
    Call call =
        run(test.formatted(criteria, values), "print('got', S['NCYCL_1', 1], T['INST_1', 201])");
    assertThat(call.exits(0).out()).contains("got " + cycles + " 80.0");
  }

  /** The undrained strength is 6 p sin φ/(3 − sin φ) = 120 kPa. */
  @Test
  void aCollapseEndsTheTableWithAWarningAndCountsAsLiquefaction() throws IOException {
    Call call =
        run(
            "ESSAI_TRIA_ND_C_F=_F(SIGM_IMPOSE=2e5, CRIT_LIQUEFACTION='RU_MAX', VALE_CRIT=0.9, **wet)",
            "print('got', S['NCYCL_1', 1], round(max(T.EXTR_TABLE().values()['Q_1']) / 1000))");
    assertThat(call.exits(0).out()).contains("got 1 120");
    assertThat(call.err()).contains("the run ends at INST", "collapsed");
  }
}
