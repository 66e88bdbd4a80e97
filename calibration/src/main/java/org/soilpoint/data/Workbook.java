package org.soilpoint.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.soilpoint.input.InputException;

/** Turns each sheet of an xlsx workbook into tab-separated text, with a line for each row. */
final class Workbook {
  private Workbook() {}

  /** A workbook is a zip archive, whatever its name. */
  static boolean isOne(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    }
  }

  /** Returns the texts by the names of their sheets, in order. */
  static Map<String, String> sheets(Path file) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    int room = WorkbookSize.MOST_CHARACTERS;
    try (var book = open(file)) {
      for (var sheet : book.getSheets().toList()) {
        try (var rows = sheet.openStream()) {
          String text = text(rows.iterator(), file, room);
          room -= text.length();
          texts.put(sheet.getName(), text);
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new IOException("it is not an xlsx workbook, or is damaged; save it again as xlsx", e);
    }
    return texts;
  }

  private static org.dhatim.fastexcel.reader.ReadableWorkbook open(Path file) throws IOException {
    WorkbookSize.check(file);
    return new org.dhatim.fastexcel.reader.ReadableWorkbook(file.toFile());
  }

  /** Many cells may share one long string, so the text is measured again as it grows. */
  private static String text(Iterator<org.dhatim.fastexcel.reader.Row> rows, Path file, int room) {
    var text = new StringBuilder();
    int line = 1, width = 0;
    while (rows.hasNext()) {
      var row = rows.next();
      for (; line < row.getRowNum(); line++) {
        text.append('\n');
      }
      // A sheet does not store the empty cells at the end of a row.
      width = Math.max(width, row.getCellCount());
      for (int i = 0; i < width; i++) {
        String cell = row.hasCell(i) ? row.getCell(i).getRawValue() : null;
        text.append(cell == null ? "" : cell.replaceAll("[\\s\"]+", " ")).append('\t');
        if (text.length() > room) {
          throw WorkbookSize.refusal(file, WorkbookSize.TOO_MUCH_TEXT);
        }
      }
    }
    return text.toString();
  }
}
