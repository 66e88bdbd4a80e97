package org.soilpoint.point;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilpoint.experiment.StressUnit.KPA;
import static org.soilpoint.experiment.StressUnit.PA;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;
import org.soilpoint.result.Column;
import org.soilpoint.result.Row;

class ResultFileTest {
  @TempDir Path folder;

  @Test
  void writesUnitsIntegersAndShortestDigits() {
    double large = Double.parseDouble("2e23"); // Java 17 itself prints 1.9999999999999998E23.
    assertThat(table(KPA, row(0, -0.0, 0.1), row(12_000_000, 1500, large), row(3, -0.0, large)))
        .isEqualTo("step,q [kPa],eps_a\n0,0.0,0.1\n12000000,1.5,2.0E23\n3,0.0,2.0E23\n");
  }

  @Property(tries = 200, seed = "1")
  void everyDoubleReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L) + 0.0;
    String text = table(PA, row(0, 0, value)).strip();
    assertThat(Double.valueOf(text.substring(text.lastIndexOf(',') + 1)))
        .isEqualByComparingTo(value);
  }

  @Test
  void theFileAppearsWholeOrNotAtAll() throws IOException {
    Path file = folder.resolve("new/folder/r.csv");
    write(file);
    try (var abandoned = ResultFile.create(file, PA)) {
      for (int i = 0; i < 10_000; i++) {
        abandoned.accept(row(i, i, i));
      }
    }
    assertThat(file).hasContent("step,q,eps_a\n1,2.0,3.0\n");
    assertThat(file.getParent().toFile().list()).containsExactly("r.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndOrdinaryPermissions() throws IOException {
    Path ordinary = Files.createFile(folder.resolve("ordinary"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), ordinary);
    write(link);
    write(folder.resolve("r.csv"));
    assertThat(link).isSymbolicLink();
    assertThat(ordinary).isNotEmptyFile();
    assertThat(Files.getPosixFilePermissions(folder.resolve("r.csv")))
        .isEqualTo(Files.getPosixFilePermissions(ordinary));
  }

  @Test
  void failuresAreNotSwallowed() {
    assertThatThrownBy(() -> write(folder))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageEndingWith("it is a folder");
    var closed = new PrintStream(new ByteArrayOutputStream(), false, UTF_8);
    closed.close();
    var csv = ResultFile.to(closed, PA);
    csv.accept(row(1, 2, 3));
    assertThatThrownBy(csv::commit).isInstanceOf(UncheckedIOException.class);
  }

  private static void write(Path file) {
    try (var csv = ResultFile.create(file, PA)) {
      csv.accept(row(1, 2, 3));
      csv.commit();
    }
  }

  private static String table(StressUnit unit, Row... rows) {
    var bytes = new ByteArrayOutputStream();
    try (var csv = ResultFile.to(bytes, unit)) {
      List.of(rows).forEach(csv);
      csv.commit();
    }
    return bytes.toString(UTF_8);
  }

  private static Row row(double... values) {
    return new Row() {
      @Override
      public List<Column> columns() {
        return List.of(
            new Column("step", Dimension.NONE, true),
            new Column("q", Dimension.STRESS, false),
            new Column("eps_a", Dimension.STRAIN, false));
      }

      @Override
      public double get(int column) {
        return values[column];
      }
    };
  }
}
