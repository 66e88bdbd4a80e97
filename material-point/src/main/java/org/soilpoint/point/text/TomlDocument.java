package org.soilpoint.point.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Dimension;
import org.tomlj.TomlTable;

/**
 * A TOML file being read. Its {@link Section}s and {@link Setting}s never throw: they note each
 * problem here, so that {@link #finish} reports all of them in one go, with the subject {@code
 * file:line}. A key that nobody asked for is a problem too.
 */
public final class TomlDocument {
  private record Located(int line, Problem problem) {}

  private static final int MOST_CHARACTERS = 250_000;

  private final Path file;
  private final List<Located> errors = new ArrayList<>();
  private final List<Located> warnings = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final Section root;

  private final TomlTable table;
  private final Map<Place, Object> changes;
  private StressUnit stressUnit = StressUnit.PA;

  private TomlDocument(Path file, List<String> lines) {
    this.file = file;
    changes = Map.of();
    table = TomlSyntax.parse(lines, this::error).orElseThrow(this::failure);
    root = top();
  }

  private TomlDocument(TomlDocument original, Map<Place, Object> changes) {
    file = original.file;
    table = original.table;
    this.changes = changes;
    root = top();
  }

  /** Returns this document, unread, with other values: numbers, or text with a unit. */
  public TomlDocument with(Map<Place, Object> values) {
    return new TomlDocument(this, values);
  }

  /** Finds the single value at a dotted path, such as {@code stage.2.cycles}. */
  public Optional<Place> locate(String dottedPath) {
    return Place.find(table, dottedPath);
  }

  @Nullable Object valueAt(Object container, Object key, @Nullable Object typed) {
    for (Map.Entry<Place, Object> change : changes.entrySet()) {
      if (change.getKey().is(container, key)) {
        return change.getValue();
      }
    }
    return typed;
  }

  private Section top() {
    var top = new Section(this, "", "the top of the file, above any [table]", table, 1);
    sections.add(top);
    return top;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is unreadable, or so malformed that its tables cannot be told
   */
  public static TomlDocument read(Path file) {
    try (var text = new LimitedReader(file.toString(), TextFile.open(file))) {
      text.allow(
          MOST_CHARACTERS,
          1,
          "the file has more than "
              + MOST_CHARACTERS
              + " characters; put long lists of values in a path file");
      return new TomlDocument(file, new BufferedReader(text).lines().toList());
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw unreadable(file, new IOException(e.getMessage(), e));
    }
  }

  /** Reads lines that are not in a file; messages call them by the name. */
  public static TomlDocument of(String name, List<String> lines) {
    return new TomlDocument(Path.of(name), lines);
  }

  public Path file() {
    return file;
  }

  /** Returns the top-level table. */
  public Section root() {
    return root;
  }

  /** Reads the optional {@code format}. A later one ends the reading, as its keys are not known. */
  public void checkFormat(int latest) {
    Setting format = root.get("format");
    int number = format.integer().orElse(latest);
    if (number > latest) {
      format.error(format + " needs a later soilpoint; this one reads format " + latest);
      root.skipRest();
      finish();
    } else if (number < latest) {
      format.error(format + ", expected " + latest);
    }
  }

  /** Reads {@code stress_unit}, in any spelling; nothing if it is wrong. Later messages use it. */
  public Optional<StressUnit> readStressUnit() {
    Setting setting = root.get("stress_unit");
    if (!setting.isPresent()) {
      return Optional.of(stressUnit);
    }
    Optional<Unit> typed = setting.text().flatMap(Unit::named);
    for (StressUnit unit : StressUnit.values()) {
      if (typed.filter(Unit.bare(Dimension.STRESS, unit)::equals).isPresent()) {
        stressUnit = unit;
        return Optional.of(unit);
      }
    }
    setting.choice(List.of(StressUnit.values()), StressUnit::symbol);
    return Optional.empty();
  }

  StressUnit stressUnit() {
    return stressUnit;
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
