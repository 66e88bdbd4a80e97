package org.soilpoint.data;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.soilpoint.input.InputException;

/** Unpacks a workbook without keeping it, to refuse one that would not fit in memory. */
final class WorkbookSize {
  static final int MOST_CHARACTERS = 30_000_000;
  static final String TOO_MUCH_TEXT =
      "has more than " + MOST_CHARACTERS + " characters in its cells";

  private static final int MEGABYTE = 1_000_000;
  private static final int MOST_MEGABYTES = 200;
  private static final int MOST_SHARED_STRINGS = 1_000_000;
  private static final int MOST_LEVELS = 100;

  /** The size of a sheet in the xlsx format. */
  private static final int MOST_ROWS = 1 << 20, MOST_COLUMNS = 1 << 14;

  private static final Pattern XML = Pattern.compile("(?i).*\\.(xml|rels)");

  private final Path file;
  private long bytes, bytesAtTag, characters;
  private int strings, cellsInRow;

  private WorkbookSize(Path file) {
    this.file = file;
  }

  /** The sizes that an archive declares may be false, so the bytes are counted as they inflate. */
  static void check(Path file) throws IOException {
    var size = new WorkbookSize(file);
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (var part = size.new Counted(zip.getInputStream(entry))) {
          if (XML.matcher(entry.getName()).matches()) {
            size.scan(part);
          }
          part.inXml = false;
          part.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
  }

  static InputException refusal(Path file, String fault) {
    return new InputException(
        file.toString(), "the workbook " + fault + "; save the sheet with the readings as CSV");
  }

  private void scan(InputStream part) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    bytesAtTag = bytes;
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(part);
      for (int level = 0; xml.hasNext(); ) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          bytesAtTag = bytes;
          refuseIf(++level > MOST_LEVELS, "is nested more than " + MOST_LEVELS + " levels deep");
          element(xml);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          level--;
        } else if (event == XMLStreamConstants.CHARACTERS) {
          characters += xml.isWhiteSpace() ? 0 : xml.getTextLength();
          refuseIf(characters > MOST_CHARACTERS, TOO_MUCH_TEXT);
        }
      }
    } catch (XMLStreamException e) {
      // A damaged part matters only if it is read, and is reported then.
    }
  }

  private void element(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "si" ->
          refuseIf(
              ++strings > MOST_SHARED_STRINGS,
              "has more than " + MOST_SHARED_STRINGS + " different texts");
      case "row" -> {
        cellsInRow = 0;
        address(xml);
      }
      case "c" -> {
        // The chain of calculations also lists cells, outside any row.
        boolean listed = cellsInRow < 0;
        refuseIf(
            !listed && ++cellsInRow > MOST_COLUMNS, "has more than " + MOST_COLUMNS + " columns");
        address(xml);
      }
      case "calcChain" -> cellsInRow = -1;
      default -> {}
    }
  }

  /** Checks an address such as B12, or a row's 12: the reader makes room for all before it. */
  private void address(XMLStreamReader xml) {
    String address = xml.getAttributeValue(null, "r");
    int row = 0, column = 0;
    for (int i = 0; address != null && i < address.length(); i++) {
      char c = Character.toUpperCase(address.charAt(i));
      if (c >= '0' && c <= '9') {
        row = 10 * row + (c - '0');
      } else if (c >= 'A') {
        column = 26 * column + (c - 'A' + 1);
      }
      refuseIf(row > MOST_ROWS, "has more than " + MOST_ROWS + " rows");
      refuseIf(column > MOST_COLUMNS, "has more than " + MOST_COLUMNS + " columns");
    }
  }

  private void refuseIf(boolean exceeded, String fault) {
    if (exceeded) {
      throw refusal(file, fault);
    }
  }

  private final class Counted extends FilterInputStream {
    private boolean inXml = true;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int value = in.read();
      count(value < 0 ? 0 : 1);
      return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count(Math.max(0, read));
      return read;
    }

    /** The XML reader closes a part that is still to be drained; the archive closes them all. */
    @Override
    public void close() {}

    private void count(int read) {
      bytes += read;
      refuseIf(
          bytes / MEGABYTE >= MOST_MEGABYTES, "unpacks to more than " + MOST_MEGABYTES + " MB");
      refuseIf(inXml && bytes - bytesAtTag > MEGABYTE, "has a value of more than 1 MB");
    }
  }
}
