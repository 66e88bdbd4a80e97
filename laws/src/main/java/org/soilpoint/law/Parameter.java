package org.soilpoint.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one parameter. It is immutable: each qualifier returns a changed copy.
 *
 * <pre>{@code
 * Parameter.of("cohesion", "c", STRESS, "cohesion").atLeast(0).usually(0, 1e5).aster("COHESION")
 * }</pre>
 *
 * <p>Values are in the {@linkplain Dimension#unit unit of its dimension}.
 */
public final class Parameter {
  /**
   * Ties a parameter to some settings of another.
   *
   * @param selector the whole-number parameter that chooses a variant of the law
   * @param values its values for the variants that need the parameter
   */
  public record Variant(Parameter selector, List<Integer> values) {}

  private final String name;
  private final String symbol;
  private final Dimension dimension;
  private final String meaning;

  // Set only on a fresh copy, before it is returned.
  private Range range = Range.ALL;
  private boolean whole;
  private boolean optional;
  private OptionalDouble defaultValue = OptionalDouble.empty();
  private @Nullable Range usualRange;
  private @Nullable String asterKeyword;
  private @Nullable Variant variant;

  private Parameter(String name, String symbol, Dimension dimension, String meaning) {
    this.name = name;
    this.symbol = symbol;
    this.dimension = dimension;
    this.meaning = meaning;
  }

  /**
   * Declares a required parameter that may take any finite value.
   *
   * @param name its key in files: whole words joined by underscores
   * @param symbol its symbol in the literature, in ASCII; used to suggest the name
   */
  public static Parameter of(String name, String symbol, Dimension dimension, String meaning) {
    return new Parameter(name, symbol, dimension, meaning);
  }

  /** Requires a value greater than the bound. */
  public Parameter above(double bound) {
    return within(new Range(bound, false, range.upper(), range.upperIncluded()));
  }

  /** Requires a value no less than the bound. */
  public Parameter atLeast(double bound) {
    return within(new Range(bound, true, range.upper(), range.upperIncluded()));
  }

  /** Requires a value less than the bound. */
  public Parameter below(double bound) {
    return within(new Range(range.lower(), range.lowerIncluded(), bound, false));
  }

  /** Requires a value no greater than the bound. */
  public Parameter atMost(double bound) {
    return within(new Range(range.lower(), range.lowerIncluded(), bound, true));
  }

  /** Requires a whole number. */
  public Parameter whole() {
    Parameter copy = copy();
    copy.whole = true;
    return copy;
  }

  /** Lets the parameter be left out; the law then asks {@link Parameters#has}. */
  public Parameter optional() {
    Parameter copy = copy();
    copy.optional = true;
    return copy;
  }

  /** Gives the value that the parameter has when it is left out. */
  public Parameter byDefault(double value) {
    Parameter copy = optional();
    copy.defaultValue = OptionalDouble.of(value);
    return copy;
  }

  /** Needs the parameter only for some values of another; otherwise it draws a warning. */
  public Parameter onlyWhen(Parameter selector, int... values) {
    Parameter copy = copy();
    copy.variant = new Variant(selector, Arrays.stream(values).boxed().toList());
    return copy;
  }

  /** Gives the range of real soils, in which a fit searches unless told otherwise. */
  public Parameter usually(double lower, double upper) {
    Parameter copy = copy();
    copy.usualRange = new Range(lower, true, upper, true);
    return copy;
  }

  /** Gives code_aster's keyword, with a leading minus if its sign is the opposite. */
  public Parameter aster(String keyword) {
    Parameter copy = copy();
    copy.asterKeyword = keyword;
    return copy;
  }

  /** Returns its key in files. */
  public String name() {
    return name;
  }

  /** Returns its symbol in the literature, in ASCII. */
  public String symbol() {
    return symbol;
  }

  /** Returns its dimension. */
  public Dimension dimension() {
    return dimension;
  }

  /** Returns what it means. */
  public String meaning() {
    return meaning;
  }

  /** Returns the values that it may take. */
  public Range range() {
    return range;
  }

  /** Tells whether it must be a whole number. */
  public boolean isWhole() {
    return whole;
  }

  /** Tells whether it may be left out. */
  public boolean isOptional() {
    return optional;
  }

  /** Returns the value that it has when left out. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }

  /** Returns the variants of the law that need it, if not all do. */
  public Optional<Variant> variant() {
    return Optional.ofNullable(variant);
  }

  /** Returns the range of real soils. */
  public Optional<Range> usualRange() {
    return Optional.ofNullable(usualRange);
  }

  /** Returns code_aster's keyword, with a leading minus if its sign is the opposite. */
  public Optional<String> asterKeyword() {
    return Optional.ofNullable(asterKeyword);
  }

  @Override
  public String toString() {
    return name;
  }

  private Parameter within(Range newRange) {
    Parameter copy = copy();
    copy.range = newRange;
    return copy;
  }

  private Parameter copy() {
    Parameter copy = new Parameter(name, symbol, dimension, meaning);
    copy.range = range;
    copy.whole = whole;
    copy.optional = optional;
    copy.defaultValue = defaultValue;
    copy.usualRange = usualRange;
    copy.asterKeyword = asterKeyword;
    copy.variant = variant;
    return copy;
  }
}
