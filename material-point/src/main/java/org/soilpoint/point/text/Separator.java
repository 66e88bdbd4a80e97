package org.soilpoint.point.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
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

  private static final String BLANKS = " \t\u00A0\u2002\u2003\u2007\u2009\u202F\u3000";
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
    return trimmed(record.values());
  }

  private List<String> trimmed(String[] raw) {
    List<String> cells = new ArrayList<>(raw.length);
    for (String cell : raw) {
      if (this == SPACES) {
        for (var words = new StringTokenizer(cell, BLANKS); words.hasMoreTokens(); ) {
          cells.add(words.nextToken());
        }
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
    // The search for the layout splits each line five ways, and a parser is dear to make.
    if (line.indexOf('"') < 0) {
      return trimmed(line.split(this == BAR ? "\\|" : String.valueOf(delimiter), -1));
    }
    try (CSVParser parser = CSVParser.parse(line, format())) {
      return parser.stream().findFirst().map(this::cells).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of(line);
    }
  }
}
