package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One synthetic drained test, written in many ways. A slash and a space end a line. */
class DataTest {
  private static final String NAMES = "eps_a [%],eps_v [%],q [kPa],sigma3 [kPa]\n";
  private static final String ROWS =
      "0,0,0,100\n0.5,0.2,90.5,100\n1,0.3,150,100\n2,0.25,210,100\n4,-0.1,240,100\n8,-1.5,230,100\n";

  @TempDir Path folder = Path.of("");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      UTF-8        | `,`   | . | Axial strain (%);Volumetric strain (%);Deviator stress (kPa);Cell pressure (kPa)
      UTF-16       | `\t`  | , | Axialdehnung [%];Volumendehnung [%];Deviatorspannung [kN/m²];Zelldruck [kN/m²]
      windows-1252 | `;`   | , | Déformation axiale (%);Déformation volumique (%);Déviateur (kPa);Pression de cellule (kPa)
      windows-1252 | `;`   | . | Deformação axial (%);Deformação volumétrica (%);Tensão desviadora (kPa);Tensão confinante (kPa)
      UTF-8        | `;`   | , | \uFEFFDeformación axial [%];Deformación volumétrica [%];Esfuerzo desviador [kPa];Presión de cámara [kPa]
      UTF-8        | `|`   | . | εa [%];εv［％］;q（kPa）;σ3' [kPa]
      UTF-8        | `   ` | . | Test 7/ / eps1;epsv;q;sigma3/ [%];[%];[kPa];[kPa]
      UTF-8        | `,`   | . | Borehole;B1/ Depth;2.5/ ea;ev;q;Cell pressure/ %;%;kPa;kPa
      UTF-8        | `,`   | . | axial_strain_pct;vol_strain_pct;q_kPa;sigma3_kPa
      """)
  void readsEachForm(String charset, String separator, String mark, String head)
      throws IOException {
    String text =
        lines(head).replace(";", separator)
            + "\n"
            + ROWS.replace(",", separator).replace(".", mark);
    Files.writeString(
        folder.resolve("a.txt"), text.replace("\n", "\r\n"), Charset.forName(charset));
    isTheTest(Readings.of(folder, "a.txt"));
  }

  @Test
  void leavesEmptyCellsEmpty() throws IOException {
    Readings test =
        read(NAMES + ROWS.replace("0.25", "").replace("240", "#N/A").replace("\n", ",\n\n"));
    assertThat(test.rows().get(3).get("eps_v")).isEmpty();
    assertThat(test.get("q")).containsExactly(0, 90.5e3, 150e3, 210e3, Double.NaN, 230e3);
  }

  @Test
  void readsColumnsWithoutNames() throws IOException {
    assertThat(refusal(ROWS)).contains("--column eps_a=1");
    isTheTest(
        read(
            ROWS,
            "--column eps_a=1 --column eps_v=2 --column q=3 --column cell_pressure=4 --unit q=kPa"
                .split(" ")));
  }

  @Test
  void findsSeveralTests() throws IOException {
    String second = ROWS.replace(",100", ",200");
    String labelled =
        "Specimen," + NAMES + ROWS.replaceAll("(?m)^", "A,") + second.replaceAll("(?m)^", "B,");
    for (String text :
        List.of(labelled, NAMES + ROWS + "\n" + NAMES + second, NAMES + ROWS + second)) {
      Readings tests = read(text);
      assertThat(tests.get("test")).containsExactly(1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2);
      assertThat(tests.summary()).contains("100 kPa, isotropic", "200 kPa, isotropic");
      isTheTest(read(text, "--rows", "1-6"));
      readsAgain("a.csv");
    }
    isTheTest(read(labelled, "--select", "A"));
  }

  @Test
  void gaugesThatDoNotStartAtZeroAreZeroed() throws IOException {
    Readings test =
        read(
            NAMES
                + lines(
                    "1.25,3,0,100/ 1.75,3.2,90.5,100/ 2.25,3.3,150,100/ 3.25,3.25,210,100/ 5.25,2.9,240,100/ 9.25,1.5,230,100"));
    isTheTest(test);
    assertThat(test.summary()).contains("eps_a reads 1.25 % before", "eps_v reads 3 % before");
  }

  @Test
  void consolidationCountsFromEachTestsOwnGaugeZero() throws IOException {
    String rows =
        "%1$s,1,%2$s0,0,100/ %1$s,1,%2$s2,0,100/ %1$s,2,%2$s2,0,100/ %1$s,2,%2$s3,300,100/ %1$s,2,%2$s9,500,100";
    String text =
        lines(
            "Specimen,Stage,Displacement [mm],Force [N],Cell pressure [kPa]/ "
                + rows.formatted("A", "1")
                + "/ "
                + rows.formatted("B", "3"));
    for (String specimen : List.of("A", "B")) {
      assertThat(read("Height (mm),100\nDiameter (mm),50\n" + text, "--select", specimen).summary())
          .contains("displacement / 98 mm");
    }
  }

  @Test
  void aFirstReadingUnderLoadIsNoZero() throws IOException {
    assertThat(read(NAMES + ROWS.replaceFirst(".*\n", "")).get("eps_a")).startsWith(0.005);
  }

  /** The diameter shrinks as the height does, unless it is given too. */
  @ParameterizedTest
  @CsvSource({"Operator, 45", "Consolidated diameter (mm), 48"})
  void aShearTestStartsFromTheConsolidatedSpecimen(String key, String diameter) throws IOException {
    String above =
        "Height after consolidation (mm),90/ Initial height (mm),100/ Diameter (mm),50/ Void ratio after consolidation,0.78/ Void ratio,0.9/ Depth,4/ ";
    Readings test =
        read(
            lines(
                above
                    + key
                    + ",48/ Displacement [mm],Force [N],Cell pressure [kPa]/ 0,0,100/ 1,300,100/ 9,500,100"));
    assertThat(test.get("eps_a")[2]).isCloseTo(0.1, within(1e-12));
    assertThat(test.summary())
        .contains("0.78", "diameter of " + diameter + " mm", "missing unit: Depth");
  }

  @Test
  void theLoadOfAnOedometerIsFoundOrAskedFor() throws IOException {
    String table = lines("Increment,%s (kPa),Voids ratio/ 1,25,1/ 2,50,0.99/ 3,100,0.97");
    assertThat(read(table.formatted("Applied pressure")).summary()).contains("oedometer test");
    assertThat(refusal(table.formatted("Pressure"))).contains("--column vertical_stress=2");
    assertThat(refusal(table.formatted("Consolidation pressure"))).contains("--test oedometer");
    assertThat(
            read(table.formatted("Consolidation pressure"), "--test", "oedometer")
                .get("vertical_stress"))
        .containsExactly(25e3, 50e3, 100e3);
  }

  @Test
  void aRowOfTotalsIsNoReading() throws IOException {
    isTheTest(
        read(
            "Date,"
                + NAMES
                + ROWS.replaceAll("(?m)^", "2020-01-02,")
                + "Total,15.5,-0.85,920.5,600"));
  }

  @Test
  void aHeaderOnEachPageDoesNotEndTheTest() throws IOException {
    isTheTest(read(NAMES + ROWS.replace("2,0.25", NAMES + "2,0.25")));
  }

  @Test
  void takesTheShearStageAndRestartsItsStrains() throws IOException {
    String text =
        "Stage,"
            + NAMES
            + lines(
                "1,0,0,0,20/ 1,0.5,1.5,0,60/ 2,1,3,0,100/ 2,1.5,3.2,90.5,100/ 2,2,3.3,150,100/ 2,3,3.25,210,100/ 2,5,2.9,240,100/ 2,9,1.5,230,100");
    isTheTest(read(text));
  }

  @Test
  void readsEachSheetOfAWorkbook() throws IOException {
    workbook(
        List.of("Operator,none\n", "Title\n" + NAMES + ROWS, NAMES + ROWS.replace(",100", ",200")));
    assertThat(Readings.of(folder, "a.xlsx").summary())
        .contains("a.xlsx S2: drained", "a.xlsx S3: drained", "200 kPa, isotropic");
    isTheTest(Readings.of(folder, "a.xlsx", "--sheet", "S2"));
    assertThat(Readings.call(folder, "a.xlsx", "--sheet", "S9").exits(2).err())
        .contains("'S2' and 'S3'");
    Files.write(
        folder.resolve("a.xlsx"), Arrays.copyOf(Files.readAllBytes(folder.resolve("a.xlsx")), 200));
    assertThat(Readings.call(folder, "a.xlsx").exits(2).err()).contains("damaged");
  }

  /** A right cylinder: q = F (1 - eps_a) / (A0 (1 - eps_v)), with A0 = 625 pi mm2. */
  @Test
  void correctsTheArea() throws IOException {
    String table =
        lines(
            "Displacement [mm],Force [N],Volume change [cm3],Cell pressure [kPa],Back pressure [kPa]/ 0,0,0,300,200/ 1,300,1,300,200/ 10,500,2,300,200");
    double area = Math.PI * 625e-6,
        volume = 2e-6 / (area * 0.1),
        q = 500 * 0.9 / (area * (1 - volume));
    for (Readings test :
        List.of(
            read(table, "--height", "10cm", "--diameter", "50 mm"),
            read("Height (mm),100\nDiameter,50,mm\n" + table))) {
      assertThat(test.last("eps_a")).isCloseTo(0.1, within(1e-15));
      assertThat(test.last("eps_v")).isCloseTo(volume, within(1e-15));
      assertThat(test.last("q")).isCloseTo(q, within(1e-6));
      assertThat(test.last("p")).isCloseTo(100e3 + q / 3, within(1e-6));
    }
  }

  @Test
  void derivesEffectiveStresses() throws IOException {
    Readings test =
        read(
            lines(
                "eps1 [%],sigma1 [kPa],sigma3 [kPa],u [kPa]/ 0,300,300,200/ 1,360,300,230/ 2,390,300,250"));
    assertThat(test.summary()).contains("undrained triaxial", "100 kPa, isotropic");
    assertThat(test.get("q")).containsExactly(0, 60e3, 90e3);
    assertThat(test.get("p")).containsExactly(100e3, 90e3, 80e3);
    assertThat(test.get("pore_pressure")).containsExactly(0, 30e3, 50e3);
    readsAgain("a.csv");
  }

  @Test
  void inventsNoPorePressure() throws IOException {
    String text = lines("strain [%],q [kPa],sigma3 [kPa]/ 0,0,100/ 1,50,100/ 2,80,100");
    assertThat(read(text).rows().get(0).toMap()).containsOnlyKeys("eps_a", "q", "p");
    assertThat(read(text, "--drainage", "undrained").rows().get(0).toMap())
        .containsOnlyKeys("eps_a", "q");
  }

  @Test
  void turnsDilationPositiveAround() throws IOException {
    isTheTest(read(NAMES + negated(1)));
    isTheTest(read(NAMES.replace("eps_v [%]", "eps_v (dilation positive) [%]") + negated(1)));
    isTheTest(read(NAMES + negated(1), "--sign", "eps_v=-1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 1 3", "0 1 2 3", "0", "2"})
  void asksAboutTensionPositiveColumns(String columns) throws IOException {
    isTheTest(
        followingAdvice(
            NAMES + negated(Stream.of(columns.split(" ")).mapToInt(Integer::parseInt).toArray())));
  }

  /** Each file is asked about, and the options in the message give the last value expected. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      per cent      | eps_a | 0.02  | strain,q [kPa]/ 0,0/ 0.01,50/ 0.02,80
      Pa, kPa or    | q     | 80e3  | strain [%],q/ 0,0/ 1,50/ 2,80
      no unit that  | q     | 80e3  | strain [%],q [furlong]/ 0,0/ 1,50/ 2,80
      may each be   | q     | 80e3  | strain [%],q [kPa],q [kPa]/ 0,0,0/ 1,50,5/ 2,80,8
      too few       | q     | 80e3  | strain [%],Ch2 [kPa]/ 0,0/ 1,50/ 2,80
      height is not | eps_a | 0.02  | Displacement [mm],q [kPa]/ 0,0/ 1,50/ 2,80
      contraction   | eps_v | 0.01  | strain [%],epsv [%],q [kPa]/ 0,0,0/ 1,0,50/ 2,1,80
      pore_pressure | p     | 80e3  | strain [%],sigma1 [kPa],sigma3 [kPa],u [kPa]/ 0,-300,-300,-200/ -1,-360,-300,-230/ -2,-390,-300,-250
      reaches 1500  | eps_a | 0.15  | strain [-],q [kPa]/ 0,0/ 2,50/ 15,80
      size or a     | eps_a | 0.02  | Height,1 mm/ Displacement [mm],q [kPa]/ 0,0/ 1,50/ 2,80
      far below     | p     | 80e3  | Cell pressure,300 kPa/ Back pressure,200 kPa/ strain [%],q [kPa],u [kPa]/ 0,0,0/ 1,60,30/ 2,90,50
      falls as      | p     | 80e3  | strain [%],q [kPa],u [kPa],sigma3 [kPa]/ 0,0,0,100/ 1,60,30,70/ 2,90,50,50
      starts below  | p     | 80e3  | strain [%],q [kPa],u [kPa],sigma3 [kPa]/ 0,0,200,100/ 1,60,230,100/ 2,90,250,100
      eps_r         | eps_v | 0.004 | strain [%],eps3 [%],q [kPa]/ 0,0,0/ -1,0.3,50/ -2,0.8,80
      """)
  void itsAdviceSettlesEachQuestion(String doubt, String column, double last, String text)
      throws IOException {
    assertThat(refusal(lines(text)) + String.join(" ", advice(lines(text))))
        .contains(doubt, "[[data]]");
    assertThat(followingAdvice(lines(text)).last(column)).isCloseTo(last, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --rows 3-99            | --rows 1-6
      --select 4             | --select 1
      --stage 4              | --stage 1
      --column q=Dev         | no column is 'Dev'
      --sheet A              | not a workbook
      --rows x               | error: --rows:
      --unit q=mm            | error: --unit:
      --unit qq=kPa          | error: --unit:
      --sign q=2             | error: --sign:
      --test cone            | error: --test:
      --height 100           | error: --height:
      --initial pressure=100 | error: --initial:
      --initial k=1          | error: --initial:
      --initial none.csv     | none.csv
      """)
  void refusesWrongOptions(String options, String message) throws IOException {
    assertThat(refusal(NAMES + ROWS, options.split(" "))).contains(message);
  }

  @Test
  void namesTheLineOfABadValue() throws IOException {
    assertThat(refusal(NAMES + ROWS.replace("150", "15O"))).contains("a.csv:4", "15O");
    assertThat(refusal(NAMES + ROWS.replace("90.5", "90,5"))).contains("a.csv:3", "semicolons");
    assertThat(refusal(NAMES + ROWS + NAMES.replace("kPa", "MPa") + ROWS))
        .contains("a.csv:8", "differ");
  }

  @Test
  void takesTheInitialStateFromTheUser() throws IOException {
    assertThat(
            read(
                    NAMES + ROWS,
                    "--initial",
                    "pressure=0.2MPa",
                    "--initial",
                    "void_ratio=0.7",
                    "--initial",
                    "suction=30 kPa")
                .summary())
        .contains("200 kPa, isotropic", "Void ratio 0.7", "Suction 30 kPa");
  }

  @Test
  void writesNoFileOverItsInputOrWhileInDoubt() throws IOException {
    read(NAMES + ROWS);
    Call.in(folder, "data", "a.csv", "--csv", "./a.csv").exits(2);
    assertThat(folder.resolve("a.csv")).hasContent(NAMES + ROWS);
    Call call = Call.in(folder, "data", "a.csv", "--rows", "1-99", "--csv", "b.csv").exits(2);
    assertThat(call.out()).contains("Read as");
    assertThat(folder.resolve("b.csv")).doesNotExist();
  }

  @Test
  void itsOwnTableKeepsTimeAndSigns() throws IOException {
    read(
        lines("Time [min],strain [%],epsv [%],q [kPa]/ 0,0,0,0/ 1,1,-0.3,50/ 2,2,-1,80"),
        "--sign",
        "eps_v=1");
    readsAgain("a.csv", "--sign", "eps_v=1");
  }

  @Test
  void theExampleInTheDocsPrintsWhatTheyShow() throws IOException {
    String[] blocks =
        Files.readString(Call.ROOT.resolve("docs/lab-files.md")).split("```\\w*\n", -1);
    Files.writeString(folder.resolve("test.csv"), blocks[1]);
    String[] shown = blocks[3].split("\n", 2);
    assertThat(Call.in(folder, shown[0].replace("$ soilpoint ", "").split(" ")).exits(0).out())
        .isEqualTo(shown[1]);
  }

  private static void isTheTest(Readings test) {
    assertThat(test.summary()).contains(": drained triaxial", "100 kPa, isotropic");
    assertThat(test.get("eps_a"))
        .containsExactly(new double[] {0, 0.005, 0.01, 0.02, 0.04, 0.08}, within(1e-15));
    assertThat(test.get("eps_v"))
        .containsExactly(new double[] {0, 0.002, 0.003, 0.0025, -0.001, -0.015}, within(1e-15));
    assertThat(test.get("q")).containsExactly(0, 90.5e3, 150e3, 210e3, 240e3, 230e3);
    assertThat(test.get("p")[2]).isEqualTo(150e3);
  }

  private void readsAgain(String file, String... options) throws IOException {
    String table = Readings.call(folder, file, options).exits(0).out();
    Files.writeString(folder.resolve("again.csv"), table);
    assertThat(Readings.call(folder, "again.csv").exits(0).out()).isEqualTo(table);
  }

  private Readings followingAdvice(String text) throws IOException {
    List<String> options = advice(text);
    assertThat(options).isNotEmpty();
    return read(text, options.toArray(String[]::new));
  }

  /** Gathers the options that the messages offer, until none is asked for. */
  private List<String> advice(String text) throws IOException {
    Files.writeString(folder.resolve("a.csv"), text);
    List<String> options = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      String message = Readings.call(folder, "a.csv", options.toArray(String[]::new)).err();
      Pattern.compile("or pass (--\\w+) \"?([^\"\r\n]+)")
          .matcher(message)
          .results()
          .forEach(found -> options.addAll(List.of(found.group(1), found.group(2))));
    }
    return options;
  }

  private Readings read(String text, String... options) throws IOException {
    Files.writeString(folder.resolve("a.csv"), text);
    return Readings.of(folder, "a.csv", options);
  }

  private String refusal(String text, String... options) throws IOException {
    Files.writeString(folder.resolve("a.csv"), text);
    Call call = Readings.call(folder, "a.csv", options).exits(2);
    assertThat(call.out()).isEmpty();
    return call.err();
  }

  private static String lines(String text) {
    return text.replace("/ ", "\n");
  }

  private static String negated(int... columns) {
    var text = new StringBuilder();
    for (String row : ROWS.lines().toList()) {
      String[] cells = row.split(",", -1);
      Arrays.stream(columns).forEach(i -> cells[i] = ("-" + cells[i]).replace("--", ""));
      text.append(String.join(",", cells)).append('\n');
    }
    return text.toString();
  }

  /** Writes the least that makes an xlsx file, with sheets S1, S2 and so on. */
  private void workbook(List<String> tables) throws IOException {
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new LinkedHashMap<>();
    var sheets = new StringBuilder();
    var links = new StringBuilder();
    for (int n = 1; n <= tables.size(); n++) {
      sheets.append("<sheet name='S%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(n));
      links.append(
          "<Relationship Id='r%1$s' Type='%2$s/worksheet' Target='worksheets/sheet%1$s.xml'/>"
              .formatted(n, relations));
      parts.put("xl/worksheets/sheet" + n + ".xml", worksheet(tables.get(n - 1).lines().toList()));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(relations, sheets));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.xlsx")))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
  }

  private static String worksheet(List<String> rows) {
    var xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows.get(row - 1).split(",", -1)) {
        String form =
            cell.matches("[-\\d.]+")
                ? "<c r='%s%s'><v>%s</v></c>"
                : "<c r='%s%s' t='inlineStr'><is><t>%s</t></is></c>";
        xml.append(form.formatted(column++, row, cell));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
