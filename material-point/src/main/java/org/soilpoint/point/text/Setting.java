package org.soilpoint.point.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Dimension;
import org.soilpoint.wording.Words;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A key of a {@link Section} with its value and line. Each way of reading it gives nothing if it is
 * absent, and also if it is wrong, which is then reported.
 */
public final class Setting {
  private final TomlDocument document;
  private final String path;
  private final String key;
  private final @Nullable Object value;
  private final int line;
  private @Nullable Section section;
  private @Nullable List<Setting> items;
  private String bareUnit = "";
  private boolean inList;

  Setting(TomlDocument document, String path, String key, @Nullable Object value, int line) {
    this.document = document;
    this.path = path;
    this.key = key;
    this.value = value;
    this.line = line;
  }

  public String key() {
    return key;
  }

  /** Returns "file:line", for a problem that is found after the reading has finished. */
  public String location() {
    return document.file() + ":" + line;
  }

  public boolean isPresent() {
    return value != null;
  }

  /** Tells whether the value is a number without a unit. */
  public boolean isNumber() {
    return value instanceof Number;
  }

  /** Tells whether the value is this word. */
  public boolean is(String word) {
    return word.equals(value);
  }

  public boolean isList() {
    return value instanceof TomlArray;
  }

  public boolean isTable() {
    return value instanceof TomlTable;
  }

  /** Reads a number or a quantity without judging its unit, as text. */
  public Optional<String> literal() {
    return isNumber() ? Optional.of(String.valueOf(value)) : as(String.class, "a number");
  }

  public Optional<String> text() {
    return as(String.class, "text in quotes");
  }

  public Optional<Boolean> flag() {
    return as(Boolean.class, "true or false");
  }

  /** Reads one of a few words. */
  public Optional<String> word(Collection<String> words) {
    Optional<String> typed = as(String.class, Words.list(words, "or") + ", in quotes");
    if (typed.isPresent() && !words.contains(typed.get())) {
      error("unknown " + key + " '" + typed.get() + "'; " + Words.suggestion(typed.get(), words));
    }
    return typed.filter(words::contains);
  }

  /** Reads one of a few things, by its spelling in files. */
  public <T> Optional<T> choice(List<T> options, Function<T, String> spelling) {
    List<String> words = options.stream().map(spelling).toList();
    return word(words).map(word -> options.get(words.indexOf(word)));
  }

  /** Reads a constant, as {@link Words#of} spells it. */
  public <E extends Enum<E>> Optional<E> choice(Class<E> type) {
    return choice(List.of(type.getEnumConstants()), Words::of);
  }

  /** Reads a whole number, which may be written as 1e6. */
  public Optional<Integer> integer() {
    if (value instanceof String digits && digits.matches("\\d{1,9}")) {
      return Optional.of(Integer.valueOf(digits));
    }
    Optional<Number> number = as(Number.class, "a whole number");
    if (number.isPresent() && number.get().doubleValue() != (int) number.get().doubleValue()) {
      boolean large = Math.abs(number.get().doubleValue()) > Integer.MAX_VALUE;
      return wrong("a whole number" + (large ? " up to " + Integer.MAX_VALUE : ""));
    }
    return number.map(Number::intValue);
  }

  /** Reads a finite number without dimension. */
  public Optional<Double> number() {
    return quantity(Dimension.NONE, StressUnit.PA);
  }

  /** Reads a bare number, or text with a unit, as a finite value in SI (angles in degrees). */
  public Optional<Double> quantity(Dimension dimension, StressUnit unit) {
    if (isNumber()) {
      bareUnit = dimension == Dimension.STRESS ? " " + unit.symbol() : "";
      return parse(String.valueOf(value), dimension, unit);
    }
    return as(String.class, Unit.describe(dimension)).flatMap(t -> parse(t, dimension, unit));
  }

