package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input beyond the limits of docs/limits.md is refused, with its place and advice. */
class LimitsTest {
  private static final String HEADER = "eps_a (%),q (kPa),p (kPa)\n";

  @TempDir Path folder;

  @Test
  void tomlFiles() throws IOException {
    assertThat(run("# note\n".repeat(40_000))).contains("a.toml:1", "250000 characters");
    assertThat(run("\na = " + "1".repeat(20_000))).contains("a.toml:2", "20000 characters");
    assertThat(run("\na = " + "[".repeat(9000))).contains("a.toml:2", "32 levels");
    assertThat(run("a = " + "{a=".repeat(5000))).contains("a.toml:1", "32 levels");
    assertThat(run("a.".repeat(5000) + "a = 1")).contains("a.toml:1", "32 levels");
    assertThat(run("1,2,3\n".repeat(1000))).contains("a.toml:31", "in TOML").hasLineCount(31);
    assertThat(run("title = '%1$s' # %1$s".formatted("[.".repeat(99)))).doesNotContain("levels");
  }

  @Test
  void stages() throws IOException {
    String text = Files.readString(Call.ROOT.resolve("examples/hujeux-cyclic.toml"));
    for (String key : new String[] {"steps", "rows"}) {
      assertThat(run(text.replace("steps = 20", key + " = 10000001")))
          .contains("a.toml:", key, "at most 10000000");
    }
    assertThat(run(text.replace("cycles = 3", "cycles = 1000001"))).contains("1 to 1000000");
  }

  @Test
  void tables() throws IOException {
    String start = HEADER + "1,2,3\n".repeat(300);
    assertThat(data(start + "1,-1e308,3")).contains("a.csv:302", "too large for a reading");
    assertThat(data(start + "1,".repeat(10_001))).contains("a.csv:302", "20000 characters");
    assertThat(data(start + "\r\n".repeat(1 << 20))).contains("a.csv:1048577", "1048576 lines");
    assertThat(data(start + "\"" + "1,2,3\n".repeat(200_000))).contains("a.csv:302", "quote");
    assertThat(data(start + ("#" + ",x".repeat(999) + "\n").repeat(101))).contains("100000 cells");
    Files.writeString(folder.resolve("strain-path.csv"), "eps_zz\n0\n" + "0".repeat(20_001));
    assertThat(run(Files.readString(Call.ROOT.resolve("examples/strain-path.toml"))))
        .contains("strain-path.csv:3", "20000 characters");
  }

  @Test
  void workbooks() throws IOException {
    String sheet = "xl/worksheets/sheet1.xml", strings = "xl/sharedStrings.xml";
    assertThat(book("xl/media/a.bin", "", "0".repeat(100_000), 2001)).contains("200 MB");
    assertThat(book(strings, "<sst><si><t>", "a".repeat(1000), 2000)).contains("1 MB");
    assertThat(book(strings, "<sst>", "<si/>".repeat(1000), 1001)).contains("different texts");
    assertThat(book(sheet, "<a>", "<v>" + "1".repeat(10_000) + "</v>", 3001))
        .contains("30000000 characters");
    assertThat(book(sheet, "", "<a>", 101)).contains("100 levels");
    assertThat(book(sheet, "<row r='2000000000'/>", "", 0)).contains("1048576 rows");
    assertThat(book(sheet, "<row><c r='ZZZZZZ1'/></row>", "", 0)).contains("16384 columns");
    assertThat(book(sheet, "<row>", "<c/>", 16_385)).contains("16384 columns");
  }

  private String run(String text) throws IOException {
    Files.writeString(folder.resolve("a.toml"), text);
    return Call.in(folder, "run", "a.toml").exits(2).err();
  }

  private String data(String text) throws IOException {
    Files.writeString(folder.resolve("a.csv"), text);
    return Call.in(folder, "data", "a.csv").exits(2).err();
  }

  private String book(String part, String start, String piece, int times) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.xlsx")))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(part));
      zip.write(start.getBytes(UTF_8));
      byte[] bytes = piece.getBytes(UTF_8);
      for (int i = 0; i < times; i++) {
        zip.write(bytes);
      }
    }
    String message = Call.in(folder, "data", "a.xlsx").exits(2).err();
    assertThat(message).contains("a.xlsx", "as CSV");
    return message;
  }
}
