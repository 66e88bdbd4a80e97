package org.soilpoint.point.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;

/**
 * A TOML file being read. Its {@link Section}s and {@link Setting}s never throw: they note each
 * problem here, so that {@link #finish} reports all of them in one go, with the subject {@code
 * file:line}. A key that nobody asked for is a problem too.
 */
public final class TomlDocument {
  private record Located(int line, Problem problem) {}

  private final Path file;
  private final List<Located> errors = new ArrayList<>();
  private final List<Located> warnings = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final Section root;

  private TomlDocument(Path file, List<String> lines) {
    this.file = file;
    var table = TomlSyntax.parse(lines, this::error).orElseThrow(this::failure);
    root = new Section(this, "", "the top of the file, above any [table]", table, 1);
    sections.add(root);
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is unreadable, or so malformed that its tables cannot be told
   */
  public static TomlDocument read(Path file) {
    try (BufferedReader reader = TextFile.open(file)) {
      return new TomlDocument(file, reader.lines().toList());
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw unreadable(file, new IOException(e.getMessage(), e));
    }
  }

  public Path file() {
    return file;
  }

  /** Returns the top-level table. */
  public Section root() {
    return root;
  }

  /**
   * Ends the reading, and returns the warnings in line order.
   *
   * @throws InputException with the errors in line order, unknown keys included
   */
  public List<Problem> finish() {
    sections.forEach(section -> section.reportKeys(sections));
    if (!errors.isEmpty()) {
      throw failure();
    }
    return inOrder(warnings);
  }

  void add(Section section) {
    sections.add(section);
  }

  void error(int line, String message) {
    error(line, new Problem(file + ":" + line, message));
  }

  void error(int line, Problem problem) {
    errors.add(new Located(line, problem));
  }

  void warn(int line, String message) {
    warnings.add(new Located(line, new Problem(file + ":" + line, message)));
  }

  private InputException failure() {
    return new InputException(inOrder(errors));
  }

  private static InputException unreadable(Path file, IOException e) {
    return new InputException(file.toString(), "cannot read the file: " + TextFile.reason(e));
  }

  private static List<Problem> inOrder(List<Located> problems) {
    return problems.stream()
        .sorted(Comparator.comparingInt(Located::line))
        .map(Located::problem)
        .distinct()
        .toList();
  }
}
