package org.soilpoint.point.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What parts the cells of a row. Where several would do, the first is taken. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Any run of spaces and tabs. */
  SPACES('\t');

  private static final Pattern BLANKS = Pattern.compile("\\h+");
  private static final char NO_BREAK_SPACE = 0xA0;

  private final char delimiter;

  Separator(char delimiter) {
    this.delimiter = delimiter;
  }

  CSVFormat format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .setQuote(this == SPACES ? null : Character.valueOf('"'))
        .get();
  }

  /** Returns the trimmed cells of a record, up to the last that is not blank. */
  List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      if (this == SPACES) {
        BLANKS.splitAsStream(cell).filter(word -> !word.isEmpty()).forEach(cells::add);
      } else {
        cells.add(cell.replace(NO_BREAK_SPACE, ' ').trim());
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Returns the cells of one line. A line with stray quotes, as a title may have, is one cell. */
  List<String> cells(String line) {
    try (CSVParser parser = CSVParser.parse(line, format())) {
      return parser.stream().findFirst().map(this::cells).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of(line);
    }
  }
}