  /** Reads a quantity, or a list of at least one. */
  public Optional<double[]> quantities(Dimension dimension, StressUnit unit) {
    return list(item -> item.quantity(dimension, unit))
        .map(all -> all.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Reads a list of at least one value. A lone value is a list of one. */
  public <T> Optional<List<T>> list(Function<Setting, Optional<T>> reader) {
    if (items().isEmpty()) {
      return wrong("at least one value");
    }
    List<T> all = new ArrayList<>();
    items().forEach(item -> reader.apply(item).ifPresent(all::add));
    return all.size() == items().size() ? Optional.of(all) : Optional.empty();
  }

  /** Reads a table, which is empty if the setting is absent or wrong. */
  public Section section() {
    if (section == null) {
      String name = inList ? "[[" + path + key + "]]" : "[" + path + key + "]";
      String expected = "a table: " + name + ", or " + key + " = { name = value }";
      TomlTable table = as(TomlTable.class, expected).orElse(null);
      section = new Section(document, path + key + ".", name, table, line);
      document.add(section);
    }
    return section;
  }

  /** Reads a list of tables. */
  public List<Section> sections() {
    if (value instanceof TomlTable) {
      error("write [[%s]] in double brackets, since there may be several".formatted(path + key));
    }
    items().forEach(item -> item.inList = true);
    return items().stream().map(Setting::section).filter(Section::isPresent).toList();
  }

  /** Runs an action, and reports its problems at this line. */
  public <T> Optional<T> attempt(Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (InputException e) {
      e.problems().forEach(problem -> reject(problem.message()));
      return Optional.empty();
    }
  }

  /** Applies what was read here, if it was good; a refusal is reported, and changes nothing. */
  public <T, V> T apply(T target, Optional<V> read, BiFunction<T, V, T> with) {
    return read.flatMap(v -> attempt(() -> with.apply(target, v))).orElse(target);
  }

  /** Reports an error at this line, or at the table's if the setting is absent. */
  public void error(String message) {
    document.error(line, message);
  }

  /** Reports an error in a file that this setting names. */
  public void error(Problem located) {
    document.error(line, located);
  }

  /** Reports an error worded in SI, in the file's unit. A leading "key = value" is put as typed. */
  public void reject(String message) {
    error(asTyped(message));
  }

  /** Reports a doubt, in the manner of {@link #reject}. */
  public void warn(String message) {
    document.warn(line, asTyped(message));
  }

  /** Returns "key = value", as it was typed. */
  @Override
  public String toString() {
    if (value instanceof TomlTable || value instanceof TomlArray) {
      return key
          + (value instanceof TomlArray list ? " is a list of " + list.size() : " is a table");
    } else if (value instanceof Double number) {
      return key + " = " + Words.number(number, 17) + (Double.isFinite(number) ? bareUnit : "");
    }
    return key + " = " + (value instanceof String ? "\"" + value + "\"" : value + bareUnit);
  }

  Setting find(String dottedPath) {
    String[] steps = dottedPath.split("\\.", 2);
    if (steps[0].matches("[1-9]\\d{0,8}") && Integer.parseInt(steps[0]) <= items().size()) {
      Setting item = items().get(Integer.parseInt(steps[0]) - 1);
      return steps.length == 1 ? item : item.find(steps[1]);
    }
    return section == null ? this : section.find(dottedPath);
  }

  private List<Setting> items() {
    if (items == null) {
      items = new ArrayList<>();
      if (value instanceof TomlArray array) {
        for (int i = 0; i < array.size(); i++) {
          int at = array.inputPositionOf(i).line();
          items.add(new Setting(document, path, key, document.valueAt(array, i, array.get(i)), at));
        }
      } else if (value != null) {
        items.add(this);
      }
    }
    return items;
  }

  private String asTyped(String message) {
    Matcher quoted =
        Pattern.compile(Pattern.quote(key) + " = [-\\w.]+( (1/Pa|Pa|deg|s)\\b)?").matcher(message);
    var units = new TableUnits(document.stressUnit());
    return (isNumber() || value instanceof String) && quoted.lookingAt()
        ? this + units.restate(message.substring(quoted.end()))
        : units.restate(message);
  }

  private Optional<Double> parse(String text, Dimension dimension, StressUnit unit) {
    try {
      return Optional.of(Quantity.parse(text, dimension, unit));
    } catch (IllegalArgumentException e) {
      error(this + " " + e.getMessage());
      return Optional.empty();
    }
  }

  private <T> Optional<T> as(Class<T> type, String expected) {
    return type.isInstance(value) && !TomlSyntax.MALFORMED.equals(value)
        ? Optional.of(type.cast(value))
        : wrong(expected);
  }

  private <T> Optional<T> wrong(String expected) {
    if (value != null && !TomlSyntax.MALFORMED.equals(value)) {
      error(this + ", expected " + expected);
    }
    return Optional.empty();
  }
}
