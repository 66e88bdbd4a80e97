package org.soilpoint.point.text;

import java.io.IOException;
import java.io.Reader;
import org.soilpoint.input.InputException;

/** Refuses text that is too large as it passes, before anything has stored it. */
final class LimitedReader extends Reader {
  private static final int MOST_IN_A_LINE = 20_000;

  /** As many as a spreadsheet has. */
  private static final int MOST_LINES = 1 << 20;

  private final String file;
  private final Reader text;
  private int line = 1, column;
  private char previous;
  private long allowed = Long.MAX_VALUE;
  private String excess = "";
  private long excessLine;

  LimitedReader(String file, Reader text) {
    this.file = file;
    this.text = text;
  }

  /** Allows so many more characters; past them, the message is given for the line. */
  void allow(long characters, long blamedLine, String message) {
    allowed = characters;
    excessLine = blamedLine;
    excess = message;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = text.read(buffer, offset, length);
    for (int i = 0; i < count; i++) {
      see(buffer[offset + i]);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private void see(char c) {
    if (--allowed < 0) {
      throw refusal(excessLine, excess);
    } else if (line > MOST_LINES && c != '\n') {
      throw refusal(line, "the file has more than " + MOST_LINES + " lines; thin it, or split it");
    } else if (c == '\n' || c == '\r') {
      line += c == '\n' && previous == '\r' ? 0 : 1;
      column = 0;
    } else if (++column > MOST_IN_A_LINE) {
      throw refusal(
          line,
          "the line has more than "
              + MOST_IN_A_LINE
              + " characters; break a list over several lines, or remove columns from a table");
    }
    previous = c;
  }

  private InputException refusal(long at, String message) {
    return new InputException(file + ":" + at, message);
  }
}
