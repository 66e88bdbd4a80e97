package org.soilpoint.point.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/** Opens text in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
public final class TextFile {
  private static final int SAMPLE = 512;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private TextFile() {}

  /** Returns the file's characters, after any byte-order mark. */
  public static BufferedReader open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    InputStream bytes = Files.newInputStream(file);
    try {
      var reader = new BufferedReader(decode(new BufferedInputStream(bytes)));
      do {
        reader.mark(1);
      } while (reader.read() == BYTE_ORDER_MARK);
      reader.reset();
      return reader;
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /** Finds the file that a setting names. One written on Windows may have backslashes. */
  public static Optional<Path> resolve(Path folder, String name, Setting setting) {
    try {
      Path file = folder.resolve(name);
      return Optional.of(Files.exists(file) ? file : folder.resolve(name.replace('\\', '/')));
    } catch (InvalidPathException e) {
      setting.error(setting + " is not a file name: " + e.getReason());
      return Optional.empty();
    }
  }

  /** Returns why a file could not be read or written, in plain words. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    } else if (e instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return String.valueOf(e.getMessage());
  }

  private static Reader decode(BufferedInputStream bytes) throws IOException {
    bytes.mark(SAMPLE);
    byte[] head = bytes.readNBytes(SAMPLE);
    bytes.reset();
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    // Our files are mostly ASCII, so in UTF-16 nearly every other byte is zero.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return new InputStreamReader(bytes, Charset.forName("UTF-32"));
    } else if (start.startsWith("fffe") || zeros[1] > 4 * zeros[0] + head.length / 4) {
      return new InputStreamReader(bytes, UTF_16LE);
    } else if (start.startsWith("feff") || zeros[0] > 4 * zeros[1] + head.length / 4) {
      return new InputStreamReader(bytes, UTF_16BE);
    } else if (zeros[0] + zeros[1] > 0) {
      throw new IOException("it is not text; save it as plain text (a workbook, as CSV)");
    }
    return new Utf8OrWindows(bytes);
  }
}
