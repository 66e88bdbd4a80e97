package org.soilpoint.calibration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Initial;
import org.soilpoint.input.InputException;
import org.soilpoint.wording.Words;

/**
 * One laboratory test, as readings that a law is compared with. Immutable.
 *
 * <p>Columns are in SI, with the names and signs of result files: laboratory quantities are
 * positive in compression, and tensor components in tension. NaN is a missing reading.
 */
public final class Measurement {
  /** What drives the simulation, and what is compared. Each may also follow {@code suction}. */
  public enum Kind {
    /**
     * {@code eps_a} drives; {@code q}, and {@code eps_v} or {@code pore_pressure}, are compared.
     */
    TRIAXIAL,
    /** {@code vertical_stress} drives; {@code void_ratio}, or else {@code eps_v}, is compared. */
    OEDOMETER,
    /** {@code p} drives; {@code void_ratio}, or else {@code eps_v}, is compared. */
    ISOTROPIC,
    /** {@code shear_strain} drives; {@code shear_stress} takes the place of a triaxial test's q. */
    SIMPLE_SHEAR,
    /** The {@code eps_*} columns drive; the {@code sig_*} columns are compared. */
    PATH;

    /** Returns its name in fit files. */
    @Override
    public String toString() {
      return Words.of(this);
    }
  }

  private final Kind kind;
  private final Drainage drainage;

  // Set only on a fresh copy, before it is returned.
  private String name;
  private Initial initial;
  private Map<String, double[]> columns;
  private double weight = 1;
  private boolean validation;
  private boolean meanStressHeld;
  private OptionalInt steps = OptionalInt.empty();

  private Measurement(
      String name, Kind kind, Drainage drainage, Initial initial, Map<String, double[]> columns) {
    this.name = name;
    this.kind = kind;
    this.drainage = drainage;
    this.initial = initial;
    this.columns = columns;
  }

  /**
   * Makes a measurement.
   *
   * @param columns of equal length, by name; those that the test does not use are ignored
   * @throws InputException if they differ in length or hold an infinite value
   */
  public static Measurement of(
      String name, Kind kind, Drainage drainage, Initial initial, Map<String, double[]> columns) {
    if (columns.values().stream().mapToInt(values -> values.length).distinct().count() != 1) {
      throw new InputException(name, "expected columns of equal length");
    } else if (columns.values().stream()
        .flatMapToDouble(Arrays::stream)
        .anyMatch(Double::isInfinite)) {
      throw new InputException(name, "a reading is infinite; remove its row");
    }
    return new Measurement(
        name, kind, drainage, initial, cut(columns, columns.values().iterator().next().length));
  }

  /** Drops the rows from the first whose strain, of either sign, is beyond a fraction. */
  public Measurement upToStrain(double limit) {
    require(limit > 0, "the largest strain", limit, "> 0");
    double[] strain =
        columns.get(
            switch (kind) {
              case TRIAXIAL -> "eps_a";
              case OEDOMETER, ISOTROPIC -> "eps_v";
              case SIMPLE_SHEAR -> "shear_strain";
              case PATH -> "eps_zz";
            });
    if (strain == null) {
      throw new InputException(name, "it has no strain to limit");
    }
    Measurement copy = copy();
    copy.columns =
        cut(
            columns,
            (int)
                Arrays.stream(strain).takeWhile(e -> !(Math.abs(e) > limit * (1 + 1e-9))).count());
    return copy;
  }

  /** Renames it. The tests of a calibration need different names. */
  public Measurement withName(String value) {
    Measurement copy = copy();
    copy.name = value;
    return copy;
  }

  /** Replaces the initial state. */
  public Measurement withInitial(Initial value) {
    Measurement copy = copy();
    copy.initial = value;
    return copy;
  }

  /** Makes it count as so many tests; 1 by default. */
  public Measurement withWeight(double value) {
    require(value > 0 && value < 1e12, "weight", value, "> 0");
    Measurement copy = copy();
    copy.weight = value;
    return copy;
  }

  /** Has it predicted, and not fitted. */
  public Measurement forValidation() {
    Measurement copy = copy();
    copy.validation = true;
    return copy;
  }

  /** Says that a triaxial test held the total mean stress, and not the cell pressure. */
  public Measurement atMeanStress() {
    Measurement copy = copy();
    copy.meanStressHeld = true;
    return copy;
  }

  /** Fixes the steps of the longest branch, or of each row of a path. They are then not refined. */
  public Measurement withSteps(int count) {
    require(count >= 1 && count <= 100_000, "steps", count, "from 1 to 100000");
    Measurement copy = copy();
    copy.steps = OptionalInt.of(count);
    return copy;
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns the kind of test. */
  public Kind kind() {
    return kind;
  }

  /** Returns the drainage. */
  public Drainage drainage() {
    return drainage;
  }

  /** Returns the initial state. */
  public Initial initial() {
    return initial;
  }

  /** Tells whether it is predicted, and not fitted. */
  public boolean isForValidation() {
    return validation;
  }

  Map<String, double[]> columns() {
    return columns;
  }

  double weight() {
    return weight;
  }

  /** Tells whether {@link #atMeanStress} applies. */
  public boolean holdsMeanStress() {
    return meanStressHeld;
  }

  OptionalInt steps() {
    return steps;
  }

  private void require(boolean holds, String key, double value, String expected) {
    if (!holds) {
      throw new InputException(name, key + " = " + Words.number(value) + ", expected " + expected);
    }
  }

  private static Map<String, double[]> cut(Map<String, double[]> columns, int rows) {
    Map<String, double[]> copies = new LinkedHashMap<>();
    columns.forEach((key, values) -> copies.put(key, Arrays.copyOf(values, rows)));
    return copies;
  }

  private Measurement copy() {
    var copy = new Measurement(name, kind, drainage, initial, columns);
    copy.weight = weight;
    copy.validation = validation;
    copy.meanStressHeld = meanStressHeld;
    copy.steps = steps;
    return copy;
  }
}
